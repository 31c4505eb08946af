package org.metis.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Finds what tests need from outside the project, and skips them where it is absent. */
public final class RealData {
  private RealData() {}

  /** Returns the project's root folder. */
  public static Path root() {
    return Path.of(System.getProperty("metis.root", "..")).toAbsolutePath().normalize();
  }

  /** Returns a file under {@code -Dmetis.data}, which may be relative to the project's root. */
  public static Path file(String name) {
    String folder = System.getProperty("metis.data", "");
    assumeTrue(!folder.isEmpty(), "needs -Dmetis.data=FOLDER");
    return root().resolve(folder).resolve(name).normalize();
  }

  /** Returns a program on the PATH. */
  public static Path program(String name) {
    var found =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "needs " + name + " on the PATH");
    return found.get();
  }
}
