package org.metis.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/**
 * The demand generator of section 4.1 of the paper. A trip draws a pair of square tiles from an
 * origin-destination matrix, an edge uniformly inside each, and a departure uniformly over the
 * period. Only edges of the largest part in which a car can drive from any edge to any other are
 * drawn, so every trip has a route.
 *
 * <p>The matrix is a gravity model unless one is {@linkplain #withMatrix given}. Immutable: the
 * {@code with} methods return changed copies, and refuse values out of range.
 */
public final class DemandGenerator {
  /** The side of the paper's tiles. */
  public static final double DEFAULT_TILE_METRES = 1000;

  private static final double LATEST_SECONDS = 1e9;
  private static final int TICKS_PER_SECOND = 100;

  private final double tileMetres;
  private final double decayMetres;
  private final double beginSeconds;
  private final double endSeconds;
  private final @Nullable Demand observed;

  private DemandGenerator(
      double tileMetres,
      double decayMetres,
      double beginSeconds,
      double endSeconds,
      @Nullable Demand observed) {
    this.tileMetres = tileMetres;
    this.decayMetres = decayMetres;
    this.beginSeconds = beginSeconds;
    this.endSeconds = endSeconds;
    this.observed = observed;
  }

  /** Returns the generator with tiles of 1,000 m, a decay of 3,000 m, and the hour from time 0. */
  public static DemandGenerator defaults() {
    return new DemandGenerator(DEFAULT_TILE_METRES, 3000, 0, 3600, null);
  }

  /** Returns a copy with tiles of this side, at least 1. */
  public DemandGenerator withTileMetres(double side) {
    checkArgument(
        side >= 1 && Double.isFinite(side), "a tile must be at least 1 m wide, but was %s", side);
    return new DemandGenerator(side, decayMetres, beginSeconds, endSeconds, observed);
  }

  /**
   * Returns a copy in whose gravity model a tile's attraction falls by a factor of {@code e} over
   * this distance, above 0. In a city much larger than that, trips span twice as far on average.
   */
  public DemandGenerator withDecayMetres(double metres) {
    checkArgument(metres > 0, "the decay must be above 0 m, but was %s", metres);
    return new DemandGenerator(tileMetres, metres, beginSeconds, endSeconds, observed);
  }

  /** Returns a copy whose trips depart from {@code begin} until before {@code end}. */
  public DemandGenerator withPeriodSeconds(double begin, double end) {
    checkArgument(
        begin >= 0 && begin < end && end <= LATEST_SECONDS,
        "the period must begin at 0 s or later, and end after that and by 1e9 s, but was %s to %s",
        begin,
        end);
    return new DemandGenerator(tileMetres, decayMetres, begin, end, observed);
  }

  /**
   * Returns a copy whose matrix counts these trips by the tiles of their ends, as the paper does
   * with GPS trips. Those with an end in no tile with a connected road are left out: see {@link
   * #tripsOffMatrix}.
   */
  public DemandGenerator withMatrix(Demand observedTrips) {
    return new DemandGenerator(tileMetres, decayMetres, beginSeconds, endSeconds, observedTrips);
  }

  /** Returns how many of the trips given to {@link #withMatrix} do not count on this graph. */
  public int tripsOffMatrix(RoadGraph graph) {
    return observed == null
        ? 0
        : observed.size()
            - new ObservedMatrix(graph, new Districts(graph, tileMetres), observed).tripCount();
  }

  /**
   * Draws car trips, named {@code t0}, {@code t1} and so on in order of departure. The gravity
   * model costs a pass over all tiles for each tile that sends trips, and a binary search a trip.
   *
   * @throws IllegalArgumentException if the graph has no coordinates or no connected roads, or none
   *     of the matrix's trips counts
   */
  public Demand generate(RoadGraph graph, int tripCount, long seed) {
    checkArgument(tripCount >= 0, "the number of trips must be at least 0, but was %s", tripCount);
    var random = new SplittableRandom(seed);
    var tiles = new Districts(graph, tileMetres);
    List<DistrictPair> pairs =
        observed == null
            ? Gravity.draw(tiles, decayMetres, tripCount, random)
            : new ObservedMatrix(graph, tiles, observed).draw(tripCount, random);
    double[] departures = new double[tripCount];
    Arrays.setAll(departures, trip -> departure(random));
    Arrays.sort(departures);
    List<Trip> trips = new ArrayList<>(tripCount);
    for (int i = 0; i < tripCount; i++) {
      // The pairs come grouped by origin, which must not show in the departures.
      Collections.swap(pairs, i, i + random.nextInt(tripCount - i));
      int from = pairs.get(i).origin().drawEdge(random);
      int to = pairs.get(i).destination().drawEdgeBut(from, random);
      trips.add(
          Trip.of(
              "t" + i,
              departures[i],
              Place.edge(graph.edgeId(from)),
              Place.edge(graph.edgeId(to))));
    }
    return Demand.of(trips);
  }

  /** Departures are whole hundredths of a second, as in SUMO's own files. */
  private double departure(SplittableRandom random) {
    double seconds = beginSeconds + random.nextDouble() * (endSeconds - beginSeconds);
    return Math.max(beginSeconds, Math.floor(seconds * TICKS_PER_SECOND) / TICKS_PER_SECOND);
  }
}
