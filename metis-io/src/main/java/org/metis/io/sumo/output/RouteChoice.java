package org.metis.io.sumo.output;

import com.google.common.math.Stats;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Lottery;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.sumo.Chance;
import org.metis.io.sumo.demand.Alternatives;
import org.metis.io.sumo.demand.Alternatives.Alternative;
import org.metis.io.sumo.demand.JumpLeg;

/**
 * duarouter's choice between the routes that a vehicle came with and its new one. Repeated after
 * each simulation, as {@code duaIterate.py} does, it leads toward a dynamic user equilibrium.
 */
final class RouteChoice {
  /** A route while its cost and probability are brought up to date. */
  private static final class Candidate {
    final int[] edges;
    double costSeconds;
    double probability;

    Candidate(int[] edges, double costSeconds, double probability) {
      this.edges = edges;
      this.costSeconds = costSeconds;
      this.probability = probability;
    }
  }

  private final RoadGraph graph;
  private final DuarouterSettings settings;

  RouteChoice(RoadGraph graph, DuarouterSettings settings) {
    this.graph = graph;
    this.settings = settings;
  }

  /** Returns what a vehicle knows and drives, once the strategy has found it a route. */
  Drive among(Trip trip, int[] found) {
    Alternatives given = trip.attachment(Alternatives.class).orElse(null);
    if (given == null || trip.attachment(JumpLeg.class).isPresent()) {
      return Drive.along(trip, found);
    }
    List<Candidate> known = new ArrayList<>();
    Candidate last = null;
    for (int i = 0; i < given.routes().size(); i++) {
      Alternative route = given.routes().get(i);
      int[] edges = route.edges().stream().mapToInt(graph::edgeIndex).toArray();
      if (suits(edges, trip)) {
        known.add(new Candidate(edges, route.costSeconds(), route.probability()));
        last = i == given.last() ? known.get(known.size() - 1) : last;
      }
    }
    normalise(known, 1);
    if (known.stream().noneMatch(route -> Arrays.equals(route.edges, found))) {
      double share = 1.0 / (known.size() + 1);
      normalise(known, 1 - share);
      known.add(new Candidate(found, Double.NaN, share));
    }
    var times = new RouteTimes(graph, trip);
    if (settings.isOn("logit") || settings.text("route-choice-method").equals("logit")) {
      updateByLogit(known, times);
    } else {
      updateByGawron(known, last, times);
    }
    return choose(trip, known, last);
  }

  private Drive choose(Trip trip, List<Candidate> known, @Nullable Candidate last) {
    // The seed is the same in every round of an iteration, and yet each round must draw anew.
    long seed = Long.parseLong(settings.text("seed"));
    for (Candidate route : known) {
      seed = 31 * seed + Double.doubleToLongBits(route.probability);
    }
    RandomGenerator random = Chance.of(seed, trip.id());
    Candidate kept = random.nextDouble() < settings.number("keep-route-probability") ? last : null;
    if (!settings.isOn("keep-all-routes")) {
      known.removeIf(route -> route.probability == 0 && route != kept);
    }
    int most = (int) Math.max(1, settings.number("max-alternatives"));
    if (known.size() > most) {
      known.sort(Comparator.comparingDouble(route -> route == kept ? -2 : -route.probability));
      known.subList(most, known.size()).clear();
    }
    normalise(known, 1);
    var lottery = new Lottery<Candidate>();
    List<Drive.Option> options = new ArrayList<>();
    for (Candidate route : known) {
      lottery.add(route, route.probability);
      options.add(new Drive.Option(route.edges, route.costSeconds, route.probability));
    }
    return new Drive(trip, options, known.indexOf(kept != null ? kept : lottery.draw(random)));
  }

  /**
   * Gawron (1998), equations 4.2 and 4.3. A route that was not driven moves its cost toward the new
   * one by beta. Then each pair of routes r and s shares out its probability anew, with the odds of
   * r multiplied by exp(a d / (1 - d²)), where d = (cs - cr) / (cs + cr).
   */
  private void updateByGawron(List<Candidate> known, @Nullable Candidate last, RouteTimes times) {
    double beta = settings.number("gawron.beta");
    for (Candidate route : known) {
      double now = times.costSeconds(route.edges);
      boolean remembered = route != last && route.costSeconds >= 0;
      route.costSeconds = remembered ? beta * now + (1 - beta) * route.costSeconds : now;
    }
    double pace = settings.number("gawron.a");
    for (int i = 0; i < known.size(); i++) {
      Candidate one = known.get(i);
      for (Candidate other : known.subList(i + 1, known.size())) {
        double gap = (other.costSeconds - one.costSeconds) / (other.costSeconds + one.costSeconds);
        double odds = one.probability / other.probability * Math.exp(pace * gap / (1 - gap * gap));
        if (!Double.isNaN(odds)) {
          double both = one.probability + other.probability;
          other.probability = both / (1 + odds);
          one.probability = both - other.probability;
        }
      }
    }
  }

  /**
   * The C-logit model of Cascetta and others (1996): a route's probability falls with exp(-theta
   * (cost + beta ln overlap)). A negative beta or theta is estimated as duarouter does it.
   */
  private void updateByLogit(List<Candidate> known, RouteTimes times) {
    known.forEach(route -> route.costSeconds = times.costSeconds(route.edges));
    Stats hours = Stats.of(known.stream().mapToDouble(route -> route.costSeconds / 3600));
    double beta = settings.number("logit.beta") >= 0 ? settings.number("logit.beta") : hours.min();
    double theta = settings.number("logit.theta");
    if (theta < 0) {
      double spread = hours.populationStandardDeviation() / hours.mean();
      theta = spread > 0 ? Math.PI / (Math.sqrt(6) * spread * (hours.min() + 1.1)) / 3600 : 0;
    }
    double[] felt = new double[known.size()];
    for (int i = 0; i < felt.length; i++) {
      Candidate route = known.get(i);
      felt[i] = route.costSeconds + beta * Math.log(overlap(route, known, times));
    }
    double least = Arrays.stream(felt).min().orElse(0);
    for (int i = 0; i < felt.length; i++) {
      known.get(i).probability = Math.exp(-theta * (felt[i] - least));
    }
    normalise(known, 1);
  }

  /** Returns the sum over all routes of the share of time that each has in common with one. */
  private double overlap(Candidate route, List<Candidate> known, RouteTimes times) {
    IntSet own = new IntOpenHashSet(route.edges);
    double ownSeconds = Arrays.stream(route.edges).mapToDouble(times::secondsAtDeparture).sum();
    double sum = 0;
    for (Candidate other : known) {
      double all = 0;
      double common = 0;
      for (int edge : other.edges) {
        double seconds = times.secondsAtDeparture(edge);
        all += seconds;
        common += own.contains(edge) ? seconds : 0;
      }
      double share = common > 0 ? common / Math.sqrt(ownSeconds * all) : 0;
      sum += other == route ? 1 : Math.pow(share, settings.number("logit.gamma"));
    }
    return sum;
  }

  /** A remembered route is forgotten if the vehicle cannot drive it, or would miss a stop. */
  private boolean suits(int[] edges, Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    for (int i = 0; i < edges.length; i++) {
      if (edges[i] == RoadGraph.ABSENT
          || !graph.access(edges[i]).allows(vehicleClass)
          || (i > 0 && !graph.mayTurn(edges[i - 1], edges[i], vehicleClass))) {
        return false;
      }
    }
    IntList route = IntList.of(edges);
    RoadConditions conditions = RoadConditions.of(graph, trip);
    return edges.length > 0
        && Arrays.stream(edges)
            .allMatch(
                edge -> Double.isFinite(conditions.waitSeconds(edge, trip.departureSeconds())))
        && trip.stops().stream().allMatch(stop -> route.contains(graph.edgeIndex(stop.edgeId())));
  }

  private static void normalise(List<Candidate> routes, double total) {
    double sum = routes.stream().mapToDouble(route -> route.probability).sum();
    for (Candidate route : routes) {
      route.probability = total * (sum > 0 ? route.probability / sum : 1.0 / routes.size());
    }
  }
}
