package org.metis.io.sumo.demand;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.planning.Rounding;

/** Turns the cells of origin-destination matrices into trips, as od2trips does. */
final class MatrixCells {
  /** The period of a matrix, and the type of its vehicles if some file defines one of that name. */
  record Period(double beginSeconds, double endSeconds, String type) {}

  private final Vehicles vehicles;
  private final TripList trips;
  private final ReadOptions options;
  private final RandomGenerator random;
  private final Rounding rounding;
  private long made;

  MatrixCells(Vehicles vehicles, TripList trips, ReadOptions options) {
    this.vehicles = vehicles;
    this.trips = trips;
    this.options = options;
    random = vehicles.randomFor("matrices");
    rounding = new Rounding(random);
  }

  /** Adds a cell, which has the attributes {@code from} and {@code to}. */
  void add(XmlElement cell, double count, Period period) throws InputException {
    trips.announce(cell, count);
    long whole = rounding.wholeTrips(count);
    List<String> attributes =
        List.of(
            "fromTaz", cell.required("from"),
            "toTaz", cell.required("to"),
            "departLane", options.vehicleDefaults().getOrDefault("departLane", "free"),
            "departSpeed", options.vehicleDefaults().getOrDefault("departSpeed", "max"));
    var pattern = new XmlElement(cell.file(), cell.line(), cell.name(), attributes, List.of(), "");
    if (whole > 0) {
      trips.postpone(() -> expand(pattern, whole, period));
    }
  }

  private void expand(XmlElement untyped, long count, Period period) throws InputException {
    XmlElement pattern =
        vehicles.types.find(period.type) == null ? untyped : untyped.with("type", period.type);
    double span = period.endSeconds - period.beginSeconds;
    for (long i = 0; i < count; i++) {
      double seconds = period.beginSeconds + Math.floor(random.nextDouble() * span * 100) / 100;
      String id = "od." + made++;
      if (trips.admits(seconds)) {
        trips.add(pattern, id, copy -> vehicles.trips(pattern, copy, seconds, 0));
      }
    }
  }
}
