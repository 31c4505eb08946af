package org.metis.io.osm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.graph.Movement;
import org.metis.io.geo.Lines;
import org.metis.io.osm.Point.Control;
import org.metis.io.planning.AssumedMovements;

/** Finds the signal, sign or roundabout that a car meets at the end of each link. */
final class Controls {
  /** Signals and signs are often drawn at the stop line, up to this far before their junction. */
  private static final double APPROACH_METRES = 40;

  private static final Movement STOP = Movement.UNKNOWN.withStopSign();

  /** Lights with no cross traffic, which are taken to stop cars only briefly for walkers. */
  private static final Movement CROSSING = Movement.UNKNOWN.withSignal(0.9, 90);

  private static final Movement IN_ROUNDABOUT = AssumedMovements.PRIORITY.withoutKeepingClear();

  /** netconvert lets a driver see into a roundabout from 9 m. */
  private static final Movement INTO_ROUNDABOUT = AssumedMovements.YIELD.withSightMetres(9);

  private final Streets streets;
  private final Map<Link, Control> controls = new HashMap<>();

  Controls(Streets streets) {
    this.streets = streets;
    streets.links.forEach(link -> controls.computeIfAbsent(link.stretch, this::find));
  }

  /** Returns what is known of all turns out of a link. */
  Movement movement(Link piece) {
    Link link = piece.stretch;
    if (piece.to() != link.to()) {
      return AssumedMovements.PRIORITY; // Only a cycleway, a bus road or the like crosses here.
    }
    Control own = controls.get(link);
    if (own == Control.SIGNAL) {
      if (isInsideSignalledJunction(link)) {
        return AssumedMovements.PRIORITY;
      }
      return isAtJunction(link) ? AssumedMovements.SIGNAL : CROSSING;
    }
    List<Link> approaches = streets.entering.get(link.to());
    if (own == Control.STOP || own == Control.MINOR_STOP) {
      return STOP;
    }
    if (own != Control.NONE || (!link.way.road.isCarRoad && isLesserRoad(link))) {
      return AssumedMovements.YIELD;
    }
    if (approaches.stream().anyMatch(other -> other.way.road.isRoundabout)) {
      return link.way.road.isRoundabout ? IN_ROUNDABOUT : INTO_ROUNDABOUT;
    }
    return Movement.UNKNOWN; // On the main road, a left turn must still wait for oncoming cars.
  }

  /** A way may end at the stop line, a little before its junction. */
  private boolean isAtJunction(Link link) {
    return streets.extract.isCarJunction(link.to())
        || streets.leaving.get(link.to()).stream()
            .map(next -> next.stretch)
            .anyMatch(
                next ->
                    next.direction.admitsCars()
                        && !next.isReverseOf(link)
                        && Lines.length(next.shape) <= APPROACH_METRES
                        && streets.extract.isCarJunction(next.to()));
  }

  /** Where dual carriageways cross, one set of lights is drawn on several nodes. */
  private boolean isInsideSignalledJunction(Link link) {
    return Lines.length(link.shape) <= APPROACH_METRES
        && streets.entering.get(link.from()).stream()
            .filter(before -> before.direction.admitsCars())
            .map(before -> before.stretch)
            .anyMatch(
                before -> !before.isReverseOf(link) && controls.get(before) == Control.SIGNAL);
  }

  private Control find(Link link) {
    Point end = streets.extract.points.get(link.to());
    boolean isForLesser = end.control() == Control.GIVE_WAY || end.control() == Control.MINOR_STOP;
    boolean holds =
        streets.extract.isCarJunction(link.to())
            ? !isForLesser || isLesserRoad(link)
            : end.faces(link.isForward);
    return regulates(end) && holds ? end.control() : onApproach(link);
  }

  private Control onApproach(Link link) {
    double length = Lines.length(link.shape);
    boolean twoWay = link.way.road.isTwoWayForCars();
    double metres = 0;
    for (int i = link.nodes.length - 2; i > 0; i--) {
      metres += Lines.length(Arrays.copyOfRange(link.shape, 2 * i, 2 * i + 4));
      Point point = streets.extract.points.get(link.nodes[i]);
      // With no direction, a sign on a two-way road belongs to the nearer junction.
      boolean facing =
          (twoWay && point.direction().isEmpty())
              ? metres <= length / 2
              : point.faces(link.isForward);
      if (metres <= APPROACH_METRES && regulates(point) && facing) {
        return point.control();
      }
    }
    return Control.NONE;
  }

  private boolean isLesserRoad(Link link) {
    return streets.entering.get(link.to()).stream()
        .anyMatch(other -> other.way.road.kind.compareTo(link.way.road.kind) < 0);
  }

  private static boolean regulates(Point point) {
    return point.control() != Control.NONE;
  }
}
