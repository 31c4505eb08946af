package org.metis.baselines;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.graph.Route;
import org.metis.routing.TripSearch;

/**
 * PP (Cheng et al. 2019): after each search, the edges of the route found grow dearer,
 * cumulatively. It gives up after 100 searches, and uses no chance to find its routes.
 *
 * @param k the most routes to find, 1 to 64
 * @param penalty the paper's {@code p}, at least 0: a search multiplies weights by {@code 1 + p}
 */
public record PathPenalisation(int k, double penalty) implements AlternativeRouting {
  private static final Parameter<Double> PENALTY =
      Parameter.number("penalty", 0.2, 0, Double.POSITIVE_INFINITY)
          .withAlias("p")
          .withDescription("how much dearer each search makes the route that it found");

  /** Refuses values out of range. */
  public PathPenalisation {
    Alternatives.K.check(k);
    PENALTY.check(penalty);
  }

  /** Makes PP with {@code k} = 3 and {@code p} = 0.2. */
  public PathPenalisation() {
    this(Alternatives.K.defaultValue(), PENALTY.defaultValue());
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    return Alternatives.collect(
        k,
        search.cheapest(),
        last -> {
          // Waypoints can make a route pass an edge twice, which is still one penalty.
          for (int edge : new IntOpenHashSet(last.edges()).toIntArray()) {
            search.setFactor(edge, search.factor(edge) * (1 + penalty));
          }
          return search.cheapestScaled();
        });
  }

  @Override
  public String name() {
    return "pp";
  }

  @Override
  public String description() {
    return "Path penalisation: a random one of k routes, each found by making the last dearer.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Alternatives.K, PENALTY);
  }

  @Override
  public PathPenalisation configured(ParameterValues values) {
    return new PathPenalisation(values.get(Alternatives.K), values.get(PENALTY));
  }
}
