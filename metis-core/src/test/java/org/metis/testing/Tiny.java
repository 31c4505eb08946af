package org.metis.testing;

import java.util.ArrayList;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;

/** Graphs and demand as text, small enough to check by hand. */
public final class Tiny {
  private Tiny() {}

  /**
   * Parses lines like {@code A -30s-> B -5s-> C}. Edges are named {@code AB}, and run at 10 m/s.
   */
  public static RoadGraph graph(String text) {
    return builder(text).build();
  }

  /** Parses as {@link #graph} does, for a test that adds more. */
  public static RoadGraphBuilder builder(String text) {
    RoadGraphBuilder builder = RoadGraph.builder();
    for (String line : text.strip().split("\n")) {
      String[] words = line.strip().split("\\s+");
      for (int i = 0; i + 2 < words.length; i += 2) {
        double seconds = Double.parseDouble(words[i + 1].replaceAll("^-|s->$", ""));
        builder
            .edge(words[i] + words[i + 2], words[i], words[i + 2])
            .lengthMetres(10 * seconds)
            .speedMetresPerSecond(10);
      }
    }
    return builder;
  }

  /** Parses {@code A to D at 5s}. One letter names a node, and more name an edge. */
  public static Trip trip(String id, String text) {
    String[] words = text.split(" ");
    double departure = words.length > 3 ? Double.parseDouble(words[4].replace("s", "")) : 0;
    return Trip.of(id, departure, place(words[0]), place(words[2]));
  }

  /** Parses trips, and names them {@code t0}, {@code t1} and so on. */
  public static Demand demand(String... texts) {
    List<Trip> trips = new ArrayList<>();
    for (String text : texts) {
      trips.add(trip("t" + trips.size(), text));
    }
    return Demand.of(trips);
  }

  /** Returns a route's nodes, like {@code A B D}. */
  public static String nodes(Route route) {
    RoadGraph graph = route.graph();
    List<String> nodes = new ArrayList<>();
    for (int edge : route.edges()) {
      if (nodes.isEmpty()) {
        nodes.add(graph.nodeId(graph.fromNode(edge)));
      }
      nodes.add(graph.nodeId(graph.toNode(edge)));
    }
    return String.join(" ", nodes);
  }

  /** Returns each trip's nodes, or {@code none} where it has no route. */
  public static List<String> nodes(Assignment assignment) {
    return assignment.outcomes().stream()
        .map(outcome -> outcome instanceof RoutedTrip routed ? nodes(routed.route()) : "none")
        .toList();
  }

  private static Place place(String name) {
    return name.length() == 1 ? Place.node(name) : Place.edge(name);
  }
}
