package org.metis.io.osm;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of way that vehicles may use, from the greatest road to the least, with what is assumed
 * where tags are missing. But for the ferry, they are values of {@code highway}.
 */
enum Highway {
  MOTORWAY(100, 2),
  TRUNK(80, 2),
  PRIMARY(60, 1),
  SECONDARY(50, 1),
  TERTIARY(40, 1),
  MOTORWAY_LINK(60, 1),
  TRUNK_LINK(50, 1),
  PRIMARY_LINK(50, 1),
  SECONDARY_LINK(40, 1),
  TERTIARY_LINK(40, 1),
  UNCLASSIFIED(30, 1),
  RESIDENTIAL(30, 1),
  ROAD(30, 1),
  SERVICE(15, 1),
  TRACK(15, 1),
  LIVING_STREET(10, 1),
  BUSWAY(50, 1),
  BUS_GUIDEWAY(50, 1),
  CYCLEWAY(20, 1),
  PATH(15, 1),
  PEDESTRIAN(10, 1),
  FOOTWAY(10, 1),
  FERRY(10, 1);

  private static final Map<String, Highway> BY_TAG = new HashMap<>();

  static {
    for (Highway kind : values()) {
      BY_TAG.put(kind.name().toLowerCase(Locale.ROOT), kind);
    }
  }

  final int kilometresPerHour;
  final int lanesEachWay;

  Highway(int kilometresPerHour, int lanesEachWay) {
    this.kilometresPerHour = kilometresPerHour;
    this.lanesEachWay = lanesEachWay;
  }

  static @Nullable Highway of(Map<String, String> tags) {
    Highway kind = BY_TAG.get(tags.get("highway"));
    if (kind == null) {
      return "ferry".equals(tags.get("route")) ? FERRY : null;
    }
    // The outline of a square is no way along which to ride.
    return kind.isBuiltForCars() || !Tags.isSet(tags, "area") ? kind : null;
  }

  boolean isBuiltForCars() {
    return compareTo(LIVING_STREET) <= 0;
  }

  boolean isMotorway() {
    return this == MOTORWAY || this == MOTORWAY_LINK;
  }

  /** Tells whether a mode may use such a way without a tag that names it. */
  boolean isMeantFor(Mode mode) {
    return switch (this) {
      case BUSWAY, BUS_GUIDEWAY -> mode == Mode.BUS;
      case CYCLEWAY -> mode == Mode.BICYCLE;
      default -> isBuiltForCars() && !(isMotorway() && mode == Mode.BICYCLE);
    };
  }
}
