package org.metis.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command in this JVM: its exit code, standard output and standard error. */
public record Run(int exitCode, String out, String err) {
  public static Run metis(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(exitCode, out.toString(), err.toString());
  }
}
