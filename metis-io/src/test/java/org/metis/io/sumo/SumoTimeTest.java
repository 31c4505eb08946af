package org.metis.io.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class SumoTimeTest {
  @Property(seed = "1")
  void aTimeIsSpelledWithNoNeedlessDigit(@ForAll @LongRange(max = 10_000_000_000L) long millis) {
    String plain = BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();

    assertThat(SumoTime.format((double) millis / 1000 + 1e-5)).isEqualTo(plain);
  }
}
