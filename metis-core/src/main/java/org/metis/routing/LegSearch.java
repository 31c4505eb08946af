package org.metis.routing;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Landmarks;
import org.metis.routing.internal.Leg;
import org.metis.routing.internal.Potential;
import org.metis.routing.internal.Search;
import org.metis.routing.internal.Shortcuts;
import org.metis.routing.internal.Terminals;

/**
 * Finds the cheapest way from any edge of one set to any edge of another, for one vehicle class.
 * Each search leaves its edges in {@link #path}, and tells whether there was a way.
 */
final class LegSearch {
  static final double NO_WAY = Double.POSITIVE_INFINITY;

  final ChoiceGraph choices;
  final Search forward;
  final Search backward;
  final IntArrayList path = new IntArrayList();

  /** Counts the searches begun, so that a holder of their trees can tell when those are gone. */
  long searches;

  final Terminals starts = new Terminals();
  final Terminals ends = new Terminals();
  private @Nullable Leg aim;
  private @Nullable QuickSearch quick;
  private @Nullable EdgeWeights lastWeights;

  /** How many trips in a row had the last weights, and asked nothing that shortcuts cannot do. */
  private int suitedTrips;

  LegSearch(ChoiceGraph choices) {
    this.choices = choices;
    forward = new Search(choices.forward);
    backward = new Search(choices.backward);
  }

  void between(Leg leg) {
    aim = leg;
  }

  /** Counts a trip on these weights, and returns the search over shortcuts if that now pays. */
  @Nullable QuickSearch quickSearch(EdgeWeights weights) {
    // Shortcuts take time to prepare, the more the larger the map, so a few trips go without.
    int tripsWithout = 32 + choices.forward.vertexCount() / 256;
    suitedTrips = weights == lastWeights ? Math.min(suitedTrips + 1, tripsWithout) : 0;
    lastWeights = weights;
    if (suitedTrips < tripsWithout || choices.forward.vertexCount() > Shortcuts.MOST_VERTICES) {
      return null;
    }
    if (quick == null || quick.weights != weights) {
      quick = new QuickSearch(this, weights);
    }
    return quick;
  }

  /** Notes that a trip asked for what shortcuts cannot do, as the next ones then will too. */
  void noteUnsuitedTrip() {
    suitedTrips = 0;
  }

  /** Searches back from the end, and leaves a tree whose distances can guide later searches. */
  boolean searchBackward(Costs costs) {
    double direct = prepare(costs);
    backward.start(ends, costs, Potential.NONE);
    if (backward.runTo(starts, direct) < direct) {
      path.clear();
      backward.traceBack(path);
    }
    return !path.isEmpty();
  }

  /**
   * Searches under costs that are no lower than a multiple of those of the last backward search,
   * and that take no more than {@code mostSaved} off any path. The tighter bound guides it.
   */
  boolean searchAlongTree(Costs costs, double leastFactor, double mostSaved) {
    return searchForward(costs, prepare(costs), backward.asBounds(leastFactor, mostSaved));
  }

  boolean searchByLandmarks(Costs costs, Landmarks landmarks) {
    double direct = prepare(costs);
    return searchForward(costs, direct, landmarks.towards(ends));
  }

  boolean searchUnguided(Costs costs) {
    return searchForward(costs, prepare(costs), Potential.NONE);
  }

  /** Grows both trees over all that they can reach. */
  void growBothTrees(Costs costs, boolean backwardIsBegun) {
    prepare(costs);
    forward.start(starts, costs, Potential.NONE);
    forward.growTo(NO_WAY);
    if (!backwardIsBegun) {
      backward.start(ends, costs, Potential.NONE);
    }
    backward.growTo(NO_WAY);
  }

  /** Leaves two trees that reach nothing, as a fixed route has. */
  void clearBothTrees(Costs costs) {
    searches++;
    starts.clear();
    forward.start(starts, costs, Potential.NONE);
    backward.start(starts, costs, Potential.NONE);
  }

  boolean servesAlone(int edge) {
    return requireNonNull(aim).servesAlone(edge);
  }

  private boolean searchForward(Costs costs, double direct, Potential guide) {
    forward.start(starts, costs, guide);
    if (forward.runTo(ends, direct) < direct) {
      path.clear();
      forward.traceBack(path);
      IntArrays.reverse(path.elements(), 0, path.size());
    }
    return !path.isEmpty();
  }

  /** Prices the ends. If one edge is both start and end, makes it the path and returns its cost. */
  double prepare(Costs costs) {
    searches++;
    starts.clear();
    ends.clear();
    path.clear();
    Leg leg = requireNonNull(aim);
    double direct = NO_WAY;
    for (int edge : leg.to) {
      double cost = endCost(leg.to.length == 1, costs.of(edge), leg.lastShare(edge));
      for (int offer = choices.firstOffer(edge); offer < choices.firstOffer(edge + 1); offer++) {
        ends.add(choices.offeringChoice(offer), edge, cost);
      }
    }
    for (int edge : leg.from) {
      double whole = costs.of(edge);
      starts.add(
          choices.choiceAfter(edge),
          edge,
          endCost(leg.from.length == 1, whole, leg.firstShare(edge)));
      if (leg.servesAlone(edge)) {
        boolean isShared = leg.from.length == 1 || leg.to.length == 1;
        double alone = endCost(isShared, whole, leg.aloneShare(edge));
        if (alone < direct) {
          direct = alone;
          path.clear();
          path.add(edge);
        }
      }
    }
    return direct;
  }

  /** An edge that every path shares is left out: its cost would only blunt the bounds. */
  private static double endCost(boolean isShared, double wholeCost, double drivenShare) {
    if (wholeCost == NO_WAY) {
      return NO_WAY;
    }
    return isShared ? 0 : wholeCost * drivenShare;
  }
}
