package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneQueueTest {
  private static final double FLOW = 0.2;
  private static final double STEP = 1e-7;

  @ParameterizedTest
  @CsvSource({"0.3, 1", "0.95, 1", "1.4, 1", "1.9, 2"})
  void harmIsTheGrowthOfEveryonesWaitWithTheWork(double work, int lanes) {
    var queue = new LaneQueue();
    var busier = new LaneQueue();

    queue.solve(FLOW, work, work / 2, lanes, 0);
    busier.solve(FLOW, work + STEP, work / 2, lanes, 0);

    assertThat(queue.harmPerSecond)
        .isCloseTo(FLOW * (busier.waitSeconds - queue.waitSeconds) / STEP, withinPercentage(0.01));
  }

  @Test
  void nobodyPassesWhatEarlierBinsHaveLeft() {
    var queue = new LaneQueue();

    queue.solve(0, 0, 0, 1, 50);
    assertThat(queue.waitSeconds).isEqualTo(50);
    queue.solve(FLOW, 0.3, 0.1, 1, 50);
    assertThat(queue.waitSeconds).isEqualTo(50);
    assertThat(queue.busyShare).isEqualTo(1);
  }
}
