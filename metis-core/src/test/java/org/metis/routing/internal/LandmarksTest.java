package org.metis.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Weak bounds change no route, only speed, so their strength is tested here. */
class LandmarksTest {
  private static final int ARMS = 8;
  private static final int ARM_LENGTH = 20;

  /** A star whose arms cost 1 a step outward and 2 inward. Vertex 0 is its centre. */
  private final Digraph star = star();

  private final Costs costs = new Costs(new double[] {1, 2});
  private final Landmarks landmarks = new Landmarks(star, star.reversed(), costs, 0);

  @Test
  void aLandmarkAtEachTipMakesTheBoundsExact() {
    for (int from = 0; from < ARMS; from++) {
      for (int to = 0; to < ARMS; to++) {
        double exact = from == to ? 9 - 4 : 2 * 4 + 9;
        assertThat(landmarks.towards(at(vertex(to, 9))).at(vertex(from, 4))).isEqualTo(exact);
      }
    }
  }

  @Test
  void aGuidedSearchStaysOffTheOtherArms() {
    Terminals goal = at(vertex(1, ARM_LENGTH));
    var search = new Search(star);

    search.start(at(0), costs, landmarks.towards(goal));

    assertThat(search.runTo(goal, Double.POSITIVE_INFINITY)).isEqualTo(ARM_LENGTH);
    assertThat(search.distance(vertex(2, 1))).isEqualTo(1);
    assertThat(search.distance(vertex(2, 2))).isInfinite();
    assertThat(search.radius()).isBetween(20.0, 23.0);
  }

  private static int vertex(int arm, int step) {
    return step == 0 ? 0 : arm * ARM_LENGTH + step;
  }

  private static Terminals at(int vertex) {
    var terminals = new Terminals();
    terminals.add(vertex, 0, 0);
    return terminals;
  }

  private static Digraph star() {
    List<int[]> arcs = new ArrayList<>();
    for (int arm = 0; arm < ARMS; arm++) {
      for (int step = 0; step < ARM_LENGTH; step++) {
        arcs.add(new int[] {vertex(arm, step), vertex(arm, step + 1), 0});
        arcs.add(new int[] {vertex(arm, step + 1), vertex(arm, step), 1});
      }
    }
    int[][] columns =
        IntStream.range(0, 3)
            .mapToObj(i -> arcs.stream().mapToInt(arc -> arc[i]).toArray())
            .toArray(int[][]::new);
    return new Digraph(ARMS * ARM_LENGTH + 1, columns[0], columns[1], columns[2]);
  }
}
