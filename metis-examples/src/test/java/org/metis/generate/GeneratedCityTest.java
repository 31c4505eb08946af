package org.metis.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.metis.graph.Islands;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

class GeneratedCityTest {
  @Property(seed = "1", tries = 300)
  void everyEdgeReachesEveryOther(
      @ForAll @IntRange(min = 4, max = 30) int side, @ForAll long seed) {
    RoadGraph city = GeneratedCity.of(side, seed);

    assertThat(Islands.of(city, VehicleClass.PASSENGER).count()).isOne();
    assertThat(city.nodeCount()).isEqualTo(side * side);
    assertThat(IntStream.range(0, city.nodeCount()))
        .allMatch(node -> city.edgesLeaving(node).length > 0);
  }

  @Test
  void aSmallCityHasTwoBridgesAndSignalsWhereArterialsMeet() {
    RoadGraph city = GeneratedCity.of(24, 1);
    int northBank = 12 * 24;

    assertThat(city.edgeCount()).isBetween(1900, 2100);
    assertThat(
            IntStream.range(0, city.edgeCount())
                .filter(edge -> city.fromNode(edge) < northBank && city.toNode(edge) >= northBank)
                .mapToObj(city::edgeId))
        .containsExactly("n270-n294", "n282-n306");
    assertThat(movement(city, "n149-n150", "n150-n151").cycleSeconds()).isEqualTo(80);
    assertThat(movement(city, "n148-n149", "n149-n150").cycleSeconds()).isZero();
    assertThat(movement(city, "n148-n149", "n149-n150").rightOfWay())
        .isEqualTo(Movement.RightOfWay.PRIORITY);
    assertThat(IntStream.range(0, city.turnCount()))
        .filteredOn(turn -> city.movement(turn).rightOfWay() == Movement.RightOfWay.YIELD)
        .isNotEmpty()
        .allMatch(turn -> city.lanes(city.fromEdge(turn)) == 1);
  }

  @Test
  void theSeedDecidesTheCity() {
    assertThat(lengths(1)).isEqualTo(lengths(1)).isNotEqualTo(lengths(2));
  }

  @Test
  void refusesASideOutOfRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GeneratedCity.of(3, 1))
        .withMessage("side must be 4 to 1000, but was 3");
  }

  private static Movement movement(RoadGraph city, String from, String to) {
    return city.movement(city.turnBetween(city.edgeIndex(from), city.edgeIndex(to)));
  }

  private static double[] lengths(long seed) {
    RoadGraph city = GeneratedCity.of(10, seed);
    return IntStream.range(0, city.edgeCount()).mapToDouble(city::lengthMetres).toArray();
  }
}
