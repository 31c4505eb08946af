package org.metis.io.matsim;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/**
 * Reads MATSim's plans of version 4 to 6. Each leg of a named mode in a person's selected plan
 * becomes a trip, called after the person and the leg's place in the plan: {@code 17_0}, {@code
 * 17_1}. It runs from the end of one activity's link to the end of the next one's.
 */
public final class MatsimPlansReader {
  /** Real files have a dozen. */
  private static final int MOST_MODES_NAMED = 30;

  private final PlannedLeg.Source source;
  private final RoadGraph graph;
  private final ReadOptions options;
  private final boolean listsNodes;
  private final Modes modes;
  private final Activities activities;
  private final Router router;
  private final EdgeWeights freeFlow;
  private final List<Trip> trips = new ArrayList<>();
  private final Set<String> persons = new HashSet<>();
  private final Map<String, Integer> otherLegs = new TreeMap<>();
  private int stepsSoFar;
  private int untimedLegs;

  private MatsimPlansReader(PlannedLeg.Source source, RoadGraph graph, boolean listsNodes)
      throws InputException {
    this.source = source;
    this.graph = graph;
    this.listsNodes = listsNodes;
    options = source.options();
    modes = new Modes(source.file(), options);
    activities = new Activities(graph, options);
    router = Router.on(graph);
    freeFlow = EdgeWeights.freeFlow(graph);
  }

  /** Returns the trips, which are free of the routes that their legs came with. */
  public static List<Trip> read(Path file, RoadGraph graph, ReadOptions options)
      throws IOException {
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      var source = PlannedLeg.Source.of(file, options);
      var reader = new MatsimPlansReader(source, graph, xml.name().equals("plans"));
      while (xml.nextChildOf(XmlCursor.ROOT)) {
        switch (xml.name()) {
          case "attributes" ->
              reader.activities.declare(
                  MatsimValues.named(xml.element(), MatsimValues.COORDINATE_SYSTEM));
          case "person" -> reader.readPerson(xml.element());
          default -> throw xml.error("has no place in MATSim's plans, which list <person>s");
        }
      }
      reader.report();
      return reader.trips;
    }
  }

  /** Fixes each trip that was read from a leg to the route that the leg came with, if any. */
  public static Demand withGivenRoutes(Demand demand) {
    if (!MatsimPlansWriter.suits(demand)) {
      return demand;
    }
    return demand.withTrips(
        demand.trips().stream()
            .map(
                trip ->
                    trip.attachment(PlannedLeg.class)
                        .map(PlannedLeg::givenRoute)
                        .filter(links -> !links.isEmpty())
                        .map(trip::withFixedRoute)
                        .orElse(trip))
            .toList());
  }

  private void readPerson(XmlElement person) throws InputException {
    String id = person.required("id");
    if (!persons.add(id)) {
      throw person.error("is defined twice; give each person an id of their own");
    }
    List<XmlElement> plans = person.children("plan");
    int selected =
        Math.max(0, Iterables.indexOf(plans, plan -> "yes".equals(plan.attribute("selected"))));
    for (int i = 0; i < plans.size(); i++) {
      if (i == selected) {
        readPlan(id, plans.get(i));
      }
      stepsSoFar += plans.get(i).children().size();
    }
    if (trips.size() > options.limit(Limit.TRIPS)) {
      throw person.error("brings the number of trips " + InputFiles.beyond(Limit.TRIPS, options));
    }
  }

  private void readPlan(String person, XmlElement plan) {
    var day = new Day(plan, this::freeFlowSeconds);
    for (int i = 0; i < day.legCount(); i++) {
      String mode = day.leg(i).attribute("mode", "").strip();
      if (options.modes().contains(mode)) {
        trips.add(trip(person + "_" + i, day, i, requireNonNull(modes.classOf(mode))));
      } else if (otherLegs.size() < MOST_MODES_NAMED || otherLegs.containsKey(mode)) {
        otherLegs.merge(mode, 1, Integer::sum);
      }
    }
  }

  /** A leg with a fault becomes a trip that has no route and says why, and stays as it is. */
  private Trip trip(String id, Day day, int leg, VehicleClass vehicleClass) {
    Trip trip;
    List<String> given = List.of();
    try {
      Place origin = activities.place(day.activityBefore(leg), vehicleClass);
      Place destination = activities.place(day.activityAfter(leg), vehicleClass);
      trip = Trip.of(id, day.departureSeconds(leg), atEndOf(origin), Position.of(destination));
      for (XmlElement route : day.leg(leg).children("route")) {
        given =
            listsNodes
                ? GivenRoutes.ofNodes(route, origin, destination, graph)
                : GivenRoutes.ofLinks(route);
      }
    } catch (InputException e) {
      Place unknown = Place.unknown(String.valueOf(e.getMessage()));
      trip = Trip.of(id, options.beginSeconds(), unknown, unknown);
    }
    trip =
        trip.withVehicle(Vehicle.typical(vehicleClass))
            .withAttachment(new PlannedLeg(source, stepsSoFar + day.step(leg), given));
    day.remember(leg, trip);
    return trip;
  }

  private Position atEndOf(Place place) {
    return place instanceof Place.OnEdge on && graph.edgeIndex(on.id()) != RoadGraph.ABSENT
        ? Position.on(on.id(), graph.lengthMetres(graph.edgeIndex(on.id())))
        : Position.of(place);
  }

  private double freeFlowSeconds(Optional<Trip> trip) {
    untimedLegs++;
    return trip.flatMap(known -> router.cheapest(known, freeFlow).map(known::freeFlowSeconds))
        .orElse(0.0);
  }

  private void report() throws InputException {
    if (trips.isEmpty() && !otherLegs.isEmpty()) {
      throw new InputException(
          source.file(),
          "has no leg of the modes %s, but has these: %s; name those to route with --modes"
              .formatted(new TreeSet<>(options.modes()), otherLegs));
    }
    if (!otherLegs.isEmpty()) {
      options.notes().accept("Legs left as they are, since --modes omits them: " + otherLegs + ".");
    }
    if (untimedLegs > 0) {
      options
          .notes()
          .accept(
              "Legs that lack a needed trav_time: %s. Routed ones count at free flow, others as 0 s."
                  .formatted(untimedLegs));
    }
    activities.report();
  }
}
