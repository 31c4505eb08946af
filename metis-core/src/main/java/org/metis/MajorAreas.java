package org.metis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/**
 * Counts, for each edge, the fewest areas that together hold more than a share of its trips. It
 * takes the trips area by area, so an edge needs one running count, and no route is kept.
 */
final class MajorAreas {
  private final ToIntFunction<RoutedTrip> areaOf;
  private final IntArrayList[] tripsPerArea;

  /** For each edge, the number of the last trip that passed it, counted from 1. */
  private final int[] lastTrip;

  private int tripCount;
  private int area = -1;
  private int firstTripOfArea;

  MajorAreas(RoadGraph graph, ToIntFunction<RoutedTrip> areaOf) {
    this.areaOf = areaOf;
    tripsPerArea = new IntArrayList[graph.edgeCount()];
    lastTrip = new int[graph.edgeCount()];
  }

  /** Returns the indices of these areas in the order of their numbers. */
  static int[] inOrder(int[] areas) {
    int[] indices = new int[areas.length];
    Arrays.setAll(indices, index -> index);
    IntArrays.radixSortIndirect(indices, areas, true);
    return indices;
  }

  /** Adds routes, none of whose areas has a lower number than one added before. */
  MajorAreas add(Assignment routes) {
    List<RoutedTrip> trips = routes.routed().stream().filter(t -> t.route().size() > 0).toList();
    int[] areas = trips.stream().mapToInt(areaOf).toArray();
    for (int index : inOrder(areas)) {
      add(areas[index], trips.get(index).route());
    }
    return this;
  }

  int[] countPerEdge(double share) {
    int[] major = new int[lastTrip.length];
    BigDecimal exactShare = BigDecimal.valueOf(share);
    Arrays.setAll(major, edge -> lastTrip[edge] == 0 ? 0 : count(tripsPerArea[edge], exactShare));
    return major;
  }

  private void add(int areaOfRoute, Route route) {
    tripCount++;
    if (areaOfRoute != area) {
      area = areaOfRoute;
      firstTripOfArea = tripCount;
    }
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      if (lastTrip[edge] == 0) {
        tripsPerArea[edge] = new IntArrayList(2);
      }
      IntArrayList counts = tripsPerArea[edge];
      if (lastTrip[edge] < firstTripOfArea) {
        counts.add(1);
      } else if (lastTrip[edge] < tripCount) {
        counts.elements()[counts.size() - 1]++;
      }
      lastTrip[edge] = tripCount;
    }
  }

  private static int count(IntArrayList tripsPerArea, BigDecimal share) {
    int[] counts = tripsPerArea.toIntArray();
    Arrays.sort(counts);
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    int threshold = share.multiply(BigDecimal.valueOf(total)).intValue();
    int taken = 0;
    for (int held = 0; held <= threshold; taken++) {
      held += counts[counts.length - 1 - taken];
    }
    return taken;
  }
}
