package org.metis.io.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.EdgeRule;
import org.metis.graph.VehicleClass;

/** What a way's tags say of each direction. Ways whose tags say the same share one. */
final class Road {
  static final String FORWARD = ":forward";
  static final String BACKWARD = ":backward";

  private static final Set<String> ROUGH_TRACKS = Set.of("grade4", "grade5");

  /** How the keys that are read begin, apart from those of the modes. */
  private static final List<String> READ_KEYS =
      List.of(
          "highway",
          "route",
          "duration",
          "area",
          "junction",
          "oneway",
          "max",
          "zone:",
          "source:maxspeed",
          "lanes",
          "turn:lanes",
          "busway",
          "cycleway",
          "service",
          "tracktype",
          "impassable",
          "motorroad",
          "tunnel",
          "bridge");

  final Highway kind;
  final boolean isRoundabout;
  final boolean allowsStopping;

  /** Whether it is built for cars and open to them, so that it counts in the numbers of edges. */
  final boolean isCarRoad;

  /** A ferry's time from end to end, or 0. */
  final double durationSeconds;

  final @Nullable Direction forward;
  final @Nullable Direction backward;

  /** One direction of travel. Its speed is assumed unless it is tagged. */
  record Direction(
      Access access,
      List<EdgeRule> rules,
      double metresPerSecond,
      boolean isSpeedTagged,
      Lanes lanes) {
    boolean admitsCars() {
      return access.allows(VehicleClass.PASSENGER);
    }
  }

  /** Works out each set of tags once, since a city's ways have few between them. */
  static final class Cache {
    private final Map<String, Boolean> isRead = new HashMap<>();
    private final Map<Map<String, String>, Road> roads = new HashMap<>();

    Road of(Highway kind, Map<String, String> tags) {
      Map<String, String> read = new HashMap<>();
      for (Map.Entry<String, String> tag : tags.entrySet()) {
        if (isRead.computeIfAbsent(tag.getKey(), Road::isRead)) {
          read.put(tag.getKey(), tag.getValue());
        }
      }
      return roads.computeIfAbsent(read, own -> new Road(kind, own));
    }
  }

  private Road(Highway kind, Map<String, String> tags) {
    this.kind = kind;
    isRoundabout = "roundabout".equals(tags.get("junction"));
    boolean isTunnel = Tags.isSet(tags, "tunnel") && !"building_passage".equals(tags.get("tunnel"));
    allowsStopping =
        !(isTunnel
            || Tags.isSet(tags, "bridge")
            || Tags.isSet(tags, "motorroad")
            || kind.isMotorway()
            || kind == Highway.FERRY);
    durationSeconds =
        kind == Highway.FERRY ? SpeedLimits.durationSeconds(Tags.first(tags, "duration")) : 0;
    isCarRoad = kind.isBuiltForCars() && byAccess(tags, Mode.CAR, "") != Permission.CLOSED;
    boolean twoWay =
        permission(tags, Mode.CAR, FORWARD) == Permission.CLOSED
            ? permission(tags, Mode.CAR, BACKWARD) == Permission.CLOSED && !isOneway(tags)
            : permission(tags, Mode.CAR, BACKWARD) != Permission.CLOSED;
    forward = direction(tags, FORWARD, twoWay);
    backward = direction(tags, BACKWARD, twoWay);
  }

  boolean isTwoWayForCars() {
    return forward != null && backward != null && forward.admitsCars() && backward.admitsCars();
  }

  /** Tells whether a {@code busway} or {@code cycleway} runs against a one-way street. */
  static boolean hasContraflow(Map<String, String> tags, String key) {
    for (String own : List.of(key, key + ":left", key + ":right", key + ":both")) {
      if (Tags.first(tags, own).startsWith("opposite")
          || Tags.anyOf(tags, own + ":oneway", Set.of("-1", "no"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRead(String key) {
    return READ_KEYS.stream().anyMatch(key::startsWith)
        || Mode.ALL.stream().flatMap(mode -> mode.keys.stream()).anyMatch(key::startsWith);
  }

  private @Nullable Direction direction(Map<String, String> tags, String side, boolean twoWay) {
    double tagged = SpeedLimits.of(tags, Mode.CAR, side);
    double kilometresPerHour = tagged > 0 ? tagged : kind.kilometresPerHour;
    boolean differsByMode = Tags.hasSubkey(tags, "maxspeed");
    Access open = Access.NONE;
    Access local = Access.NONE;
    Map<Double, Access> slower = new TreeMap<>();
    for (Mode mode : Mode.ALL) {
      Permission permission = permission(tags, mode, side);
      open = permission == Permission.CLOSED ? open : open.or(mode.classes);
      local = permission == Permission.DESTINATION ? local.or(mode.classes) : local;
      double limit = differsByMode ? SpeedLimits.of(tags, mode, side) : tagged;
      if (permission != Permission.CLOSED && limit > 0 && limit < kilometresPerHour) {
        slower.merge(limit, mode.classes, Access::or);
      }
    }
    List<EdgeRule> rules = new ArrayList<>();
    if (!local.equals(Access.NONE)) {
      rules.add(EdgeRule.destinationOnly().forClasses(local));
    }
    slower.forEach((limit, bound) -> rules.add(EdgeRule.speedLimit(limit / 3.6).forClasses(bound)));
    boolean isContraflow = isCarRoad && !open.allows(VehicleClass.PASSENGER);
    Lanes lanes = isContraflow ? Lanes.ONE : Lanes.of(tags, kind, side, twoWay);
    return open.equals(Access.NONE)
        ? null
        : new Direction(open, rules, kilometresPerHour / 3.6, tagged > 0, lanes);
  }

  private Permission permission(Map<String, String> tags, Mode mode, String side) {
    Permission permission = runs(tags, mode, side) ? byAccess(tags, mode, side) : Permission.CLOSED;
    return permission == Permission.CLOSED
        ? permission
        : permission.and(Permission.bySize(tags, mode, side));
  }

  /** A way that is not meant for a mode opens only to a key that names the mode. */
  private Permission byAccess(Map<String, String> tags, Mode mode, String side) {
    // Which way a reversible road runs depends on the hour, so neither is safe.
    if ("yes".equals(tags.get("impassable")) || "reversible".equals(tags.get("oneway"))) {
      return Permission.CLOSED;
    }
    boolean isMeant =
        kind.isMeantFor(mode) && !(mode == Mode.BICYCLE && Tags.isSet(tags, "motorroad"));
    if (!isMeant) {
      return Permission.of(tags, mode, mode.ownKeys, side, Permission.CLOSED);
    }
    boolean unfit =
        ("emergency_access".equals(tags.get("service")) && mode != Mode.EMERGENCY)
            || (kind == Highway.TRACK && Tags.anyOf(tags, "tracktype", ROUGH_TRACKS));
    return Permission.of(tags, mode, mode.keys, side, unfit ? Permission.CLOSED : Permission.OPEN);
  }

  /** Tells whether the way's one-way rule, with its exceptions, lets a mode go this way. */
  private boolean runs(Map<String, String> tags, Mode mode, String side) {
    String oneway = Tags.forMode(tags, "oneway", mode, "");
    if (!side.equals(closedSide(tags, oneway))) {
      return true;
    }
    if (!oneway.equals(Tags.first(tags, "oneway"))) {
      return false;
    }
    return switch (mode) {
      case BICYCLE -> hasContraflow(tags, "cycleway") || isLetThrough(tags, mode, side, "bicycle");
      case BUS ->
          hasContraflow(tags, "busway")
              || Tags.first(tags, "lanes:bus" + side, "lanes:psv" + side).matches("[1-9]")
              || isLetThrough(tags, mode, side, "bus", "psv");
      case TAXI -> isLetThrough(tags, mode, side, "taxi", "psv");
      default -> false;
    };
  }

  private static boolean isLetThrough(
      Map<String, String> tags, Mode mode, String side, String... keys) {
    for (String key : keys) {
      if (Permission.of(Tags.first(tags, key + side), mode) == Permission.OPEN) {
        return true;
      }
    }
    return false;
  }

  private boolean isOneway(Map<String, String> tags) {
    return !closedSide(tags, Tags.first(tags, "oneway")).isEmpty();
  }

  private String closedSide(Map<String, String> tags, String oneway) {
    boolean implied = isRoundabout || "circular".equals(tags.get("junction")) || kind.isMotorway();
    return switch (oneway) {
      case "yes", "true", "1" -> BACKWARD;
      case "-1", "reverse" -> FORWARD;
      case "no", "false", "0", "alternating" -> "";
      default -> implied ? BACKWARD : "";
    };
  }
}
