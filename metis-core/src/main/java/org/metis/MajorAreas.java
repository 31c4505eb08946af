package org.metis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.metis.assign.RoutedTrip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** Counts, for each edge, the fewest areas that together hold more than a share of its trips. */
final class MajorAreas {
  private MajorAreas() {}

  static int[] countPerEdge(
      RoadGraph graph, List<RoutedTrip> trips, ToIntFunction<RoutedTrip> areaOf, double share) {
    int[] areas = trips.stream().mapToInt(areaOf).toArray();
    int[] byArea = IntStream.range(0, areas.length).toArray();
    IntArrays.radixSortIndirect(byArea, areas, true);

    // Taking the trips area by area, each edge needs one running count, not one for every area.
    IntArrayList[] tripsPerArea = new IntArrayList[graph.edgeCount()];
    int[] lastTrip = new int[graph.edgeCount()];
    Arrays.fill(lastTrip, -1);
    int areaStart = 0;
    for (int position = 0; position < areas.length; position++) {
      if (areas[byArea[position]] != areas[byArea[areaStart]]) {
        areaStart = position;
      }
      Route route = trips.get(byArea[position]).route();
      for (int i = 0; i < route.size(); i++) {
        int edge = route.edge(i);
        if (lastTrip[edge] < 0) {
          tripsPerArea[edge] = new IntArrayList(2);
        }
        IntArrayList counts = tripsPerArea[edge];
        if (lastTrip[edge] < areaStart) {
          counts.add(1);
        } else if (lastTrip[edge] < position) {
          counts.elements()[counts.size() - 1]++;
        }
        lastTrip[edge] = position;
      }
    }

    int[] major = new int[graph.edgeCount()];
    BigDecimal exactShare = BigDecimal.valueOf(share);
    Arrays.setAll(major, edge -> lastTrip[edge] < 0 ? 0 : count(tripsPerArea[edge], exactShare));
    return major;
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
