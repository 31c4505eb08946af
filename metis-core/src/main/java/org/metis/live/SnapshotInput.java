package org.metis.live;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.metis.demand.Dynamics;
import org.metis.demand.Emissions;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.routing.Schedule;

/** Reads what {@link SnapshotOutput} wrote. Anything else ends in a runtime exception. */
final class SnapshotInput {
  final ByteBuffer data;
  private final RoadGraph graph;
  private final List<Zone> zones = new ArrayList<>();

  SnapshotInput(ByteBuffer data, RoadGraph graph) {
    this.data = data;
    this.graph = graph;
  }

  String text() {
    char[] text = new char[count()];
    for (int i = 0; i < text.length; i++) {
      text[i] = data.getChar();
    }
    return new String(text);
  }

  double number() {
    return data.getDouble();
  }

  boolean flag() {
    return data.get() != 0;
  }

  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  Schedule schedule() {
    Trip trip = trip();
    int[] edges = new int[count()];
    double[] predicted = new double[edges.length];
    double[] late = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = data.getInt();
      predicted[i] = number();
      late[i] = number();
    }
    return Schedule.of(trip, Route.of(graph, edges), predicted).withLateSeconds(late);
  }

  Position position() {
    Place place =
        switch (data.get()) {
          case 'e' -> Place.edge(text());
          case 'n' -> Place.node(text());
          case 'z' -> Place.zone(zone());
          default -> Place.unknown(text());
        };
    return new Position(place, namedNumbers());
  }

  private Trip trip() {
    Trip trip =
        Trip.of(text(), number(), position(), position())
            .withVehicle(new Vehicle(VehicleClass.valueOf(text()), number()))
            .withWaypoints(list(this::text));
    List<String> fixedRoute = list(this::text);
    trip =
        (fixedRoute.isEmpty() ? trip : trip.withFixedRoute(fixedRoute))
            .withTraits(namedNumbers())
            .withStops(list(() -> new Stop(text(), number(), number(), number(), flag())));
    return flag() ? trip : trip.withDynamics(dynamics());
  }

  private Dynamics dynamics() {
    Dynamics own =
        Dynamics.of(VehicleClass.PASSENGER)
            .withLengthMetres(number())
            .withGapMetres(number())
            .withAcceleration(number())
            .withDeceleration(number())
            .withReactionSeconds(number())
            .withImperfection(number())
            .withSpeedFactor(number())
            .withSpeedSpread(number())
            .withEmissions(
                new Emissions(number(), number(), number(), number(), number(), number()));
    return flag() ? own.withRollingStart() : own;
  }

  private Zone zone() {
    int number = data.getInt();
    if (number == zones.size()) {
      zones.add(new Zone(text(), namedNumbers(), namedNumbers()));
    }
    return zones.get(number);
  }

  private Map<String, Double> namedNumbers() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (int left = count(); left > 0; left--) {
      numbers.put(text(), number());
    }
    return numbers;
  }

  private int count() {
    int count = data.getInt();
    checkArgument(count >= 0 && count <= data.remaining(), "a list of %s items", count);
    return count;
  }
}
