package org.metis.io.osm;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.Map;
import java.util.Optional;
import org.metis.graph.DrivingSide;
import org.metis.io.geo.LeftHandTraffic;

/** Works out to which side an extract's traffic keeps. */
final class DrivingSideClues {
  /** The tag mostly marks the odd road that breaks its country's rule, so a few say nothing. */
  private static final double LEAST_SHARE_TAGGED = 0.1;

  /** Roundabouts count once they bend through this much between them, nearly all one way. */
  private static final double LEAST_RADIANS = 4 * Math.PI;

  private static final double LEAST_AGREEMENT = 0.6;

  private final Multiset<DrivingSide> roads = EnumMultiset.create(DrivingSide.class);
  private final Multiset<DrivingSide> countries = EnumMultiset.create(DrivingSide.class);
  private int roadCount;

  /** A side, and words for what shows it. */
  record Verdict(DrivingSide side, String source) {}

  void addRoad(Map<String, String> tags) {
    roadCount++;
    tagged(tags).ifPresent(roads::add);
  }

  void addCountry(Map<String, String> tags) {
    tagged(tags).ifPresent(countries::add);
  }

  /** Goes by the roads' tags, or else the roundabouts, the country's tag, and last the place. */
  Verdict decide(Streets streets, double longitude, double latitude) {
    int lead = roads.count(DrivingSide.LEFT) - roads.count(DrivingSide.RIGHT);
    if (lead != 0 && Math.abs(lead) >= LEAST_SHARE_TAGGED * roadCount) {
      return new Verdict(leftIf(lead > 0), "tags");
    }
    double leftward = 0;
    double total = 0;
    for (Link link : streets.links) {
      for (int i = 2; link.way.road.isRoundabout && i + 2 < link.shape.length; i += 2) {
        double bend = TurnLanes.leftRadians(link.shape, i - 2, link.shape, i);
        leftward += bend;
        total += Math.abs(bend);
      }
    }
    if (total >= LEAST_RADIANS && Math.abs(leftward) >= LEAST_AGREEMENT * total) {
      return new Verdict(leftIf(leftward < 0), "roundabouts");
    }
    return countries.elementSet().size() == 1 && !countries.contains(DrivingSide.RIGHT)
        ? new Verdict(DrivingSide.LEFT, "tags")
        : new Verdict(leftIf(LeftHandTraffic.holdsAt(longitude, latitude)), "place");
  }

  private static Optional<DrivingSide> tagged(Map<String, String> tags) {
    String side = Tags.first(tags, "driving_side");
    return side.equals("left") || side.equals("right")
        ? Optional.of(leftIf(side.equals("left")))
        : Optional.empty();
  }

  private static DrivingSide leftIf(boolean isLeft) {
    return isLeft ? DrivingSide.LEFT : DrivingSide.RIGHT;
  }
}
