package org.metis.measure;

import java.util.Arrays;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.routing.EdgeWeights;

/**
 * How much longer routes take at free flow than their trips' fastest, as multiples: 1 is no detour,
 * and 1.2 is a fifth longer. All are 1 if there are no routes.
 *
 * @param mean the mean over the trips
 * @param percentile95 the least multiple that 95% of trips stay within
 * @param worst the greatest multiple
 */
public record Detours(double mean, double percentile95, double worst) {
  /**
   * Compares each route with the fastest between the same ends and through the same waypoints, even
   * if the route was fixed. Trips that need no time at all are left out. Costs a search for each
   * trip, on all the run's threads.
   */
  public static Detours of(Assignment assignment, RunSettings run) {
    List<RoutedTrip> taken = assignment.routed();
    Demand free =
        Demand.of(taken.stream().map(routed -> routed.trip().withoutFixedRoute()).toList());
    Assignment fastest =
        Assignment.cheapest(
            assignment.graph(), free, run, EdgeWeights.freeFlow(assignment.graph()));
    double[] multiples = new double[taken.size()];
    int count = 0;
    for (int i = 0; i < taken.size(); i++) {
      if (fastest.outcomes().get(i) instanceof RoutedTrip best && seconds(best) > 0) {
        multiples[count++] = seconds(taken.get(i)) / seconds(best);
      }
    }
    if (count == 0) {
      return new Detours(1, 1, 1);
    }
    Arrays.sort(multiples, 0, count);
    return new Detours(
        Arrays.stream(multiples, 0, count).sum() / count,
        multiples[(int) ((95L * count + 99) / 100) - 1],
        multiples[count - 1]);
  }

  private static double seconds(RoutedTrip routed) {
    return routed.trip().freeFlowSeconds(routed.route());
  }
}
