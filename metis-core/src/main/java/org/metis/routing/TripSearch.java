package org.metis.routing;

import static com.google.common.base.Preconditions.checkState;

import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Route;
import org.metis.routing.internal.Costs;

/**
 * Repeated searches for one trip that has a route, from {@link Router#search}. The caller scales
 * edges' weights by factors that start at 1 and belong to this trip alone, and asks again. The
 * first search guides the later ones, which makes them much cheaper than fresh ones.
 *
 * <p>Where the trip's conditions change with time, each edge keeps the cost that it has when the
 * trip can first be there. A later search that would run into a closure gives the cheapest route.
 *
 * <p>Belongs to its router's thread, and serves until that router is used again.
 */
public final class TripSearch {
  private static final double GREATEST_FACTOR = 1e30;

  private final Legs legs;
  private final Costs costs;
  private final Costs scaledCosts;
  private final Factors factors;
  private final Route cheapest;
  private final Predicate<Route> isOpen;
  private @Nullable ClearWinners winners;
  private boolean treeIsGrown = true;
  private boolean expired;

  TripSearch(Legs legs, Costs costs, Factors factors, Route cheapest, Predicate<Route> isOpen) {
    this.isOpen = isOpen;
    this.legs = legs;
    this.costs = costs;
    this.factors = factors;
    this.cheapest = cheapest;
    scaledCosts = costs.scaledBy(factors.ofEdge);
  }

  /** Returns the cheapest route under the unscaled weights, at no further cost. */
  public Route cheapest() {
    return cheapest;
  }

  /** Returns an edge's unscaled weight for this trip's vehicle. */
  public double cost(int edge) {
    return costs.of(edge);
  }

  /** Returns a route's unscaled weight for this trip's vehicle, with any penalties on its turns. */
  public double cost(Route route) {
    double sum = 0;
    for (int i = 0; i < route.size(); i++) {
      sum += costs.of(route.edge(i));
    }
    return sum + Legs.penaltySeconds(route);
  }

  /** Returns an edge's factor. */
  public double factor(int edge) {
    checkCurrent();
    return factors.ofEdge[edge];
  }

  /**
   * Sets an edge's factor, which must be above 0, and is capped at 1e30. Factors below 1 make later
   * searches slower.
   */
  public void setFactor(int edge, double factor) {
    checkCurrent();
    factors.set(edge, checked(factor));
  }

  /** Returns the cheapest route under the weights times their factors. */
  public Route cheapestScaled() {
    checkCurrent();
    if (factors.least() < 1) {
      legs.search().noteUnsuitedTrip();
    } else if (winners != null) {
      Route winner = winners.after(factors.changes, scaledCosts);
      if (winner != null) {
        return winner;
      }
    }
    return cheapestUnder(scaledCosts, factors.least(), factors.mostSaved(costs));
  }

  /**
   * Returns the cheapest route when each edge's weight is multiplied by a function of the edge, in
   * place of its factor. Only edges that the search meets are asked for, so this suits noise on the
   * whole network. The function must give an edge the same value each time it is asked.
   *
   * @param leastFactor above 0; lower values of the function count as this. The higher it is, the
   *     faster the search
   */
  public Route cheapestScaledBy(IntToDoubleFunction factorOfEdge, double leastFactor) {
    checkCurrent();
    double least = checked(leastFactor);
    Costs lazyCosts =
        costs.adjustedBy(
            (edge, cost) -> cost * checked(Math.max(least, factorOfEdge.applyAsDouble(edge))));
    legs.search().noteUnsuitedTrip();
    return cheapestUnder(lazyCosts, Math.min(1, least), Double.POSITIVE_INFINITY);
  }

  /**
   * Grows the trees of cheapest routes from the origin and to the destination, under the unscaled
   * weights, at the cost of two searches of the whole map. They serve until the next search.
   */
  public RouteTrees trees() {
    checkCurrent();
    legs.search().noteUnsuitedTrip();
    growTree();
    return RouteTrees.grow(legs, costs, cheapest, isOpen);
  }

  void expire() {
    expired = true;
  }

  /** Asks for clear winners first. If the cheapest route was one, no tree has been grown yet. */
  void prefer(ClearWinners quickAnswers, boolean gaveCheapest) {
    winners = quickAnswers;
    treeIsGrown = !gaveCheapest;
  }

  private void growTree() {
    if (!treeIsGrown) {
      legs.aimedAt(0).searchBackward(costs);
      treeIsGrown = true;
    }
  }

  private Route cheapestUnder(Costs scaled, double leastFactor, double mostSaved) {
    growTree();
    // The tree that the router left belongs to the last leg, so it cannot guide the others.
    boolean treeIsKept = legs.itinerary().legCount() == 1;
    return legs.route(
            search ->
                treeIsKept
                    ? search.searchAlongTree(scaled, leastFactor, mostSaved)
                    : search.searchUnguided(scaled))
        .filter(isOpen)
        .orElse(cheapest);
  }

  private void checkCurrent() {
    checkState(!expired, "this search has ended, because its router was used for another trip");
  }

  private static double checked(double factor) {
    if (!(factor > 0)) {
      throw new IllegalArgumentException("a factor must be above 0, but was " + factor);
    }
    return Math.min(factor, GREATEST_FACTOR);
  }
}
