package org.metis.io.sumo.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.internal.Feed;
import org.metis.io.sumo.demand.JumpLeg;
import org.metis.io.sumo.demand.KeptFlow;
import org.metis.io.sumo.demand.StandingTrips;

/** Turns routed trips back into SUMO's vehicles and flows, in order of departure. */
final class Drives implements Feed<Drive> {
  private final RoadGraph graph;
  private final Feed<RoutedTrip> routes;
  private final boolean removesLoops;
  private final RouteChoice choice;
  private final Map<String, RoutedTrip> laterLegs = new HashMap<>();
  private final Map<KeptFlow, List<RoutedTrip>> flows = new LinkedHashMap<>();

  /** Goes through the routes once beforehand if the demand {@link #joinsTrips}. */
  Drives(RoadGraph graph, Demand demand, Feed<RoutedTrip> routes, DuarouterSettings settings)
      throws IOException {
    this.graph = graph;
    this.routes = routes;
    removesLoops = settings.isOn("remove-loops");
    choice = new RouteChoice(graph, settings);
    if (joinsTrips(demand)) {
      routes.into(this::noteIfJoined);
    }
  }

  /** Tells whether some vehicle or flow is written from several trips. */
  static boolean joinsTrips(Demand demand) {
    for (Trip trip : demand.trips()) {
      if (isLaterLeg(trip) || trip.attachment(KeptFlow.class).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out a vehicle of which one leg has no route; the assignment names that leg. */
  @Override
  public void into(Sink<Drive> sink) throws IOException {
    List<KeptFlow> sorted = new ArrayList<>(flows.keySet());
    sorted.sort(Comparator.comparingDouble(KeptFlow::beginSeconds));
    Deque<KeptFlow> waiting = new ArrayDeque<>(sorted);
    routes.into(
        routed -> {
          Trip trip = routed.trip();
          while (!waiting.isEmpty()
              && waiting.getFirst().beginSeconds() <= trip.departureSeconds()) {
            visitFlow(waiting.removeFirst(), sink);
          }
          if (!isLaterLeg(trip) && (flows.isEmpty() || trip.attachment(KeptFlow.class).isEmpty())) {
            int[] edges = edges(routed);
            if (edges.length > 0) {
              sink.accept(choice.among(trip, edges));
            }
          }
        });
  }

  private void noteIfJoined(RoutedTrip routed) {
    KeptFlow flow = routed.trip().attachment(KeptFlow.class).orElse(null);
    if (isLaterLeg(routed.trip())) {
      laterLegs.put(routed.trip().id(), routed);
    } else if (flow != null) {
      flows.computeIfAbsent(flow, unused -> new ArrayList<>()).add(routed);
    }
  }

  private void visitFlow(KeptFlow flow, Sink<Drive> sink) throws IOException {
    List<RoutedTrip> members = flows.getOrDefault(flow, List.of());
    Map<IntList, Integer> counts = new LinkedHashMap<>();
    for (RoutedTrip member : members) {
      int[] edges = edges(member);
      if (edges.length > 0) {
        counts.merge(IntList.of(choice.among(member.trip(), edges).edges()), 1, Integer::sum);
      }
    }
    List<Drive.Option> options = new ArrayList<>();
    counts.forEach(
        (edges, count) ->
            options.add(
                new Drive.Option(edges.toIntArray(), Double.NaN, (double) count / members.size())));
    if (!options.isEmpty()) {
      Trip first = members.get(0).trip().withDepartureSeconds(flow.beginSeconds());
      sink.accept(new Drive(first, options, 0));
    }
  }

  /** Returns all the edges of the vehicle that begins with a trip, or none if it is lost. */
  private int[] edges(RoutedTrip routed) throws IOException {
    Trip trip = routed.trip();
    JumpLeg leg = trip.attachment(JumpLeg.class).orElse(null);
    if (leg == null) {
      int[] edges = routed.route().size() > 0 ? routed.route().edges() : edgeToStayOn(trip);
      return removesLoops ? Loops.removed(graph, edges, trip) : edges;
    }
    var edges = new IntArrayList(routed.route().edges());
    for (int part = 1; part < leg.count(); part++) {
      RoutedTrip later = laterLegs.get(leg.tripId(part));
      if (later == null) {
        return new int[0];
      }
      for (int i = 0; i < later.route().size(); i++) {
        // A jump along one edge leaves that edge in the route once.
        if (i > 0 || edges.isEmpty() || edges.topInt() != later.route().edge(0)) {
          edges.add(later.route().edge(i));
        }
      }
    }
    return edges.toIntArray();
  }

  private int[] edgeToStayOn(Trip trip) throws IOException {
    String id =
        StandingTrips.edgeToStayOn(graph, trip)
            .orElseThrow(() -> new IOException(trip + " has no edge to drive on; use .csv"));
    return new int[] {graph.edgeIndex(id)};
  }

  private static boolean isLaterLeg(Trip trip) {
    JumpLeg leg = trip.attachment(JumpLeg.class).orElse(null);
    return leg != null && leg.index() > 0;
  }
}
