package org.metis.baselines;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.graph.Route;
import org.metis.routing.TripSearch;

/**
 * PLA (Cambridge Vehicle Information Technology 2005): a plateau is a stretch of road that lies in
 * both the tree of cheapest ways from the origin and the tree of those to the destination. The
 * first route is the cheapest, which is one whole plateau. The others run along the plateaus of
 * greatest weight that give no loop. Costs two searches of the whole map, and uses no chance to
 * find its routes.
 *
 * @param k the most routes to find, 1 to 64
 */
public record Plateaus(int k) implements AlternativeRouting {
  /** Refuses values out of range. */
  public Plateaus {
    Alternatives.K.check(k);
  }

  /** Makes PLA with {@code k} = 3. */
  public Plateaus() {
    this(Alternatives.K.defaultValue());
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    Route cheapest = search.cheapest();
    Set<Route> found = new LinkedHashSet<>(List.of(cheapest));
    Int2IntMap unavoidable = visits(cheapest);
    var plateaus = new PlateauQueue(search);
    while (found.size() < k && !plateaus.isEmpty()) {
      Route route = plateaus.takeLongest();
      if (!loops(route, unavoidable)) {
        found.add(route);
      }
    }
    return List.copyOf(found);
  }

  @Override
  public String name() {
    return "pla";
  }

  @Override
  public String description() {
    return "Plateaus: a random one of k routes along the longest stretches that are fastest both ways.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Alternatives.K);
  }

  @Override
  public Plateaus configured(ParameterValues values) {
    return new Plateaus(values.get(Alternatives.K));
  }

  /** Turn bans and waypoints can force a loop even on the cheapest route. That one is excused. */
  private static boolean loops(Route route, Int2IntMap excused) {
    for (Int2IntMap.Entry node : visits(route).int2IntEntrySet()) {
      if (node.getIntValue() > Math.max(1, excused.get(node.getIntKey()))) {
        return true;
      }
    }
    return false;
  }

  private static Int2IntMap visits(Route route) {
    var visits = new Int2IntOpenHashMap(route.size() + 1);
    for (int i = 0; i < route.size(); i++) {
      if (i == 0) {
        visits.addTo(route.graph().fromNode(route.edge(i)), 1);
      }
      visits.addTo(route.graph().toNode(route.edge(i)), 1);
    }
    return visits;
  }
}
