package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.assign.Assignment;
import org.metis.assign.Strategies;
import org.metis.testing.RandomCity;

class ParametersTest {
  private static final Strategies STRATEGIES = Strategies.load();

  @Test
  void namesGiveThePapersDefaults() {
    assertThat(STRATEGIES.all())
        .contains(
            new AllOrNothing(),
            new IncrementalAssignment(0.15, 4),
            new PathPenalisation(3, 0.2),
            new GraphRandomisation(3, 0.2),
            new PathRandomisation(3, 0.2),
            new DisjointRoutes(3),
            new Plateaus(3),
            new MostDiverse(3, 0.1))
        .allMatch(strategy -> strategy.description().endsWith("."));
  }

  @Test
  void thePapersLettersSetThem() {
    assertThat(STRATEGIES.create("ita", Map.of("alpha", "1", "beta", "2")))
        .isEqualTo(new IncrementalAssignment(1, 2));
    assertThat(STRATEGIES.create("pp", Map.of("k", "5", "p", "0.4")))
        .isEqualTo(new PathPenalisation(5, 0.4));
    assertThat(STRATEGIES.create("gr", Map.of("k", "5", "delta", "0.4")))
        .isEqualTo(new GraphRandomisation(5, 0.4));
    assertThat(STRATEGIES.create("pr", Map.of("k", "5", "delta", "0.4")))
        .isEqualTo(new PathRandomisation(5, 0.4));
    assertThat(STRATEGIES.create("kd", Map.of("k", "5"))).isEqualTo(new DisjointRoutes(5));
    assertThat(STRATEGIES.create("pla", Map.of("k", "5"))).isEqualTo(new Plateaus(5));
    assertThat(STRATEGIES.create("kmd", Map.of("k", "5", "epsilon", "0.4")))
        .isEqualTo(new MostDiverse(5, 0.4));
  }

  @Test
  void constructorsRefuseWithNameRangeAndValue() {
    List<Runnable> noRoutes =
        List.of(
            () -> new PathPenalisation(0, 0.2),
            () -> new GraphRandomisation(0, 0.2),
            () -> new PathRandomisation(0, 0.2),
            () -> new DisjointRoutes(0),
            () -> new Plateaus(0),
            () -> new MostDiverse(0, 0.1));
    noRoutes.forEach(
        make -> refuses(make, "alternatives (k) must be a whole number from 1 to 64, but was 0"));
    refuses(() -> new PathPenalisation(3, -1), "penalty (p) must be at least 0, but was -1.0");
    refuses(() -> new GraphRandomisation(3, Double.NaN), "delta must be at least 0, but was NaN");
    refuses(() -> new PathRandomisation(3, -1), "delta must be at least 0, but was -1.0");
    refuses(() -> new MostDiverse(3, 1), "epsilon must be at least 0 and below 1, but was 1.0");
    refuses(
        () -> new IncrementalAssignment(-1, 4),
        "alpha must be at least 0 and at most 1000, but was -1.0");
    refuses(
        () -> new IncrementalAssignment(1, 21),
        "beta must be at least 0 and at most 20, but was 21.0");
  }

  @ParameterizedTest
  @CsvSource({
    "pp, p, 1e308",
    "pp, p, 0",
    "gr, delta, 1e308",
    "pr, delta, 1e308",
    "pla, k, 64",
    "kd, k, 64",
    "ita, beta, 20",
    "metis-m1, p, 1e308"
  })
  void extremeValuesStillRouteEveryTrip(String name, String key, String value) {
    RandomCity city = RandomCity.of(3, 5, 40);

    Assignment result =
        STRATEGIES.create(name, Map.of(key, value)).assign(city.graph(), city.demand());

    assertThat(result.routed()).hasSameSizeAs(Searches.trips(city));
  }

  private static void refuses(Runnable make, String message) {
    assertThatIllegalArgumentException().isThrownBy(make::run).withMessage(message);
  }
}
