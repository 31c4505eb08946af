package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.JsonFiles;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Matrices.Period;

/**
 * Reads route files, matrices and the JSON demand of the paper's authors, told apart by content.
 * What routing has no use for travels as attachments to {@link SumoRouteWriter}.
 */
public final class SumoDemandReader {
  /** SUMO takes any root. Under others than these, a file must show some demand to be believed. */
  private static final Set<String> USUAL_ROOTS = Set.of("routes", "additional");

  private static final Set<String> VEHICLES = Set.of("trip", "vehicle", "flow");

  private final RoadGraph graph;
  private final ReadOptions options;
  private final Vehicles vehicles;
  private final TripList trips;
  private final Travellers travellers;
  private final Matrices matrices;
  private final List<XmlElement> uninterpreted = new ArrayList<>();
  private double lastDepartureSeconds;
  private boolean usualRoot;
  private boolean sawOwn;
  private boolean sawForeign;

  private SumoDemandReader(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    vehicles = new Vehicles(graph, options);
    trips = new TripList(options);
    travellers = new Travellers(options);
    matrices = new Matrices(vehicles, trips, options);
    lastDepartureSeconds = options.beginSeconds();
  }

  /** Reads files as one demand, with the definitions in the options' additional files. */
  public static Demand read(List<Path> files, RoadGraph graph, ReadOptions options)
      throws IOException {
    var reader = new SumoDemandReader(graph, options);
    for (Path file : options.additionalFiles()) {
      SumoFiles.walk(file, options, reader::readAdditional);
    }
    for (Path file : files) {
      String head = InputFiles.head(file, options);
      if (head.startsWith("$") || head.startsWith("*")) {
        VisumMatrix.read(file, options, reader.matrices);
      } else if (JsonFiles.looksLikeJson(head)) {
        JsonDemand.read(file, options, reader::addVehicle);
      } else {
        reader.readRouteFile(file);
      }
    }
    return reader.finish();
  }

  private void readAdditional(XmlCursor xml) throws InputException {
    if (VEHICLES.contains(xml.name())) {
      String note = "%s has vehicles, which are left for SUMO to load; -r would assign them.";
      options.notes().accept(note.formatted(xml.file()));
    } else {
      define(xml, false);
    }
  }

  private void readRouteFile(Path file) throws IOException {
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      String root = xml.name();
      if (root.equals("net")) {
        throw xml.error("begins a network, not a demand; are the arguments swapped?");
      }
      usualRoot = USUAL_ROOTS.contains(root);
      sawOwn = false;
      sawForeign = false;
      SumoFiles.walk(xml, options, this::readTopLevel);
      if (sawForeign && !sawOwn) {
        throw new InputException(
            file, "has no trips, vehicles, flows or matrix under <" + root + ">; is it a demand?");
      }
    }
  }

  private void readTopLevel(XmlCursor xml) throws InputException {
    if (!xml.name().equals("interval")) {
      readDemand(xml, null);
      return;
    }
    var period =
        new Period(
            Values.seconds(xml, "begin"), Values.seconds(xml, "end"), xml.attribute("id", ""));
    if (period.endSeconds() < period.beginSeconds()) {
      throw xml.invalid("end", "no earlier than its begin");
    }
    for (int parent = xml.depth(); xml.nextChildOf(parent); ) {
      readDemand(xml, period);
    }
  }

  private void readDemand(XmlCursor xml, @Nullable Period interval) throws InputException {
    switch (xml.name()) {
      case "trip", "vehicle" -> addVehicle(xml.element());
      case "flow" -> addFlow(within(interval, xml.element()));
      case "person", "container" -> travellers.add(xml.element(), lastDepartureSeconds);
      case "personFlow", "containerFlow" ->
          travellers.add(within(interval, xml.element()), lastDepartureSeconds);
      case "tazRelation" -> {
        if (interval == null) {
          throw xml.error("must lie in an <interval> with a begin and an end");
        }
        double count = xml.amount("count");
        matrices.add(xml.element(), count, interval);
      }
      default -> {
        if (!define(xml, true)) {
          passOn(xml);
          return;
        }
      }
    }
    sawOwn = true;
  }

  private void passOn(XmlCursor xml) throws InputException {
    if (usualRoot) {
      options.notes().accept(xml.file() + " has <" + xml.name() + ">, which is passed on unread.");
      uninterpreted.add(xml.element());
    } else {
      sawForeign = true;
    }
  }

  /** Returns false if the element is no definition. */
  private boolean define(XmlCursor xml, boolean inRouteFile) throws InputException {
    switch (xml.name()) {
      case "vType", "vTypeDistribution" -> vehicles.types.define(xml.element(), inRouteFile);
      case "route", "routeDistribution" -> vehicles.routes.define(xml.element(), inRouteFile);
      case "taz" ->
          vehicles.places.define(
              Districts.read(
                  xml.element(), id -> graph.edgeIndex(id) != RoadGraph.ABSENT, options));
      default -> {
        if (!Stops.KINDS.contains(xml.name())) {
          return false;
        }
        XmlElement place = xml.element();
        vehicles.stops.define(place);
        if (inRouteFile) {
          uninterpreted.add(place);
        }
      }
    }
    return true;
  }

  /** Gives a flow its interval's times. One with a number and a rate must have no end. */
  private static XmlElement within(@Nullable Period interval, XmlElement flow) {
    if (interval == null) {
      return flow;
    }
    XmlElement begun =
        flow.has("begin") ? flow : flow.with("begin", SumoTime.format(interval.beginSeconds()));
    return flow.has("end") || Flow.endsByNumber(flow)
        ? begun
        : begun.with("end", SumoTime.format(interval.endSeconds()));
  }

  private void addVehicle(XmlElement element) throws InputException {
    String id = element.required("id");
    trips.announce(element, 1);
    if (Departures.isTrigger(element.required("depart"))) {
      trips.postpone(() -> add(element, id, travellers.triggerSeconds(element), 0));
      return;
    }
    double seconds = Departures.seconds(element, "depart", options);
    lastDepartureSeconds = seconds;
    if (vehicles.isReady(element)) {
      add(element, id, seconds, 0);
    } else {
      trips.postpone(() -> add(element, id, seconds, 0));
    }
  }

  private void addFlow(XmlElement element) throws InputException {
    String id = element.required("id");
    var flow = new Flow(element, options);
    trips.announce(element, flow.expectedCount());
    trips.postpone(
        () ->
            flow.forEach(
                vehicles.randomFor(id),
                (index, seconds, later) -> add(element, id + "." + index, seconds, later)));
  }

  private void add(XmlElement element, String id, double seconds, double laterSeconds)
      throws InputException {
    if (trips.admits(seconds)) {
      trips.add(element, vehicles.trip(element, id, seconds, laterSeconds));
    }
  }

  private Demand finish() throws InputException {
    Demand demand = Demand.of(trips.finish());
    vehicles.places.report();
    List<Extras.Traveller> sorted = travellers.sorted();
    List<XmlElement> definitions = new ArrayList<>(vehicles.types.toWrite());
    definitions.addAll(vehicles.routes.namedBy(sorted));
    definitions.addAll(uninterpreted);
    return demand.withAttachment(new Extras(List.copyOf(definitions), sorted));
  }
}
