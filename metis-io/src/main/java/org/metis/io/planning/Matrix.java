package org.metis.io.planning;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.metis.demand.Trip;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;

/**
 * Turns counts into whole trips. Fractions are carried from cell to cell, from a random start, so
 * that each cell is right on average and any run of cells is right to within one trip.
 */
public final class Matrix {
  private static final double LONGEST_SECONDS = 1e11;

  private final ReadOptions options;
  private final Random random;
  private final List<Cell> cells = new ArrayList<>();
  private double carried;
  private double counted;
  private long whole;

  private record Cell(Trip model, int trips, double seconds) {}

  public Matrix(ReadOptions options) {
    this.options = options;
    random = new Random(options.seed());
    random.nextDouble(); // The first value hardly differs between small seeds.
    carried = random.nextDouble();
  }

  /**
   * Adds trips like the model, which depart evenly over this long from its departure. They are made
   * only by {@link #trips}, so that too many are refused before they fill the memory.
   *
   * @throws IllegalArgumentException if the count or the period is negative or too great
   */
  public void add(Trip model, double count, double seconds) {
    if (!(count >= 0)) {
      throw new IllegalArgumentException("a number of trips must be at least 0, but is " + count);
    }
    if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
      throw new IllegalArgumentException(
          "the period must end after it begins, within 1e11 s, but lasts " + seconds + " s");
    }
    counted += count;
    if (counted > Math.min(options.limit(Limit.TRIPS), Integer.MAX_VALUE - 1)) {
      throw new IllegalArgumentException(
          "the number of trips is " + InputFiles.beyond(Limit.TRIPS, options));
    }
    carried += count % 1;
    int trips = (int) count + (int) carried;
    carried %= 1;
    if (trips > 0) {
      cells.add(new Cell(model, trips, seconds));
      whole += trips;
    }
  }

  /** Makes the trips, each named after its model with a dot and a number, and says how many. */
  public List<Trip> trips() {
    List<Trip> trips = new ArrayList<>();
    var named = new Object2IntOpenHashMap<String>();
    for (Cell cell : cells) {
      Trip model = cell.model;
      int first = named.addTo(model.id(), cell.trips);
      // Without a phase of its own, every cell would send a trip at the very first moment.
      double phase = random.nextDouble();
      for (int i = 0; i < cell.trips; i++) {
        double after = Math.floor((i + phase) / cell.trips * cell.seconds * 100) / 100;
        trips.add(
            model
                .withId(model.id() + "." + (first + i))
                .withDepartureSeconds(model.departureSeconds() + after));
      }
    }
    if (counted > 0) {
      options
          .notes()
          .accept(
              String.format(
                  Locale.ROOT,
                  "Counts of %,.1f in all became %,d trips, which depart evenly over %,.0f s where"
                      + " no end is given.",
                  counted,
                  whole,
                  options.periodSeconds()));
    }
    return trips;
  }
}
