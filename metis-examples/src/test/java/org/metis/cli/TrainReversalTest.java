package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A train goes from one branch to the other, and can reverse at C or at D.
 *
 * <pre>
 * A ----500---- B --60-- C ----940---- D
 * E -----------/
 * </pre>
 */
class TrainReversalTest extends Kite {
  TrainReversalTest() {
    nodes.put('B', new int[] {500, 0});
    nodes.put('C', new int[] {560, 0});
    nodes.put('D', new int[] {1500, 0});
    nodes.put('E', new int[] {0, -100});
    roads = List.of("AB", "BC", "CD", "EB");
  }

  @Override
  boolean connects(String from, String to) {
    return from.charAt(1) != 'B' || from.equals("CB") != to.equals("BC");
  }

  @ParameterizedTest
  @CsvSource({
    "20, '', AB BC CB BE",
    "60, '', AB BC CB BE",
    "300, '', AB BC CD DC CB BE",
    "300, <stop edge=\"DC\"/>, AB BC CD DC CB BE"
  })
  void aTrainClearsThePointsBeforeItReverses(int metres, String stop, String route)
      throws Exception {
    assertThat(assign(train(metres, stop))).containsEntry("t", route);
  }

  @Test
  void aTrainThatCannotReverseIsLostForThatReason() throws IOException {
    assertThat(attempt(train(1001, "")).err()).contains("long enough for a train of 1001 m");
    assertThat(attempt(train(20, ""), "--weights.reversal-penalty", -1).err()).contains("forbids");
  }

  private static String train(int metres, String stop) {
    return "<vType id='v' vClass='rail' length='%d'/>".formatted(metres)
        + "<trip id='t' type='v' depart='0' from='AB' to='BE'>%s</trip>".formatted(stop);
  }
}
