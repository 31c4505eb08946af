package org.metis.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.Access;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;

/**
 * A seeded, ragged grid with one-way streets, parallel edges, turn bans and bus-only roads and
 * turns. Its trips use every kind of end, waypoints and slow vehicles, and some have no route.
 * Lengths are random, so two different routes never cost the same.
 */
public record RandomCity(RoadGraph graph, Demand demand) {
  private static final Access BUSES = Access.of(VehicleClass.BUS);

  /** Makes a city of {@code side} by {@code side} junctions, whose trips leave within 5 minutes. */
  public static RandomCity of(long seed, int side, int tripCount) {
    var random = new SplittableRandom(seed);
    RoadGraph graph = graph(random, side);
    List<Trip> trips = new ArrayList<>();
    while (trips.size() < tripCount) {
      trips.add(trip("t" + trips.size(), graph, random));
    }
    return new RandomCity(graph, Demand.of(trips));
  }

  private static RoadGraph graph(SplittableRandom random, int side) {
    RoadGraphBuilder builder = RoadGraph.builder();
    for (int node = 0; node < side * side; node++) {
      builder.node("n" + node).at(400 * (node % side) - 500, 400 * (node / side) - 500);
    }
    List<int[]> links = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      for (int next : new int[] {node % side < side - 1 ? node + 1 : -1, node + side}) {
        if (next >= 0 && next < side * side) {
          link(builder, links, node, next, random);
          link(builder, links, next, node, random);
        }
      }
    }
    for (int from = 0; from < links.size(); from++) {
      for (int to = 0; to < links.size(); to++) {
        if (links.get(from)[1] == links.get(to)[0] && random.nextInt(8) == 0) {
          if (random.nextBoolean()) {
            builder.banTurn("e" + from, "e" + to);
          } else {
            builder.turn("e" + from, "e" + to).access(BUSES);
          }
        }
      }
    }
    return builder.build();
  }

  private static void link(
      RoadGraphBuilder builder, List<int[]> links, int from, int to, SplittableRandom random) {
    int roll = random.nextInt(20);
    int copies = roll == 0 ? 2 : roll < 3 && !links.isEmpty() ? 0 : 1;
    for (int copy = 0; copy < copies; copy++) {
      builder
          .edge("e" + links.size(), "n" + from, "n" + to)
          .lengthMetres(400 + 100 * random.nextDouble())
          .speedMetresPerSecond(random.nextInt(5) == 0 ? 15 + 15 * random.nextDouble() : 14)
          .lanes(1 + random.nextInt(2))
          .access(random.nextInt(25) == 0 ? BUSES : Access.ALL);
      links.add(new int[] {from, to});
    }
  }

  private static Trip trip(String id, RoadGraph graph, SplittableRandom random) {
    Trip trip = Trip.of(id, random.nextInt(300), place(graph, random), place(graph, random));
    return switch (random.nextInt(10)) {
      case 0 -> trip.withVehicle(Vehicle.of(VehicleClass.BUS));
      case 1 -> trip.withVehicle(new Vehicle(VehicleClass.TRUCK, 12));
      case 2 -> trip.withWaypoints(List.of(edge(graph, random)));
      case 3 -> trip.withWaypoints(List.of(edge(graph, random), edge(graph, random)));
      default -> trip;
    };
  }

  private static Place place(RoadGraph graph, SplittableRandom random) {
    return switch (random.nextInt(8)) {
      case 0 -> Place.node(graph.nodeId(random.nextInt(graph.nodeCount())));
      case 1 -> {
        int first = random.nextInt(graph.edgeCount());
        String other = graph.edgeId((first + 1) % graph.edgeCount());
        var edges = new TreeMap<>(Map.of(graph.edgeId(first), 1.0));
        edges.put(other, 1.0);
        yield Place.zone(new Zone("z" + first, edges, edges));
      }
      default -> Place.edge(edge(graph, random));
    };
  }

  private static String edge(RoadGraph graph, SplittableRandom random) {
    return graph.edgeId(random.nextInt(graph.edgeCount()));
  }
}
