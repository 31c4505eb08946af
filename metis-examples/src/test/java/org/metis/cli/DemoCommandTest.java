package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @Test
  void printsBothStrategiesAndWritesBesideAnEarlierReport(@TempDir Path folder) throws IOException {
    Path users = Files.writeString(folder.resolve("report.html"), "mine");

    Run run = Run.metis("demo", "-o", folder);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).containsPattern("\\naon +\\d").containsPattern("\\nmetis +\\d");
    assertThat(run.out()).contains(folder.resolve("report-2.html").toString());
    assertThat(folder.resolve("report-2.html")).isNotEmptyFile();
    assertThat(users).hasContent("mine");
  }
}
