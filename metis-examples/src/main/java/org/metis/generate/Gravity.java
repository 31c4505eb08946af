package org.metis.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.metis.demand.Lottery;
import org.metis.generate.Districts.District;

/**
 * A gravity model. A tile sends trips in proportion to its edges, and attracts them in proportion
 * to its edges times {@code exp(-distance / decay)}.
 */
final class Gravity {
  /** The mean distance between two points in a square, in sides. */
  private static final double MEAN_SIDES_WITHIN_TILE = 0.5214;

  private Gravity() {}

  /** Draws trips origin by origin, so that each row of the matrix is made once and then dropped. */
  static List<DistrictPair> draw(
      Districts tiles, double decayMetres, int trips, SplittableRandom random) {
    List<District> all = tiles.all();
    Lottery<District> origins = Lottery.of(all, District::edgeCount);
    Map<District, Integer> tripsFrom = new LinkedHashMap<>();
    for (int trip = 0; trip < trips; trip++) {
      tripsFrom.merge(origins.draw(random), 1, Integer::sum);
    }
    double withinMetres = MEAN_SIDES_WITHIN_TILE * tiles.sideMetres();
    List<DistrictPair> pairs = new ArrayList<>(trips);
    tripsFrom.forEach(
        (origin, count) -> {
          Lottery<District> destinations =
              Lottery.of(all, tile -> attraction(origin, tile, withinMetres, decayMetres));
          for (int trip = 0; trip < count; trip++) {
            pairs.add(new DistrictPair(origin, destinations.draw(random)));
          }
        });
    return pairs;
  }

  private static double attraction(
      District origin, District tile, double withinMetres, double decayMetres) {
    double east = tile.xMetres - origin.xMetres;
    double north = tile.yMetres - origin.yMetres;
    // Measured beyond the nearest possible trip, so that a short decay leaves something above 0.
    double beyondMetres = Math.max(0, Math.sqrt(east * east + north * north) - withinMetres);
    int edges = tile.equals(origin) ? tile.edgeCount() - 1 : tile.edgeCount();
    return edges * Math.max(Double.MIN_NORMAL, StrictMath.exp(-beyondMetres / decayMetres));
  }
}
