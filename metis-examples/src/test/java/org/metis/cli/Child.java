package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs programs in processes of their own, for what cannot be tried inside the tests' JVM. */
final class Child {
  private Child() {}

  /** Returns the words that start the command in a new JVM with this heap, such as 256m. */
  static List<Object> metis(String heap, Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> words =
        new ArrayList<>(
            List.of(java, "-Xmx" + heap, "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of(arguments));
    return words;
  }

  static Process start(Path folder, List<?> words) throws IOException {
    return new ProcessBuilder(words.stream().map(String::valueOf).toList())
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  static Run run(Path folder, List<?> words) throws IOException, InterruptedException {
    Process process = start(folder, words);
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", words).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }
}
