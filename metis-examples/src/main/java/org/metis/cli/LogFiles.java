package org.metis.cli;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.WholeFile;
import picocli.CommandLine;

/** Copies a command's messages to the files of duarouter's three options for logs. */
final class LogFiles {
  private LogFiles() {}

  static void attach(CommandLine command, DuarouterSettings settings, OutputNames names)
      throws IOException {
    for (String option : List.of("log", "message-log", "error-log")) {
      if (settings.text(option).isEmpty()) {
        continue;
      }
      Path file = names.checked("--" + option, settings.text(option));
      // The messages are on the standard streams already.
      if (!file.startsWith("/dev")) {
        WholeFile.write(file, out -> {});
        if (!option.equals("error-log")) {
          command.setOut(copying(command.getOut(), file));
        }
        if (!option.equals("message-log")) {
          command.setErr(copying(command.getErr(), file));
        }
      }
    }
  }

  /** Messages are few, so the file is opened for each, and is complete however the run ends. */
  private static PrintWriter copying(PrintWriter console, Path file) {
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            console.write(text, offset, length);
            console.flush();
            Files.writeString(file, new String(text, offset, length), APPEND);
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
  }
}
