package org.metis.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.metis.io.file.WholeFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's results and notes go. */
class Console {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec command;

  @Option(
      names = {"-W", "--no-warnings"},
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOL",
      order = 51,
      description = "Keeps quiet about what was assumed, moved or ignored.")
  private boolean quiet;

  private final Set<String> said = new HashSet<>();

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Returns where to say what was written. A file sent to standard output must arrive alone. */
  PrintWriter summaryWriter(Path written) {
    return WholeFile.isStandardOutput(written) ? err() : out();
  }

  /** Tells the user something on standard error, once. */
  void note(String sentence) {
    if (!quiet && said.add(sentence)) {
      err().println("Note: " + Main.oneLine(sentence));
    }
  }
}
