package org.metis.baselines;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.graph.Route;
import org.metis.routing.TripSearch;

/**
 * GR (Cheng et al. 2019): every search, the first too, sees fresh normal noise on all edges. No
 * edge falls below a hundredth of its weight. It gives up after 100 searches.
 *
 * @param k the most routes to find, 1 to 64
 * @param delta the noise's standard deviation as a share of an edge's weight, at least 0
 */
public record GraphRandomisation(int k, double delta) implements AlternativeRouting {
  /** Refuses values out of range. */
  public GraphRandomisation {
    Alternatives.K.check(k);
    Noise.DELTA.check(delta);
  }

  /** Makes GR with {@code k} = 3 and {@code delta} = 0.2. */
  public GraphRandomisation() {
    this(Alternatives.K.defaultValue(), Noise.DELTA.defaultValue());
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    Supplier<Route> noisy =
        () -> {
          var noise = new Noise(delta, random.nextLong());
          return search.cheapestScaledBy(noise, noise.least());
        };
    return Alternatives.collect(k, noisy.get(), last -> noisy.get());
  }

  @Override
  public String name() {
    return "gr";
  }

  @Override
  public String description() {
    return "Graph randomisation: a random one of k routes, each found under noise on all edges.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Alternatives.K, Noise.DELTA);
  }

  @Override
  public GraphRandomisation configured(ParameterValues values) {
    return new GraphRandomisation(values.get(Alternatives.K), values.get(Noise.DELTA));
  }
}
