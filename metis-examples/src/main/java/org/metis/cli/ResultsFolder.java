package org.metis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metis.io.file.InputException;

/** The folder that a command's results go to. */
final class ResultsFolder {
  private ResultsFolder() {}

  /** Returns the version that results are labelled with, such as 1.1.0. */
  static String metisVersion() {
    return new Main.Version().getVersion()[0].replaceFirst("^metis ", "");
  }

  /** Makes the folder if it is absent, and returns it. */
  static Path create(Path folder) throws InputException {
    if (Files.isDirectory(folder)) {
      return folder;
    }
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      String problem = Files.exists(folder) ? "is a file" : "cannot be created";
      throw new InputException(folder, problem + "; name another folder with -o");
    }
  }
}
