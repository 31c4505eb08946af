package org.metis.io.planning;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.metis.demand.Trip;
import org.metis.demand.TripMatrix;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;

/** Collects counts of trips, and gives them back as they are or as whole trips. */
public final class Matrix {
  private static final double LONGEST_SECONDS = 1e11;

  private final ReadOptions options;
  private final double mostTrips;
  private final List<Cell> cells = new ArrayList<>();
  private double counted;

  private record Cell(Trip model, double count, double seconds) {}

  public Matrix(ReadOptions options) {
    this.options = options;
    mostTrips = (double) Math.min(options.limit(Limit.TRIPS), Integer.MAX_VALUE - 1);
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
    if (counted > mostTrips) {
      throw new IllegalArgumentException(
          "the number of trips is " + InputFiles.beyond(Limit.TRIPS, options));
    }
    if (count > 0) {
      cells.add(new Cell(model, count, seconds));
    }
  }

  /**
   * Returns these single trips and the counts, unrounded. A count whose period lies partly outside
   * the options' begin and end keeps the share that lies inside.
   */
  public TripMatrix unrounded(List<Trip> singles) {
    List<TripMatrix.Cell> kept = new ArrayList<>(singles.size() + cells.size());
    var times = new DoubleSummaryStatistics();
    for (Trip trip : singles) {
      kept.add(new TripMatrix.Cell(trip, 1));
      times.accept(trip.departureSeconds());
    }
    for (Cell cell : cells) {
      double start = cell.model.departureSeconds();
      double from = Math.max(start, options.beginSeconds());
      double until = Math.min(start + cell.seconds, options.endSeconds());
      boolean isInside = from == start && until == start + cell.seconds;
      if (isInside || from < until) {
        double share = isInside ? 1 : (until - from) / cell.seconds;
        kept.add(new TripMatrix.Cell(cell.model, cell.count * share));
        times.accept(from);
        times.accept(until);
      }
    }
    return new TripMatrix(kept, Math.max(1, (times.getMax() - times.getMin()) / 3600));
  }

  /** Makes whole trips, each named after its model with a dot and a number, and says how many. */
  public List<Trip> trips() {
    var random = new Random(options.seed());
    random.nextDouble(); // The first value hardly differs between small seeds.
    var rounding = new Rounding(random);
    List<Trip> trips = new ArrayList<>();
    var named = new Object2IntOpenHashMap<String>();
    for (Cell cell : cells) {
      Trip model = cell.model;
      int count = (int) rounding.wholeTrips(cell.count);
      int first = named.addTo(model.id(), count);
      // Without a phase of its own, every cell would send a trip at the very first moment.
      double phase = count == 0 ? 0 : random.nextDouble();
      for (int i = 0; i < count; i++) {
        double after = Math.floor((i + phase) / count * cell.seconds * 100) / 100;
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
                      + " no end is given; --period changes that.",
                  counted,
                  trips.size(),
                  options.periodSeconds()));
    }
    return trips;
  }
}
