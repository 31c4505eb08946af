package org.metis.io.sumo.demand;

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
import org.metis.io.sumo.SumoFiles;
import org.metis.io.sumo.SumoTime;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.additional.Districts;
import org.metis.io.sumo.demand.MatrixCells.Period;

/**
 * Reads route files, matrices and the JSON demand of the paper's authors, told apart by content.
 * What routing has no use for travels as attachments to the writer.
 */
public final class SumoDemandReader {
  /** SUMO takes any root. Under others than these, a file must show some demand to be believed. */
  private static final Set<String> USUAL_ROOTS = Set.of("routes", "additional");

  private static final Set<String> VEHICLES = Set.of("trip", "vehicle", "flow");

  private static final Set<String> DEFINITIONS =
      Set.of("vType", "vTypeDistribution", "route", "routeDistribution", "taz");
  private static final Set<String> OTHER_DEMAND =
      Set.of("person", "container", "personFlow", "containerFlow", "tazRelation");

  private final RoadGraph graph;
  private final ReadOptions options;
  private final Vehicles vehicles;
  private final BadElements bad;
  private final TripList trips;
  private final Travellers travellers;
  private final MatrixCells matrices;
  private final List<XmlElement> uninterpreted = new ArrayList<>();
  private double lastDepartureSeconds;
  private boolean usualRoot;
  private boolean sawOwn;
  private boolean sawForeign;

  private SumoDemandReader(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    vehicles = new Vehicles(graph, options);
    bad = new BadElements(options);
    trips = new TripList(options, bad);
    travellers = new Travellers(graph, options, bad);
    matrices = new MatrixCells(vehicles, trips, options);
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
        JsonDemand.read(file, options, trip -> reader.bad.attempt(() -> reader.addVehicle(trip)));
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
    } else if (DEFINITIONS.contains(xml.name()) || Stops.KINDS.contains(xml.name())) {
      XmlElement element = xml.element();
      bad.attempt(() -> define(element, false));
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
    String name = xml.name();
    if (VEHICLES.contains(name)
        || DEFINITIONS.contains(name)
        || OTHER_DEMAND.contains(name)
        || Stops.KINDS.contains(name)) {
      sawOwn = true;
      XmlElement element = xml.element();
      bad.attempt(() -> add(element, interval));
    } else {
      passOn(xml);
    }
  }

  private void add(XmlElement element, @Nullable Period interval) throws InputException {
    if (VEHICLES.contains(element.name())) {
      bad.foresee("vehicles", () -> EntryAttributes.check(element));
    }
    switch (element.name()) {
      case "trip", "vehicle" -> addVehicle(element);
      case "flow" -> addFlow(within(interval, element));
      case "person", "container" -> travellers.add(element, lastDepartureSeconds);
      case "personFlow", "containerFlow" ->
          travellers.add(within(interval, element), lastDepartureSeconds);
      case "tazRelation" -> {
        if (interval == null) {
          throw element.error("must lie in an <interval> with a begin and an end");
        }
        matrices.add(element, element.amount("count"), interval);
      }
      default -> define(element, true);
    }
  }

  private void passOn(XmlCursor xml) throws InputException {
    if (usualRoot) {
      options.notes().accept(xml.file() + " has <" + xml.name() + ">, which is passed on unread.");
      uninterpreted.add(xml.element());
    } else {
      sawForeign = true;
    }
  }

  private void define(XmlElement element, boolean inRouteFile) throws InputException {
    switch (element.name()) {
      case "vType", "vTypeDistribution" -> vehicles.types.define(element, inRouteFile);
      case "route", "routeDistribution" -> vehicles.routes.define(element, inRouteFile);
      case "taz" ->
          vehicles.places.define(
              Districts.read(element, id -> graph.edgeIndex(id) != RoadGraph.ABSENT, options));
      default -> {
        vehicles.stops.define(element);
        if (inRouteFile) {
          uninterpreted.add(element);
        }
      }
    }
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
    if (Departures.isTrigger(element.attribute("begin", ""))) {
      // Riders decide when its vehicles leave, and how many do, so one stands for them all.
      trips.announce(element, 1);
      trips.postpone(() -> keepFlow(element, travellers.triggerSeconds(element), null));
      return;
    }
    var flow = new Flow(element, options);
    trips.announce(element, flow.expectedCount());
    if (options.duarouter().isOn("keep-flows")) {
      trips.postpone(() -> keepFlow(element, flow.beginSeconds(), flow));
    } else {
      trips.postpone(
          () ->
              flow.forEach(
                  vehicles.randomFor(id),
                  (index, seconds, later) -> add(element, id + "." + index, seconds, later)));
    }
  }

  /** Adds a flow's vehicles for the strategy to route, marked so that the flow is written whole. */
  private void keepFlow(XmlElement element, double beginSeconds, @Nullable Flow flow)
      throws InputException {
    String id = element.required("id");
    var kept = new KeptFlow(id, beginSeconds, Flow.timing(element, options));
    List<Double> departures = new ArrayList<>();
    if (flow != null) {
      flow.forEach(vehicles.randomFor(id), (index, seconds, later) -> departures.add(seconds));
    }
    // SUMO's own chance may yet give it vehicles.
    if (departures.isEmpty() && (flow == null || flow.expectedCount() > 0)) {
      departures.add(beginSeconds);
    }
    departures.removeIf(seconds -> !trips.admits(seconds));
    for (int index = 0; index < departures.size(); index++) {
      double seconds = departures.get(index);
      trips.add(
          element,
          id + "." + index,
          own ->
              vehicles.trips(element, own, beginSeconds, 0).stream()
                  .map(trip -> trip.withDepartureSeconds(seconds).withAttachment(kept))
                  .toList());
    }
  }

  private void add(XmlElement element, String id, double seconds, double laterSeconds)
      throws InputException {
    if (trips.admits(seconds)) {
      trips.add(element, id, own -> vehicles.trips(element, own, seconds, laterSeconds));
    }
  }

  private Demand finish() throws InputException {
    Demand demand = Demand.of(trips.finish());
    vehicles.report();
    bad.report();
    List<UnreadElements.Traveller> sorted = travellers.sorted();
    List<XmlElement> definitions = new ArrayList<>(vehicles.routes.namedBy(sorted));
    definitions.addAll(uninterpreted);
    return demand.withAttachment(
        new UnreadElements(vehicles.types.definitions(), List.copyOf(definitions), sorted));
  }
}
