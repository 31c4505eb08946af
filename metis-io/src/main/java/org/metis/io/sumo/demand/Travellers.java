package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.demand.UnreadElements.Traveller;

/** Persons and containers. SUMO routes them itself, so they are only checked and put in order. */
final class Travellers {
  private final RoadGraph graph;
  private final ReadOptions options;
  private final BadElements bad;
  private final List<Traveller> kept = new ArrayList<>();
  private final Map<String, Double> firstRideSeconds = new HashMap<>();
  private @Nullable Footways footways;

  Travellers(RoadGraph graph, ReadOptions options, BadElements bad) {
    this.graph = graph;
    this.bad = bad;
    this.options = options;
  }

  /**
   * Adds a person, a container or a flow of them.
   *
   * @param vehicleSeconds when the last vehicle departs, in which a triggered one starts
   */
  void add(XmlElement element, double vehicleSeconds) throws InputException {
    bad.foresee("plans", () -> footways().check(element));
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

  private Footways footways() {
    if (footways == null) {
      footways = new Footways(graph);
    }
    return footways;
  }

  /** Refuses duarouter's options for persons, if one is left whose way they would change. */
  private void checkOptions(XmlElement traveller) throws InputException {
    try {
      if (!traveller.children("personTrip").isEmpty()) {
        options.duarouter().checkNoneForPersons();
      }
    } catch (IllegalArgumentException e) {
      throw traveller.error("has a personTrip, so " + e.getMessage());
    }
  }

  List<Traveller> sorted() throws InputException {
    for (Traveller traveller : kept) {
      checkOptions(traveller.element());
    }
    return kept.stream().sorted(Comparator.comparingDouble(Traveller::seconds)).toList();
  }
}
