package org.metis.io.matsim;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.MovedPoints;
import org.metis.io.internal.XmlElement;
import org.metis.io.place.Point;
import org.metis.io.place.Snap;
import org.metis.io.place.Snapper;

/** Finds the link of each activity: the one that it names, or the nearest to its coordinates. */
final class Activities {
  private final RoadGraph graph;
  private final ReadOptions options;
  private final double maxMetres;
  private final MovedPoints moved;
  private @Nullable Snapper snapper;
  private @Nullable Coordinates ofPlans;
  private @Nullable Coordinates ofNetwork;

  Activities(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    // MATSim takes the nearest link however far it is, and plans rely on that.
    boolean isLimited = options.snapMetres() != ReadOptions.defaults().snapMetres();
    maxMetres = isLimited ? options.snapMetres() : Double.POSITIVE_INFINITY;
    moved = new MovedPoints(maxMetres);
  }

  static boolean isActivity(String elementName) {
    return elementName.equals("act") || elementName.equals("activity");
  }

  /** Converts coordinates from now on, if the plans' system and the network's are known. */
  void declare(@Nullable String coordinateSystem) {
    Optional<Coordinates> network = Coordinates.of(graph);
    Optional<Coordinates> plans =
        network.flatMap(unused -> CoordinateSystem.named(coordinateSystem, options));
    if (plans.isPresent() && !plans.get().projection().equals(network.orElseThrow().projection())) {
      ofPlans = plans.get();
      ofNetwork = network.orElseThrow();
    }
  }

  /** Returns the place of an activity, for a vehicle that must both reach it and leave it. */
  Place place(XmlElement activity, VehicleClass vehicleClass) throws InputException {
    if (activity.has("link")) {
      return Place.edge(activity.required("link"));
    }
    if (!activity.has("x") && !activity.has("y")) {
      throw activity.error("needs a link, or x and y; a file of facilities is not read");
    }
    if (!graph.hasCoordinates()) {
      throw activity.error("needs a link, since the network has no coordinates");
    }
    double[] point = {activity.number("x"), activity.number("y")};
    if (ofPlans != null && ofNetwork != null) {
      double[] degrees = ofPlans.toLonLat(point[0], point[1]);
      point = ofNetwork.toMetres(degrees[0], degrees[1]);
    }
    if (!Double.isFinite(point[0] + point[1])) {
      throw activity.error("lies outside the plans' coordinate system");
    }
    if (snapper == null) {
      snapper = Snapper.on(graph).withMaxMetres(maxMetres);
    }
    Snap snap = snapper.snap(Point.metres(point[0], point[1]), vehicleClass, Snapper.Role.WAYPOINT);
    moved.add(snap.isOnRoad(), snap.movedMetres());
    return snap.isOnRoad() ? Place.edge(graph.edgeId(snap.edge())) : snap.position().place();
  }

  void report() {
    moved.summary().ifPresent(options.notes());
    if (snapper != null && !options.linkActivities()) {
      options
          .notes()
          .accept(
              "Some activities have no link, and MATSim routes such plans anew; --link-activities"
                  + " writes the links that the routes use.");
    }
  }
}
