package org.metis.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.demand.TripMatrix;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geojson.GeoJsonRouteReader;
import org.metis.io.internal.FormerIds;
import org.metis.io.matsim.MatsimPlansReader;
import org.metis.io.omx.OmxReader;
import org.metis.io.planning.Matrix;
import org.metis.io.planning.Zones;
import org.metis.io.sumo.demand.SumoDemandReader;
import org.metis.io.tntp.TntpDemandReader;
import org.metis.io.trips.TripTableReader;

/** Hands each file of a demand to the reader of its format, and joins what they give. */
final class DemandReader {
  private final List<Path> files;
  private final ReadOptions options;
  private final Zones zones;
  private final Matrix counts;
  private final List<Trip> singles = new ArrayList<>();

  /** Demands that carry more than their trips, and whose readers kept to the begin and the end. */
  private final List<Demand> whole = new ArrayList<>();

  DemandReader(List<Path> files, RoadGraph graph, ReadOptions options) throws IOException {
    this.files = files;
    this.options = options;
    zones = new Zones(graph, options);
    counts = new Matrix(options);
    List<Path> sumo = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    for (Path file : files) {
      InputFormat format = InputFormat.of(file, options);
      switch (format) {
        case SUMO_DEMAND -> sumo.add(file);
        case TABLE -> tables.add(file);
        case TNTP_DEMAND -> TntpDemandReader.read(file, zones, counts, options);
        case OMX -> OmxReader.read(file, zones, counts, options);
        case MATSIM_PLANS -> singles.addAll(MatsimPlansReader.read(file, graph, options));
        case GEOJSON -> singles.addAll(GeoJsonRouteReader.read(file, graph, options));
        default -> throw notDemand(file, format);
      }
    }
    if (!tables.isEmpty()) {
      singles.addAll(TripTableReader.read(tables, graph, zones, counts, options));
    } else if (options.date().isPresent()) {
      options.notes().accept("--date is not used: it keeps rows of tables, and none was given.");
    }
    if (!sumo.isEmpty() || files.isEmpty()) {
      whole.add(0, SumoDemandReader.read(sumo, zones.addedToGraph(), options));
    }
    singles.replaceAll(trip -> FormerIds.upgrade(trip, graph));
    whole.replaceAll(demand -> upgraded(demand, graph));
    zones.summary().ifPresent(options.notes());
  }

  Demand trips() throws InputException {
    try {
      List<Trip> trips = new ArrayList<>(singles);
      trips.addAll(counts.trips());
      zones.spread(trips);
      if (trips.isEmpty() && whole.size() == 1) {
        return whole.get(0);
      }
      List<Trip> all = withWhole(trips);
      return whole.isEmpty() ? Demand.of(all) : whole.get(0).withTrips(all);
    } catch (IllegalArgumentException e) {
      throw new InputException(files.get(files.size() - 1), String.valueOf(e.getMessage()));
    }
  }

  TripMatrix matrix() {
    return counts.unrounded(withWhole(singles));
  }

  /** Returns the trips of the whole demands, and then those of these that depart in the period. */
  private List<Trip> withWhole(List<Trip> trips) {
    List<Trip> all = new ArrayList<>();
    whole.forEach(demand -> all.addAll(demand.trips()));
    int leftOut = 0;
    for (Trip trip : trips) {
      double seconds = trip.departureSeconds();
      if (seconds >= options.beginSeconds() && seconds < options.endSeconds()) {
        all.add(trip);
      } else {
        leftOut++;
      }
    }
    if (leftOut > 0) {
      String note = "Trips left out, as they depart before the begin or from the end on: %s.";
      options.notes().accept(note.formatted(leftOut));
    }
    return all;
  }

  private static Demand upgraded(Demand demand, RoadGraph graph) {
    List<Trip> trips = demand.trips().stream().map(trip -> FormerIds.upgrade(trip, graph)).toList();
    return trips.equals(demand.trips()) ? demand : demand.withTrips(trips);
  }

  private static InputException notDemand(Path file, InputFormat format) {
    return new InputException(
        file,
        Files.isDirectory(file)
            ? "is a folder; name the file of trips in it"
            : "holds no trips but seems to be %s; are network and demand swapped?"
                .formatted(format.description));
  }
}
