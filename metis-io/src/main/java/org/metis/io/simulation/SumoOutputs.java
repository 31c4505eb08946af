package org.metis.io.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;

/** Reads what SUMO's programs wrote. */
final class SumoOutputs {
  private static final double MILLIGRAMS_PER_TONNE = 1e9;

  private SumoOutputs() {}

  static SimulationResult result(Path tripInfos, Path statistics) throws IOException {
    int vehicles = 0;
    int unfinished = 0;
    double seconds = 0;
    double milligrams = 0;
    try (XmlCursor in = open(tripInfos)) {
      while (next(in, "tripinfo")) {
        XmlElement trip = in.element();
        vehicles++;
        unfinished += trip.number("arrival") < 0 ? 1 : 0;
        seconds += trip.number("duration") + trip.number("departDelay");
        for (XmlElement emissions : trip.children("emissions")) {
          milligrams += emissions.number("CO2_abs");
        }
      }
    }
    if (vehicles == 0) {
      throw new IOException("no vehicle departs between the simulation's begin and its end");
    }
    try (XmlCursor in = open(statistics)) {
      int teleports = next(in, "teleports") ? (int) in.number("total") : 0;
      return new SimulationResult(
          vehicles, unfinished, milligrams / MILLIGRAMS_PER_TONNE, seconds / vehicles, teleports);
    }
  }

  /** Returns the edges of each vehicle in a route file, by the vehicle's id. */
  static Map<String, List<String>> routes(Path file) throws IOException {
    Map<String, List<String>> routes = new HashMap<>();
    try (XmlCursor in = open(file)) {
      while (next(in, "vehicle")) {
        XmlElement vehicle = in.element();
        for (XmlElement route : vehicle.children("route")) {
          routes.put(vehicle.required("id"), List.of(route.required("edges").split(" ")));
        }
      }
    }
    return routes;
  }

  private static XmlCursor open(Path file) throws IOException {
    if (!file.toFile().exists()) {
      throw new IOException("SUMO ended without writing its " + file.getFileName());
    }
    return XmlCursor.open(file, ReadOptions.defaults());
  }

  private static boolean next(XmlCursor in, String name) throws IOException {
    while (in.nextChildOf(XmlCursor.ROOT)) {
      if (in.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
