package org.metis.measure;

import static com.google.common.base.Preconditions.checkArgument;

import org.metis.graph.RoadGraph;

/**
 * What distance and tolls are worth in time. An edge's generalised cost is its travel time plus its
 * length and its toll at these rates.
 *
 * @param secondsPerMetre what a metre is worth, 0 to 1e9
 * @param secondsPerToll what a toll of 1 is worth, in the money of the network's file, 0 to 1e9
 */
public record GeneralisedCost(double secondsPerMetre, double secondsPerToll) {
  /** Only time counts. */
  public static final GeneralisedCost TIME = new GeneralisedCost(0, 0);

  private static final double MOST_SECONDS = 1e9;
  private static final double METRES_PER_MILE = 1609.344;

  /** Refuses rates out of range. */
  public GeneralisedCost {
    checkArgument(
        Math.min(secondsPerMetre, secondsPerToll) >= 0
            && Math.max(secondsPerMetre, secondsPerToll) <= MOST_SECONDS,
        "the weights of distance and toll must be 0 to 1e9 s, but were %s a metre and %s a unit",
        secondsPerMetre,
        secondsPerToll);
  }

  /** Returns a copy in which each kilometre costs this much more. */
  public GeneralisedCost plusMinutesPerKm(double minutes) {
    return new GeneralisedCost(secondsPerMetre + 60 * minutes / 1000, secondsPerToll);
  }

  /** Returns a copy in which each mile costs this much more. */
  public GeneralisedCost plusMinutesPerMile(double minutes) {
    return new GeneralisedCost(secondsPerMetre + 60 * minutes / METRES_PER_MILE, secondsPerToll);
  }

  /** Returns a copy in which each unit of toll costs this much more. */
  public GeneralisedCost plusMinutesPerToll(double minutes) {
    return new GeneralisedCost(secondsPerMetre, secondsPerToll + 60 * minutes);
  }

  /** Returns what an edge's length and toll add to its travel time. */
  public double extraSeconds(RoadGraph graph, int edge) {
    return secondsPerMetre * graph.lengthMetres(edge) + secondsPerToll * graph.toll(edge);
  }
}
