package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Demand as planners keep it: numbers of vehicles between places, which need not be whole.
 * Immutable.
 *
 * @param cells the counts; several may be for the same places
 * @param periodHours the time over which the vehicles depart. A count divided by this is a volume
 *     per hour
 */
public record TripMatrix(List<Cell> cells, double periodHours) {
  /** Copies the cells, and refuses a period that is not above 0. */
  public TripMatrix {
    cells = List.copyOf(cells);
    checkArgument(
        periodHours > 0 && Double.isFinite(periodHours),
        "a matrix's period must be above 0 hours, but was %s",
        periodHours);
  }

  /** Returns the matrix with a cell of one vehicle for each trip, in the demand's order. */
  public static TripMatrix of(Demand demand) {
    return new TripMatrix(
        demand.trips().stream().map(trip -> new Cell(trip, 1)).toList(), demand.periodHours());
  }

  /**
   * A number of vehicles that all make the same trip.
   *
   * @param trip the trip, whose id names the cell in messages
   * @param vehicles how many make it
   */
  public record Cell(Trip trip, double vehicles) {
    /** Refuses a count that is negative or not finite. */
    public Cell {
      requireNonNull(trip, "trip");
      if (!(vehicles >= 0 && Double.isFinite(vehicles))) {
        throw new IllegalArgumentException(
            "%s needs a finite count of at least 0, but it was %s".formatted(trip, vehicles));
      }
    }
  }
}
