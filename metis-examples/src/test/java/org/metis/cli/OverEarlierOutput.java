package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test the town, with an earlier output that a refused call must leave as it was. */
abstract class OverEarlierOutput {
  TownFiles town;

  @BeforeEach
  void leaveAnEarlierOutput(@TempDir Path folder) throws IOException {
    town = new TownFiles(folder);
    Files.writeString(town.output(), "earlier");
  }

  void assertRefused(Run run, String message) {
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(town.output()).hasContent("earlier");
  }
}
