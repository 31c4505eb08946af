package org.metis.baselines;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.graph.Route;
import org.metis.routing.MostDiverseRoutes;
import org.metis.routing.TripSearch;

/**
 * KMD (Häcker et al. 2021) as a strategy of its own: METIS's generator, {@link MostDiverseRoutes},
 * at free flow.
 *
 * @param k how many routes to find, 1 to 64
 * @param epsilon how much dearer than the cheapest a route may be: at least 0 and below 1
 */
public record MostDiverse(int k, double epsilon) implements AlternativeRouting {
  private static final Parameter<Double> EPSILON =
      Parameter.fraction("epsilon", 0.1)
          .withDescription("how much dearer than the cheapest an alternative may be");

  /** Refuses values out of range. */
  public MostDiverse {
    Alternatives.K.check(k);
    EPSILON.check(epsilon);
  }

  /** Makes KMD with {@code k} = 3 and {@code epsilon} = 0.1. */
  public MostDiverse() {
    this(Alternatives.K.defaultValue(), EPSILON.defaultValue());
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    return new MostDiverseRoutes(k, epsilon).alternatives(search, random);
  }

  @Override
  public String name() {
    return "kmd";
  }

  @Override
  public String description() {
    return "Most diverse: a random one of the k most different routes that are nearly the fastest.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Alternatives.K, EPSILON);
  }

  @Override
  public MostDiverse configured(ParameterValues values) {
    return new MostDiverse(values.get(Alternatives.K), values.get(EPSILON));
  }
}
