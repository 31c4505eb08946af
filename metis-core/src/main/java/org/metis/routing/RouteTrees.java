package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Predicate;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Search;

/**
 * The cheapest way from a trip's origin to every edge, and from every edge to its destination. On a
 * trip with waypoints the trees span the leg with the most edges, and the other legs stay as in the
 * cheapest route. A trip with a fixed route has empty trees. See {@link TripSearch#trees}.
 */
public final class RouteTrees {
  private final LegSearch search;
  private final Route cheapest;
  private final int[] fromEdges;
  private final int[] toEdges;
  private final int legStart;
  private final int legEnd;
  private final Predicate<Route> isOpen;
  private long grownAt;

  private RouteTrees(
      Legs legs, Route cheapest, Predicate<Route> isOpen, int leg, int legStart, int legEnd) {
    this.isOpen = isOpen;
    boolean given = legs.itinerary().legCount() == 0;
    search = legs.search();
    this.cheapest = cheapest;
    fromEdges = given ? new int[0] : legs.itinerary().leg(leg).from;
    toEdges = given ? new int[0] : legs.itinerary().leg(leg).to;
    this.legStart = legStart;
    this.legEnd = legEnd;
  }

  static RouteTrees grow(Legs legs, Costs costs, Route cheapest, Predicate<Route> isOpen) {
    var trees = new RouteTrees(legs, cheapest, isOpen, 0, 0, -1);
    int legCount = legs.itinerary().legCount();
    int start = 0;
    for (int leg = 0; leg < legCount; leg++) {
      int end = leg == legCount - 1 ? cheapest.size() - 1 : start;
      while (leg < legCount - 1 && cheapest.edge(end) != legs.itinerary().leg(leg).to[0]) {
        end++;
      }
      if (end - start > trees.legEnd - trees.legStart) {
        trees = new RouteTrees(legs, cheapest, isOpen, leg, start, end);
        legs.aimedAt(leg);
      }
      start = end;
    }
    if (legCount == 0) {
      trees.search.clearBothTrees(costs);
    } else {
      trees.search.growBothTrees(costs, legCount == 1);
    }
    trees.grownAt = trees.search.searches;
    return trees;
  }

  /**
   * Returns the edge before this one on the cheapest way from the origin, or {@link
   * RoadGraph#ABSENT} if the way starts here or there is none.
   */
  public int before(int edge) {
    checkCurrent();
    int choice = contains(fromEdges, edge) ? Search.NONE : cheapestChoiceBefore(edge);
    return choice == Search.NONE ? RoadGraph.ABSENT : search.forward.lastLabel(choice);
  }

  /**
   * Returns the edge after this one on the cheapest way to the destination, or {@link
   * RoadGraph#ABSENT} if the way ends here or there is none.
   */
  public int after(int edge) {
    checkCurrent();
    return contains(toEdges, edge)
        ? RoadGraph.ABSENT
        : search.backward.lastLabel(search.choices.choiceAfter(edge));
  }

  /**
   * Returns the trip's cheapest route through an edge. It may pass an edge or a node twice.
   *
   * @throws IllegalArgumentException unless the edge lies in both trees
   */
  public Route through(int edge) {
    checkCurrent();
    boolean starts = contains(fromEdges, edge);
    boolean ends = contains(toEdges, edge);
    checkArgument(
        (starts || before(edge) != RoadGraph.ABSENT) && (ends || after(edge) != RoadGraph.ABSENT),
        "no route of this trip passes edge '%s'",
        cheapest.graph().edgeId(edge));
    int[] whole = cheapest.edges();
    var edges = new IntArrayList(whole, 0, legStart);
    if (!starts) {
      search.forward.traceBack(cheapestChoiceBefore(edge), edges);
      IntArrays.reverse(edges.elements(), legStart, edges.size());
    }
    edges.add(edge);
    if (!ends) {
      search.backward.traceBack(search.choices.choiceAfter(edge), edges);
    }
    edges.addElements(edges.size(), whole, legEnd + 1, whole.length - legEnd - 1);
    Route route = Route.of(cheapest.graph(), edges.toIntArray());
    // A trip whose end lies behind its start on one edge must go round, as the cheapest route does.
    boolean endsBehind = route.size() == 1 && cheapest.size() > 1 && !search.servesAlone(edge);
    return isOpen.test(route) && !endsBehind ? route : cheapest;
  }

  private void checkCurrent() {
    checkState(grownAt == search.searches, "a later search has overwritten these trees");
  }

  private int cheapestChoiceBefore(int edge) {
    ChoiceGraph choices = search.choices;
    int best = Search.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int offer = choices.firstOffer(edge); offer < choices.firstOffer(edge + 1); offer++) {
      int choice = choices.offeringChoice(offer);
      if (search.forward.distance(choice) < least) {
        best = choice;
        least = search.forward.distance(choice);
      }
    }
    return best;
  }

  private static boolean contains(int[] sorted, int edge) {
    return Arrays.binarySearch(sorted, edge) >= 0;
  }
}
