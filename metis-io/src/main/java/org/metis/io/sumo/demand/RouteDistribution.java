package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.demand.Lottery;

/** The routes among which a vehicle draws. A plain route is a choice of one. */
final class RouteDistribution {
  private final Lottery<GivenRoute> lottery = new Lottery<>();
  private final List<Alternatives.Alternative> routes = new ArrayList<>(1);
  private final int last;

  /** Starts a distribution whose vehicle last drove the route with this index. */
  RouteDistribution(int last) {
    this.last = last;
  }

  void add(GivenRoute route, double costSeconds, double weight) {
    lottery.add(route, weight);
    routes.add(new Alternatives.Alternative(route.edges(), costSeconds, weight));
  }

  boolean isEmpty() {
    return routes.isEmpty();
  }

  GivenRoute draw(RandomGenerator random) {
    return lottery.draw(random);
  }

  Alternatives alternatives() {
    return new Alternatives(routes, Math.min(last, routes.size() - 1));
  }
}
