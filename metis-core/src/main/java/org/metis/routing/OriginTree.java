package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.Potential;
import org.metis.routing.internal.Search;
import org.metis.routing.internal.Terminals;

/**
 * The cheapest routes from one origin to many destinations, found by one search that grows as far
 * as they are asked for. This is how matrices are routed. It honours turn bans and the class's
 * access, and knows nothing else of a trip: a route costs the sum of its edges' weights. A route
 * has at least one edge, even from a place to itself.
 *
 * <p>A tree holds scratch space, so keep one for many origins, and one per thread.
 */
public final class OriginTree {
  private static final double NO_WAY = Double.POSITIVE_INFINITY;

  /** How much the search widens at a time while it looks for a destination. */
  private static final double GROWTH = 1.25;

  private final RoadGraph graph;
  private final VehicleClass vehicleClass;
  private final ChoiceGraph choices;
  private final Search search;
  private final int[][] lastEdges;
  private final Terminals starts = new Terminals();
  private final boolean[] isFirstEdge;
  private final IntArrayList path = new IntArrayList();
  private int[] firstEdges = {};
  private double[] weights;

  /** Where the route that {@link #cost} last priced ends, and the choice before, if it has one. */
  private int bestEdge;

  private int bestChoice;

  private OriginTree(RoadGraph graph, VehicleClass vehicleClass, List<Place> destinations) {
    this.graph = graph;
    this.vehicleClass = vehicleClass;
    choices = ChoiceGraph.of(graph, vehicleClass);
    search = new Search(choices.forward);
    isFirstEdge = new boolean[graph.edgeCount()];
    weights = new double[graph.edgeCount()];
    lastEdges = new int[destinations.size()][];
    for (int i = 0; i < lastEdges.length; i++) {
      lastEdges[i] =
          Itinerary.openTo(vehicleClass, graph, Itinerary.edgesTo(graph, destinations.get(i)));
    }
  }

  /**
   * Returns a tree that has yet to grow. Its destinations are numbered by their place in the list.
   */
  public static OriginTree towards(
      RoadGraph graph, VehicleClass vehicleClass, List<Place> destinations) {
    return new OriginTree(graph, vehicleClass, destinations);
  }

  /**
   * Starts a search from an origin, in place of the last. The weights must not change while it is
   * read.
   */
  public void grow(Place origin, EdgeWeights edgeWeights) {
    checkArgument(edgeWeights.graph == graph, "the weights belong to another graph than this tree");
    weights = edgeWeights.seconds;
    for (int edge : firstEdges) {
      isFirstEdge[edge] = false;
    }
    firstEdges = Itinerary.openTo(vehicleClass, graph, Itinerary.edgesFrom(graph, origin));
    starts.clear();
    for (int edge : firstEdges) {
      isFirstEdge[edge] = true;
      starts.add(choices.choiceAfter(edge), edge, weights[edge]);
    }
    search.start(starts, new Costs(weights), Potential.NONE);
  }

  /** Returns the cost of the cheapest route to a destination, or infinity if there is none. */
  public double cost(int destination) {
    double least = leastSoFar(destination);
    while (search.radius() < least) {
      search.growTo(least < NO_WAY ? least : GROWTH * search.radius() + 1);
      least = leastSoFar(destination);
    }
    return least;
  }

  /**
   * Returns the edges of the cheapest route to a destination in a new array, empty if it has none.
   */
  public int[] edges(int destination) {
    if (cost(destination) == NO_WAY) {
      return new int[0];
    }
    path.clear();
    path.add(bestEdge);
    if (bestChoice != Search.NONE) {
      search.traceBack(bestChoice, path);
    }
    return IntArrays.reverse(Arrays.copyOf(path.elements(), path.size()));
  }

  private double leastSoFar(int destination) {
    double least = NO_WAY;
    for (int edge : lastEdges[destination]) {
      if (isFirstEdge[edge] && weights[edge] <= least) {
        least = weights[edge];
        bestEdge = edge;
        bestChoice = Search.NONE;
      }
      for (int offer = choices.firstOffer(edge); offer < choices.firstOffer(edge + 1); offer++) {
        int choice = choices.offeringChoice(offer);
        double cost = search.distance(choice) + weights[edge];
        if (cost < least) {
          least = cost;
          bestEdge = edge;
          bestChoice = choice;
        }
      }
    }
    return least;
  }
}
