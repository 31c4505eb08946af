package org.metis.live;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.metis.demand.Dynamics;
import org.metis.demand.Emissions;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.Zone;
import org.metis.routing.Schedule;

/** Writes the values that a snapshot is made of. {@link SnapshotInput} mirrors it. */
final class SnapshotOutput {
  final ByteArrayDataOutput data = ByteStreams.newDataOutput();

  /** A zone may have thousands of edges, so each is written once and then named by its number. */
  private final IdentityHashMap<Zone, Integer> zones = new IdentityHashMap<>();

  void text(String text) {
    data.writeInt(text.length());
    data.writeChars(text);
  }

  void numbers(double... values) {
    for (double value : values) {
      data.writeDouble(value);
    }
  }

  void schedule(Schedule schedule) {
    trip(schedule.trip());
    data.writeInt(schedule.route().size());
    for (int i = 0; i < schedule.route().size(); i++) {
      data.writeInt(schedule.route().edge(i));
      numbers(schedule.predictedSeconds(i), schedule.lateSeconds(i));
    }
  }

  void position(Position position) {
    Place place = position.place();
    if (place instanceof Place.OnEdge on) {
      data.writeByte('e');
      text(on.id());
    } else if (place instanceof Place.AtNode at) {
      data.writeByte('n');
      text(at.id());
    } else if (place instanceof Place.InZone in) {
      data.writeByte('z');
      zone(in.zone());
    } else {
      data.writeByte('?');
      text(((Place.Unknown) place).reason());
    }
    namedNumbers(position.metresByEdge());
  }

  private void trip(Trip trip) {
    text(trip.id());
    numbers(trip.departureSeconds());
    position(trip.start());
    position(trip.end());
    text(trip.vehicle().vehicleClass().name());
    numbers(trip.vehicle().topSpeedMetresPerSecond());
    texts(trip.waypoints());
    texts(trip.fixedRoute());
    namedNumbers(trip.traits());
    data.writeInt(trip.stops().size());
    for (Stop stop : trip.stops()) {
      text(stop.edgeId());
      numbers(stop.metres(), stop.dwellSeconds(), stop.untilSeconds());
      data.writeBoolean(stop.offRoad());
    }
    boolean isTypical = trip.dynamics().equals(Dynamics.of(trip.vehicle().vehicleClass()));
    data.writeBoolean(isTypical);
    if (!isTypical) {
      dynamics(trip.dynamics());
    }
  }

  private void dynamics(Dynamics own) {
    numbers(own.lengthMetres(), own.gapMetres(), own.acceleration(), own.deceleration());
    numbers(own.reactionSeconds(), own.imperfection(), own.speedFactor(), own.speedSpread());
    Emissions co2 = own.emissions();
    numbers(co2.idle(), co2.va(), co2.va2(), co2.v(), co2.v2(), co2.v3());
    data.writeBoolean(own.hasRollingStart());
  }

  private void zone(Zone zone) {
    Integer known = zones.putIfAbsent(zone, zones.size());
    data.writeInt(known == null ? zones.size() - 1 : known);
    if (known == null) {
      text(zone.id());
      namedNumbers(zone.sources());
      namedNumbers(zone.sinks());
    }
  }

  private void texts(List<String> texts) {
    data.writeInt(texts.size());
    texts.forEach(this::text);
  }

  private void namedNumbers(Map<String, Double> numbers) {
    data.writeInt(numbers.size());
    numbers.forEach(
        (name, value) -> {
          text(name);
          numbers(value);
        });
  }
}
