package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.study.Findings;

class DemoCommandTest {
  @Test
  void printsEachStrategysEstimateAndWritesBesideAnEarlierReport(@TempDir Path folder)
      throws IOException {
    Path users = Files.writeString(folder.resolve("report.html"), "mine");

    Run run = Run.metis("demo", "-o", folder);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Est. CO2 t", "Est. trip s", Findings.ESTIMATE_ERROR);
    // The rush hour jams on the fastest routes, and the other two strategies relieve it.
    assertThat(tonnes(run, "aon"))
        .isGreaterThan(1.2 * tonnes(run, "metis"))
        .isGreaterThan(1.1 * tonnes(run, "forecast"));
    assertThat(run.out()).contains(folder.resolve("report-2.html").toString());
    assertThat(folder.resolve("report-2.html")).isNotEmptyFile();
    assertThat(users).hasContent("mine");
  }

  private static double tonnes(Run run, String strategy) {
    String row = run.out().lines().filter(line -> line.startsWith(strategy)).findFirst().get();
    return Double.parseDouble(row.split(" +")[1]);
  }
}
