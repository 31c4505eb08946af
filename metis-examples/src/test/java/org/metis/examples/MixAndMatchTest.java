package org.metis.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class MixAndMatchTest {
  @Test
  void printsThreeRoutesAndTheMeasures() {
    var printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      MixAndMatch.main(new String[0]);
    } finally {
      System.setOut(out);
    }

    assertThat(printed.toString(UTF_8).lines())
        .hasSize(4)
        .doesNotHaveDuplicates()
        .last()
        .asString()
        .startsWith("Measures[trips=500,");
  }
}
