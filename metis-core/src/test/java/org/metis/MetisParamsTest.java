package org.metis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class MetisParamsTest {
  @Test
  void theDefaultsAreThePapers() {
    assertThat(MetisParams.defaults())
        .hasToString(
            "MetisParams[p=0.01, s=2.25, k=3, epsilon=0.3, tileMetres=1000.0, majorShare=0.8,"
                + " maxDetour=Infinity]");
  }

  @Test
  void aValueOutOfRangeIsRefusedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MetisParams.builder().penalty(-0.025))
        .withMessage("penalty (p) must be at least 0, but was -0.025");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MetisParams.builder().epsilon(1))
        .withMessage("epsilon must be at least 0 and below 1, but was 1.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Penalisation.forwardLooking(0.1, 0.5))
        .withMessage("slowdown (s) must be at least 1, but was 0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Penalisation.forwardLooking(Double.NaN, 1))
        .withMessageStartingWith("penalty");
  }
}
