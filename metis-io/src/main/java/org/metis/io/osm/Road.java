package org.metis.io.osm;

import static org.metis.graph.VehicleClass.AUTHORITY;
import static org.metis.graph.VehicleClass.BUS;
import static org.metis.graph.VehicleClass.COACH;
import static org.metis.graph.VehicleClass.DELIVERY;
import static org.metis.graph.VehicleClass.EMERGENCY;
import static org.metis.graph.VehicleClass.EVEHICLE;
import static org.metis.graph.VehicleClass.HOV;
import static org.metis.graph.VehicleClass.MOTORCYCLE;
import static org.metis.graph.VehicleClass.PASSENGER;
import static org.metis.graph.VehicleClass.PRIVATE;
import static org.metis.graph.VehicleClass.TAXI;
import static org.metis.graph.VehicleClass.TRAILER;
import static org.metis.graph.VehicleClass.TRUCK;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;

/** A way that cars may drive along, with what its tags say of each direction. */
final class Road {
  private static final Access LIGHT =
      Access.of(
          PASSENGER,
          PRIVATE,
          EMERGENCY,
          AUTHORITY,
          HOV,
          TAXI,
          BUS,
          COACH,
          DELIVERY,
          MOTORCYCLE,
          EVEHICLE);
  private static final Access LIGHT_AND_HEAVY = LIGHT.or(Access.of(TRUCK, TRAILER));
  private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) *(mph|knots)?");
  private static final Pattern ZONE = Pattern.compile("[A-Z]{2}:zone:?(\\d\\d)");
  private static final Pattern LANES = Pattern.compile("[1-9]\\d?(?!\\d)");
  private static final Set<String> NO = Set.of("no", "private");
  private static final Set<String> ROUGH_TRACKS = Set.of("grade4", "grade5");
  private static final double WALKING_KMH = 5;
  private static final double URBAN_KMH = 50;
  private static final double RURAL_KMH = 80;
  private static final double UNLIMITED_KMH = 130;

  final long id;
  final long[] nodes;
  final Highway kind;
  final boolean isRoundabout;
  final Access access;
  final @Nullable Direction forward;
  final @Nullable Direction backward;

  /** One direction of travel. Its speed is assumed unless it is tagged. */
  record Direction(double metresPerSecond, boolean isSpeedTagged, int lanes) {}

  Road(long id, long[] nodes, Highway kind, Map<String, String> tags) {
    this.id = id;
    this.nodes = nodes;
    this.kind = kind;
    isRoundabout = "roundabout".equals(tags.get("junction"));
    access = Tags.anyOf(tags, "hgv", NO) ? LIGHT : LIGHT_AND_HEAVY;
    String oneway = oneway(tags);
    boolean along = !oneway.equals("-1") && isOpen(tags, "forward");
    boolean against = !oneway.equals("yes") && isOpen(tags, "backward");
    forward = along ? direction(tags, "forward", against) : null;
    backward = against ? direction(tags, "backward", along) : null;
  }

  /** Tells whether a way of a kind built for cars is open to them. */
  static boolean isOpen(Map<String, String> tags) {
    boolean unfit =
        "emergency_access".equals(tags.get("service"))
            || ("track".equals(tags.get("highway")) && Tags.anyOf(tags, "tracktype", ROUGH_TRACKS));
    // Which way a reversible road runs depends on the hour, so neither is safe.
    return Tags.admitCars(tags, !unfit)
        && !"yes".equals(tags.get("impassable"))
        && !"reversible".equals(tags.get("oneway"));
  }

  private static boolean isOpen(Map<String, String> tags, String side) {
    return !NO.contains(
        Tags.first(tags, "motorcar:" + side, "motor_vehicle:" + side, "vehicle:" + side));
  }

  private String oneway(Map<String, String> tags) {
    boolean implied =
        isRoundabout || "circular".equals(tags.get("junction")) || kind == Highway.MOTORWAY;
    return switch (Tags.first(
        tags, "oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway")) {
      case "yes", "true", "1" -> "yes";
      case "-1", "reverse" -> "-1";
      case "no", "false", "0", "alternating" -> "no";
      default -> implied || kind == Highway.MOTORWAY_LINK ? "yes" : "no";
    };
  }

  private Direction direction(Map<String, String> tags, String side, boolean twoWay) {
    double tagged = kilometresPerHour(Tags.first(tags, "maxspeed:" + side, "maxspeed"));
    boolean isTagged = tagged >= WALKING_KMH;
    return new Direction(
        (isTagged ? tagged : kind.kilometresPerHour) / 3.6, isTagged, lanes(tags, side, twoWay));
  }

  /** Returns a limit, or 0 if the text gives none. Of several, the first counts. */
  private static double kilometresPerHour(String text) {
    Matcher number = SPEED.matcher(text);
    if (number.lookingAt()) {
      double unit = number.group(2) == null ? 1 : number.group(2).equals("mph") ? 1.609344 : 1.852;
      return Double.parseDouble(number.group(1)) * unit;
    }
    Matcher zone = ZONE.matcher(text);
    if (zone.matches()) {
      return Double.parseDouble(zone.group(1));
    }
    return switch (text.substring(text.indexOf(':') + 1)) {
      case "walk" -> WALKING_KMH;
      case "urban" -> URBAN_KMH;
      case "rural" -> RURAL_KMH;
      case "none" -> UNLIMITED_KMH;
      default -> 0;
    };
  }

  private int lanes(Map<String, String> tags, String side, boolean twoWay) {
    int own = count(tags, "lanes:" + side);
    int total = count(tags, "lanes");
    if (own > 0) {
      return own;
    }
    if (total == 0) {
      return twoWay ? 1 : kind.lanesEachWay;
    }
    int opposite = count(tags, side.equals("forward") ? "lanes:backward" : "lanes:forward");
    return twoWay ? Math.max(1, opposite > 0 ? total - opposite : total / 2) : total;
  }

  private static int count(Map<String, String> tags, String key) {
    Matcher number = LANES.matcher(Tags.first(tags, key));
    return number.lookingAt() ? Integer.parseInt(number.group()) : 0;
  }
}
