package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.Run.metis;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrategiesCommandTest {
  @Test
  void listsEveryNameAtTheStartOfALine() {
    assertThat(metis("strategies").out().lines().map(line -> line.split(" ")[0]))
        .contains(
            "aon",
            "ita",
            "pp",
            "gr",
            "pr",
            "kd",
            "pla",
            "kmd",
            "metis",
            "metis-m1",
            "metis-m2",
            "metis-m3");
  }

  @Test
  void givesDefaultsAndRanges() {
    assertThat(metis("strategies", "kmd").out().lines())
        .hasSize(5)
        .contains(
            "    epsilon = 0.1          how much dearer than the cheapest an alternative may be"
                + " (at least 0 and below 1)");
  }

  @Test
  void correctsAMisspeltName() {
    Run run = metis("strategies", "kdm");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("no strategy 'kdm'", "did you mean");
  }

  @ParameterizedTest
  @CsvSource({
    "kmd, epsilon=1, epsilon must be at least 0 and below 1",
    "pp, p=-0.5, penalty (p) must be at least 0",
    "gr, delta=NaN, delta must be at least 0",
    "pla, k=0, alternatives (k) must be a whole number from 1 to 64",
    "ita, beta=21, beta must be at least 0 and at most 20",
    "metis-m1, s=0.5, slowdown (s) must be at least 1",
    "metis, maxDetour=0.9, maxDetour must be at least 1"
  })
  void refusesAValueOutOfRangeBeforeItOpensAFile(
      String strategy, String setting, String rule, @TempDir Path folder) {
    Run run =
        metis(
            "assign",
            "--strategy",
            strategy,
            "--set",
            setting,
            "-n",
            folder.resolve("absent.net.xml"),
            "-r",
            folder.resolve("absent.xml"),
            "-o",
            folder.resolve("out.xml"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(rule + ", but was '" + setting.split("=")[1] + "'");
  }
}
