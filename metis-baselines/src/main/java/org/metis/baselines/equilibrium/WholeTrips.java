package org.metis.baselines.equilibrium;

import java.util.ArrayList;
import java.util.List;
import org.metis.baselines.equilibrium.Pairs.Row;

/**
 * Rounds the vehicles on each path to a whole number, so that each pair keeps its total and the
 * edges' volumes stay near the solution. Near means a small sum of squared errors: it rounds down,
 * gives each trip that is left over to the path that needs it most, and then moves single trips
 * between a pair's paths for as long as that lessens the sum.
 */
final class WholeTrips {
  /** A move must gain more than rounding errors could, or two paths might trade a trip for ever. */
  private static final double LEAST_GAIN = 1e-6;

  /** Each edge's whole volume less its exact one. */
  private final double[] errors;

  private WholeTrips(int edgeCount) {
    errors = new double[edgeCount];
  }

  /** Rounds the paths of pairs whose totals are whole. */
  static void round(List<Row> rows, int edgeCount) {
    var rounding = new WholeTrips(edgeCount);
    List<Pair> split = new ArrayList<>();
    for (Row row : rows) {
      for (Pair pair : row.pairs) {
        if (pair.paths.length == 1) {
          pair.paths[0].vehicles = pair.vehicles;
        } else if (pair.paths.length > 1) {
          split.add(pair);
          rounding.roundDownAndFill(pair);
        }
      }
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Pair pair : split) {
        moved |= rounding.improve(pair);
      }
    }
  }

  private void roundDownAndFill(Pair pair) {
    double leftOver = pair.vehicles;
    for (Path path : pair.paths) {
      double whole = Math.floor(path.vehicles);
      add(path, whole - path.vehicles);
      path.vehicles = whole;
      leftOver -= whole;
    }
    for (long trip = 0; trip < Math.round(leftOver); trip++) {
      add(neediest(pair), 1);
    }
  }

  private boolean improve(Pair pair) {
    boolean moved = false;
    for (Path path : pair.paths) {
      if (path.vehicles > 0) {
        add(path, -1);
        Path best = neediest(pair);
        boolean gains = harmOfOneMore(best) < harmOfOneMore(path) - LEAST_GAIN;
        add(gains ? best : path, 1);
        moved |= gains;
      }
    }
    return moved;
  }

  private Path neediest(Pair pair) {
    Path best = pair.paths[0];
    double least = Double.POSITIVE_INFINITY;
    for (Path path : pair.paths) {
      double harm = harmOfOneMore(path);
      if (harm < least) {
        best = path;
        least = harm;
      }
    }
    return best;
  }

  /** Adds the trip on trial, so that an edge which a path takes twice counts rightly. */
  private double harmOfOneMore(Path path) {
    double growth = 0;
    for (int edge : path.edges) {
      growth += 2 * errors[edge]++ + 1;
    }
    for (int edge : path.edges) {
      errors[edge]--;
    }
    return growth;
  }

  private void add(Path path, double vehicles) {
    path.vehicles += vehicles;
    for (int edge : path.edges) {
      errors[edge] += vehicles;
    }
  }
}
