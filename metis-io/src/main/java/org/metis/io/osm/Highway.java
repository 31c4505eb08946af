package org.metis.io.osm;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code highway} that are built for cars, from the greatest road to the least, with
 * what is assumed where tags are missing.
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
  LIVING_STREET(10, 1);

  private static final Map<String, Highway> BY_TAG =
      Arrays.stream(values())
          .collect(Collectors.toMap(kind -> kind.name().toLowerCase(Locale.ROOT), kind -> kind));

  final int kilometresPerHour;
  final int lanesEachWay;

  Highway(int kilometresPerHour, int lanesEachWay) {
    this.kilometresPerHour = kilometresPerHour;
    this.lanesEachWay = lanesEachWay;
  }

  static @Nullable Highway of(Map<String, String> tags) {
    return BY_TAG.get(tags.get("highway"));
  }
}
