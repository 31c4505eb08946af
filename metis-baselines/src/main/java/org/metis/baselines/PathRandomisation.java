package org.metis.baselines;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.graph.Route;
import org.metis.routing.TripSearch;

/**
 * PR (Cheng et al. 2019): the first route is the cheapest. After each search, the edges of the
 * route found are drawn anew around their first weights, as in {@link GraphRandomisation}, and all
 * others stay as they are. It gives up after 100 searches.
 *
 * @param k the most routes to find, 1 to 64
 * @param delta the noise's standard deviation as a share of an edge's weight, at least 0
 */
public record PathRandomisation(int k, double delta) implements AlternativeRouting {
  /** Refuses values out of range. */
  public PathRandomisation {
    Alternatives.K.check(k);
    Noise.DELTA.check(delta);
  }

  /** Makes PR with {@code k} = 3 and {@code delta} = 0.2. */
  public PathRandomisation() {
    this(Alternatives.K.defaultValue(), Noise.DELTA.defaultValue());
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    return Alternatives.collect(
        k,
        search.cheapest(),
        last -> {
          var noise = new Noise(delta, random.nextLong());
          for (int i = 0; i < last.size(); i++) {
            search.setFactor(last.edge(i), noise.applyAsDouble(last.edge(i)));
          }
          return search.cheapestScaled();
        });
  }

  @Override
  public String name() {
    return "pr";
  }

  @Override
  public String description() {
    return "Path randomisation: a random one of k routes, each found under noise on the last.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Alternatives.K, Noise.DELTA);
  }

  @Override
  public PathRandomisation configured(ParameterValues values) {
    return new PathRandomisation(values.get(Alternatives.K), values.get(Noise.DELTA));
  }
}
