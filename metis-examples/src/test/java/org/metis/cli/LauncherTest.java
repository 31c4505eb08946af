package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.testing.RealData;

/** Runs a copy of the script in an empty project, with stand-ins for Java and Maven. */
class LauncherTest {
  private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  @TempDir private Path folder;
  private Path project;
  private Path jar;

  @BeforeEach
  void layOutAProject() throws IOException {
    project = folder.resolve("my project");
    jar = project.resolve("metis-examples/target/metis.jar");
    Files.createDirectories(project.resolve("metis-examples/src/main"));
    Files.createDirectories(jar.getParent());
    Files.createFile(project.resolve("pom.xml"));
    Files.createFile(project.resolve("metis-examples/pom.xml"));
    Files.copy(Path.of("../metis"), project.resolve("metis"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/metis"));
    Files.createDirectory(folder.resolve("bin"));
    standIn("java", "printf '%s\\n' \"$@\"");
    standIn("mvn", "echo built");
  }

  @Test
  void wordsReachTheJarAsTheyWere() throws Exception {
    Run run = launch("assign", "two words", "*", "$HOME");

    assertThat(run.out().lines())
        .endsWith("-jar", jar.toString(), "assign", "two words", "*", "$HOME");
  }

  @Test
  void theJarIsBuiltOnlyWhenMissingOrStale() throws Exception {
    Run first = launch();
    assertThat(first.err()).contains("built");
    assertThat(first.out()).doesNotContain("built");
    assertThat(launch().err()).isEmpty();

    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(launch().err()).contains("built");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "assign -n 30MB -r 1MB -o 30MB | true",
        "assign --net-file=30MB -r 1MB --strategy forecast | true",
        "assign -n 1MB -r 1MB,3MB | false",
        "assign -n 1MB -r 3MB --strategy=aon | true",
        "assign -n 1MB -r 30MB --strategy aon | false",
        "assign -n 30MB.gz -r 1MB | false",
        "assign -n 1MB -r 1MB --strategy pla | false",
        "assign -c 1MB | false",
        "estimate -n 30MB -r 3MB | true",
        "compare -n 1MB -r 1MB | false"
      })
  void onlyShortJobsGetTheQuickCompiler(String call, boolean isShort) throws Exception {
    for (String name : List.of("1MB", "3MB", "30MB", "30MB.gz")) {
      try (var file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
        file.setLength(1_000_000 * Long.parseLong(name.replaceAll("\\D", "")));
      }
    }

    assertThat(launch(call.split(" ")).out().contains(QUICK_COMPILER)).isEqualTo(isShort);
  }

  @Test
  void aMissingJdkIsNamed() throws Exception {
    Files.delete(folder.resolve("bin/java"));

    Run run = launch();

    assertThat(run.err()).hasLineCount(1).contains("bin/java was not found", "install a JDK");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  private void standIn(String name, String command) throws IOException {
    Path script = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + command);
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private Run launch(String... arguments) throws Exception {
    String path = "PATH=" + folder.resolve("bin") + ":" + System.getenv("PATH");
    List<Object> words = new ArrayList<>();
    words.addAll(List.of(RealData.program("env"), path, "JAVA_HOME=" + folder));
    words.addAll(List.of(RealData.program("bash"), folder.resolve("link")));
    words.addAll(List.of(arguments));
    return Child.run(folder, words);
  }
}
