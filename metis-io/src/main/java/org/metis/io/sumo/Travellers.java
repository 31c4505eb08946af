package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Extras.Traveller;

/** Persons and containers. SUMO routes them itself, so they only need their place in time. */
final class Travellers {
  private final ReadOptions options;
  private final List<Traveller> kept = new ArrayList<>();
  private final Map<String, Double> firstRideSeconds = new HashMap<>();

  Travellers(ReadOptions options) {
    this.options = options;
  }

  /**
   * Adds a person, a container or a flow of them.
   *
   * @param vehicleSeconds when the last vehicle departs, in which a triggered one starts
   */
  void add(XmlElement element, double vehicleSeconds) throws InputException {
    boolean flow = element.name().endsWith("Flow");
    String attribute = flow ? "begin" : "depart";
    double seconds = options.beginSeconds();
    boolean triggered = Departures.isTrigger(element.attribute(attribute, ""));
    if (triggered) {
      seconds = vehicleSeconds;
    } else if (!flow || element.has(attribute)) {
      seconds = Departures.seconds(element, attribute, options);
    }
    // As from duarouter, early ones stay; but not those whose vehicle is left out.
    if (triggered ? Departures.isWanted(seconds, options) : seconds < options.endSeconds()) {
      kept.add(new Traveller(seconds, element));
    } else {
      options.notes().accept("Persons and containers outside the begin and the end are left out.");
    }
    for (XmlElement stage : element.children()) {
      for (String line : Values.words(stage.attribute("lines", ""))) {
        firstRideSeconds.merge(line, Math.max(seconds, options.beginSeconds()), Math::min);
      }
    }
  }

  /** Returns when a triggered vehicle must be there: with its first rider, or from the begin. */
  double triggerSeconds(XmlElement vehicle) throws InputException {
    double byLine =
        firstRideSeconds.getOrDefault(vehicle.attribute("line", ""), options.beginSeconds());
    return firstRideSeconds.getOrDefault(vehicle.required("id"), byLine);
  }

  List<Traveller> sorted() {
    return kept.stream().sorted(Comparator.comparingDouble(Traveller::seconds)).toList();
  }
}
