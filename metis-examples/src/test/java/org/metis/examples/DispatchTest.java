package org.metis.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class DispatchTest {
  @Test
  void theVanTakesTheRingRoadOnceTheBridgeCloses() {
    var printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Dispatch.main(new String[0]);
    } finally {
      System.setOut(out);
    }

    assertThat(printed.toString(UTF_8).lines())
        .containsExactly(
            "van-1: depot-road bridge, due at 112 s", "van-1: ring-road, due at 205 s");
  }
}
