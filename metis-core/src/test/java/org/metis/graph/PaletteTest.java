package org.metis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void refusesAValueWhoseCodeWouldWrapAround() {
    var palette = new Palette<Integer>(65_537);
    IntStream.range(0, 65_536).forEach(row -> palette.set(row, row));

    assertThat(palette.get(65_535)).isEqualTo(65_535);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> palette.set(65_536, -1))
        .withMessage("over 65,536 different values like -1");
  }
}
