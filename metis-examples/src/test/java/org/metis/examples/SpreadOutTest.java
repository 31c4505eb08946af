package org.metis.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.metis.assign.AssignmentStrategy;
import org.metis.demand.Demand;
import org.metis.testing.StrategyContract;
import org.metis.testing.Tiny;

class SpreadOutTest extends StrategyContract {
  @Override
  protected AssignmentStrategy strategy() {
    return new SpreadOut();
  }

  @Test
  void theFourthTripTakesARoadThatIsTwoAndAHalfPercentLonger() {
    Demand demand = Tiny.demand(Collections.nCopies(4, "A to Z").toArray(String[]::new));

    assertThat(
            Tiny.nodes(strategy().assign(Tiny.graph("A -200s-> Z\nA -100s-> B -105s-> Z"), demand)))
        .containsExactly("A Z", "A Z", "A Z", "A B Z");
  }
}
