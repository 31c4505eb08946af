package org.metis.io.osm;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node on a road or a shore.
 *
 * @param direction the direction along its way that the control faces, or else empty
 */
record Point(
    double longitude,
    double latitude,
    Control control,
    String direction,
    @Nullable Barrier barrier) {
  /** Lights that hold nobody up on an ordinary day. */
  private static final Set<String> IDLE_SIGNALS = Set.of("blinker", "blink_mode", "emergency");

  /** What holds up a car at a node. */
  enum Control {
    NONE,
    SIGNAL,
    /** On a junction's own node it holds for every approach. */
    STOP,
    /** On a junction's own node it holds for the lesser roads. */
    MINOR_STOP,
    /** On a junction's own node it holds for the lesser roads. */
    GIVE_WAY,
    /** Every approach gives way. */
    MINI_ROUNDABOUT
  }

  static Point of(double longitude, double latitude, Map<String, String> tags) {
    if (tags.isEmpty()) {
      return new Point(longitude, latitude, Control.NONE, "", null);
    }
    String direction = Tags.first(tags, "traffic_signals:direction", "direction");
    boolean known = direction.equals("forward") || direction.equals("backward");
    return new Point(longitude, latitude, control(tags), known ? direction : "", Barrier.of(tags));
  }

  /** Tells whether the control holds for cars that drive along its way, or else against it. */
  boolean faces(boolean forward) {
    return !direction.equals(forward ? "backward" : "forward");
  }

  private static Control control(Map<String, String> tags) {
    return switch (Tags.first(tags, "highway")) {
      case "traffic_signals" ->
          Tags.anyOf(tags, "traffic_signals", IDLE_SIGNALS) ? Control.NONE : Control.SIGNAL;
      case "stop" -> "minor".equals(tags.get("stop")) ? Control.MINOR_STOP : Control.STOP;
      case "give_way" -> Control.GIVE_WAY;
      case "mini_roundabout" -> Control.MINI_ROUNDABOUT;
      default -> Control.NONE;
    };
  }
}
