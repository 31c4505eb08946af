package org.metis.io.geo;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Locale;
import java.util.Optional;

/** Keeps count of how far a file's points were moved to roads. */
public final class MovedPoints {
  private final double maxMetres;
  private final DoubleArrayList movedMetres = new DoubleArrayList();
  private int tooFar;

  public MovedPoints(double maxMetres) {
    this.maxMetres = maxMetres;
  }

  /** Counts a point that moved this far, or that found no road. */
  public void add(boolean isOnRoad, double metres) {
    if (isOnRoad) {
      movedMetres.add(metres);
    } else {
      tooFar++;
    }
  }

  /** Returns a sentence on how far the points so far have moved, unless there were none. */
  public Optional<String> summary() {
    int count = movedMetres.size();
    movedMetres.sort(null);
    String moved =
        count == 0
            ? "No point was moved to a road"
            : String.format(
                Locale.ROOT,
                "Moved %,d points to roads: half by %,.0f m or less, the farthest by %,.0f m",
                count,
                movedMetres.getDouble((count - 1) / 2),
                movedMetres.getDouble(count - 1));
    String left =
        tooFar == 0
            ? "."
            : String.format(
                Locale.ROOT, "; points over %,.0f m from any road: %,d.", maxMetres, tooFar);
    return count + tooFar == 0 ? Optional.empty() : Optional.of(moved + left);
  }
}
