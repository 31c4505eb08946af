package org.metis.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.metis.testing.RealData;

class DispatchTest {
  @Test
  void printsWhatTheManualShows() throws IOException {
    var printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Dispatch.main(new String[] {RealData.root().resolve("sample/town.osm").toString()});
    } finally {
      System.setOut(out);
    }

    assertThat(printed.toString(UTF_8)).contains("LATE by 90 s", "Rerouted: ", "scheduled=1");
    assertThat(Files.readAllLines(RealData.root().resolve("docs/live.md")))
        .containsSequence(printed.toString(UTF_8).lines().toList());
  }
}
