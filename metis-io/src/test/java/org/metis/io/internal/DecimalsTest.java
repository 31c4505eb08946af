package org.metis.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithJavaToTheLastBit(
      @ForAll long digits,
      @ForAll @IntRange(max = 60) int shift,
      @ForAll @IntRange(max = 18) int scale) {
    String text = BigDecimal.valueOf(digits >> shift, scale).toPlainString();

    assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
    assertThat(Decimals.parse(Decimals.format(Decimals.parse(text))))
        .isEqualTo(Decimals.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1.2.3", "1,5", "1d", "0x10", "NaN", "Infinity", "1e999"})
  void refusesWhatIsNoFiniteDecimal(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }
}
