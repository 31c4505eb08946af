package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriteBehindTest {
  private final RuntimeException failure = new IllegalStateException("the disk is full");
  private final List<Integer> written = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 256, 1000})
  void allIsWrittenInOrderBeforeTheCallReturns(int count) {
    WriteBehind.<Integer>run(numbers(count)::forEach, written::add);

    assertThat(written).isEqualTo(numbers(count));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300, 999})
  void theWritersFailureEndsTheRunAndNothingIsWrittenAfterIt(int failing) {
    Consumer<Integer> writer =
        number -> {
          if (number == failing) {
            throw failure;
          }
          written.add(number);
        };

    assertThatThrownBy(() -> WriteBehind.run(numbers(1000)::forEach, writer)).isSameAs(failure);
    assertThat(written).isEqualTo(numbers(failing));
  }

  @Test
  void theMakersFailureWaitsForTheBatchUnderWay() {
    Consumer<Consumer<Integer>> maker =
        each -> {
          numbers(300).forEach(each);
          throw failure;
        };

    assertThatThrownBy(() -> WriteBehind.run(maker, written::add)).isSameAs(failure);
    assertThat(written).isEqualTo(numbers(256));
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
