package org.metis.io.osm;

import java.util.Map;
import java.util.Set;

/**
 * A node on a road.
 *
 * @param direction the direction along its way that the control faces, or else empty
 */
record Point(double longitude, double latitude, Control control, String direction) {
  private static final Set<String> BARRIERS =
      Set.of(
          "block",
          "bollard",
          "bus_trap",
          "chain",
          "cycle_barrier",
          "debris",
          "fence",
          "jersey_barrier",
          "kissing_gate",
          "log",
          "motorcycle_barrier",
          "planter",
          "stile",
          "sump_buster",
          "turnstile",
          "wall");

  /** What stops or holds up a car at a node. */
  enum Control {
    NONE,
    BARRIER,
    SIGNAL,
    /** On a junction's own node it holds for every approach. */
    STOP,
    /** On a junction's own node it holds for the lesser roads. */
    GIVE_WAY
  }

  static Point of(double longitude, double latitude, Map<String, String> tags) {
    if (tags.isEmpty()) {
      return new Point(longitude, latitude, Control.NONE, "");
    }
    String direction = Tags.first(tags, "traffic_signals:direction", "direction");
    boolean known = direction.equals("forward") || direction.equals("backward");
    return new Point(longitude, latitude, control(tags), known ? direction : "");
  }

  /** Tells whether the control holds for cars that drive along its way, or else against it. */
  boolean faces(boolean forward) {
    return !direction.equals(forward ? "backward" : "forward");
  }

  private static Control control(Map<String, String> tags) {
    boolean solid = Tags.anyOf(tags, "barrier", BARRIERS) || "yes".equals(tags.get("locked"));
    if (tags.containsKey("barrier") && !Tags.admitCars(tags, !solid)) {
      return Control.BARRIER;
    }
    return switch (Tags.first(tags, "highway")) {
      case "traffic_signals" -> Control.SIGNAL;
      case "stop" -> "minor".equals(tags.get("stop")) ? Control.GIVE_WAY : Control.STOP;
      case "give_way" -> Control.GIVE_WAY;
      default -> Control.NONE;
    };
  }
}
