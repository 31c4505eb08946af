package org.metis.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/** Prints what a demand holds before any routing: how many trips, from where, and when. */
final class DemandSummary {
  private static final int TRIPS_NAMED = 5;
  private static final int BAR_CHARACTERS = 40;

  /** Over a longer time, departures are summed by the hour of the day. */
  private static final int MOST_HOURS = 48;

  private DemandSummary() {}

  static void print(Demand demand, RoadGraph graph, PrintWriter out) {
    List<Trip> trips = demand.trips();
    out.printf(Locale.ROOT, "  Trips    %,d%n", trips.size());
    if (trips.isEmpty()) {
      return;
    }
    out.println(
        "  Classes  "
            + tally(trips, trip -> trip.vehicle().vehicleClass().name().toLowerCase(Locale.ROOT)));
    out.println("  From     " + tally(trips, trip -> kind(trip.start(), graph)));
    out.println("  To       " + tally(trips, trip -> kind(trip.end(), graph)));
    long routed = trips.stream().filter(trip -> !trip.fixedRoute().isEmpty()).count();
    if (routed > 0) {
      out.printf(Locale.ROOT, "  Routes   %,d trips keep the route that they come with%n", routed);
    }
    printHours(trips, out);
    List<String> lost = trips.stream().flatMap(trip -> whyLost(trip, graph).stream()).toList();
    if (!lost.isEmpty()) {
      out.printf(
          Locale.ROOT, "%nTrips that can get no route, as an end is unknown: %,d%n", lost.size());
      lost.stream().limit(TRIPS_NAMED).forEach(line -> out.println("  " + Main.oneLine(line)));
    }
  }

  private static void printHours(List<Trip> trips, PrintWriter out) {
    NavigableMap<Long, Long> hours = byHour(trips, Long.MAX_VALUE);
    boolean isLong = hours.lastKey() - hours.firstKey() >= MOST_HOURS;
    out.println();
    if (isLong) {
      long days = hours.lastKey() / 24 - hours.firstKey() / 24 + 1;
      out.printf(Locale.ROOT, "Departures by hour of the day, summed over %,d days%n", days);
      hours = byHour(trips, 24);
    } else {
      out.println("Departures by hour");
    }
    long most = Collections.max(hours.values());
    for (long hour = hours.firstKey(); hour <= hours.lastKey(); hour++) {
      long count = hours.getOrDefault(hour, 0L);
      String bar = "#".repeat((int) ((count * BAR_CHARACTERS + most - 1) / most));
      out.println(
          String.format(Locale.ROOT, "  %02d:00 %,10d  %s", hour, count, bar).stripTrailing());
    }
  }

  private static NavigableMap<Long, Long> byHour(List<Trip> trips, long cycleHours) {
    return trips.stream()
        .collect(
            groupingBy(
                trip -> (long) (trip.departureSeconds() / 3600) % cycleHours,
                TreeMap::new,
                counting()));
  }

  private static String tally(List<Trip> trips, Function<Trip, String> kind) {
    return trips.stream().collect(groupingBy(kind, TreeMap::new, counting())).entrySet().stream()
        .map(entry -> String.format(Locale.ROOT, "%s: %,d", entry.getKey(), entry.getValue()))
        .collect(joining("; "));
  }

  private static String kind(Position end, RoadGraph graph) {
    if (whyUnknown(end.place(), graph).isPresent()) {
      return "unknown places";
    }
    if (!end.metresByEdge().isEmpty()) {
      return "points on roads";
    }
    return end.place() instanceof Place.OnEdge
        ? "edges"
        : end.place() instanceof Place.AtNode ? "nodes" : "zones";
  }

  private static Optional<String> whyLost(Trip trip, RoadGraph graph) {
    return Stream.of(trip.origin(), trip.destination())
        .flatMap(place -> whyUnknown(place, graph).stream())
        .findFirst()
        .map(reason -> "trip '" + trip.id() + "': " + reason);
  }

  private static Optional<String> whyUnknown(Place place, RoadGraph graph) {
    if (place instanceof Place.Unknown unknown) {
      return Optional.of(unknown.reason());
    }
    boolean isMissing =
        (place instanceof Place.OnEdge on && graph.edgeIndex(on.id()) == RoadGraph.ABSENT)
            || (place instanceof Place.AtNode at && graph.nodeIndex(at.id()) == RoadGraph.ABSENT);
    return isMissing ? Optional.of("the network has no " + place) : Optional.empty();
  }
}
