package org.metis.baselines.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;
import org.metis.assign.RunSettings;
import org.metis.baselines.equilibrium.Pairs.Row;
import org.metis.baselines.equilibrium.PathSearch.Findings;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/**
 * Brings the pairs' paths to equilibrium. Searches run on all threads, under costs that stand
 * still; vehicles move on one thread, in a fixed order. So the result is the same on any number.
 */
final class Solver {
  private static final int FIRST_BATCHES = 8;

  /**
   * The known paths are balanced until this share of a round's excess is left, then searched anew.
   */
  private static final double EXCESS_LEFT = 0.02;

  /** They need never be balanced further than to this share of the wanted gap. */
  private static final double ENOUGH = 0.2;

  /** Below this many searches, preparing the weights costs more than it saves. */
  private static final int SEARCHES_WORTH_PREPARING = 100;

  /** So many rounds without a tenth off the gap mean that rounding errors have taken over. */
  private static final int MOST_IDLE_ROUNDS = 30;

  private final Pairs pairs;
  private final LoadedEdges loaded;
  private final RunSettings run;
  private final List<PathSearch> searches = new ArrayList<>();

  Solver(RoadGraph graph, Pairs pairs, LoadedEdges loaded, RunSettings run) {
    this.pairs = pairs;
    this.loaded = loaded;
    this.run = run;
    for (int i = 0; i < Math.max(1, Math.min(run.threads(), pairs.rows.size())); i++) {
      searches.add(new PathSearch(graph, pairs.places));
    }
  }

  /** Solves until the gap is small enough or stops falling, and tells a listener each round's. */
  double solve(double wantedGap, DoubleConsumer listener) {
    loadFirstPaths();
    double leastGap = 1;
    double gapToBeat = 1;
    for (int idleRounds = 0; ; idleRounds++) {
      Findings[] rows = search(pairs.rows);
      double paidSeconds = 0;
      double excessSeconds = 0;
      for (Findings row : rows) {
        paidSeconds += row.paidSeconds;
        excessSeconds += row.excessSeconds;
      }
      double gap = paidSeconds > 0 ? excessSeconds / paidSeconds : 0;
      listener.accept(gap);
      if (gap < gapToBeat) {
        gapToBeat = 0.9 * gap;
        idleRounds = 0;
      }
      if (gap <= wantedGap || idleRounds == MOST_IDLE_ROUNDS) {
        recount();
        return gap;
      }
      leastGap = Math.min(leastGap, gap);
      double shareDone = Math.log(leastGap) / Math.log(wantedGap);
      var swaps = new Swaps();
      for (Findings row : rows) {
        row.couples.forEach(swaps::add);
      }
      double goalSeconds = Math.max(EXCESS_LEFT * gap, ENOUGH * wantedGap) * paidSeconds;
      swaps.balance(loaded, goalSeconds, () -> run.checkpoint(shareDone));
    }
  }

  /** Loads the rows a batch at a time, so that the later ones avoid the worst jams at once. */
  private void loadFirstPaths() {
    for (int first = 0; first < FIRST_BATCHES; first++) {
      List<Row> batch = new ArrayList<>();
      for (int i = first; i < pairs.rows.size(); i += FIRST_BATCHES) {
        batch.add(pairs.rows.get(i));
      }
      search(batch);
      for (Row row : batch) {
        for (Pair pair : row.pairs) {
          if (pair.paths.length > 0) {
            pair.paths[0].vehicles = pair.vehicles;
          }
        }
        load(row);
      }
      loaded.repriceAll();
    }
  }

  /** Sums the volumes anew, without the rounding errors of many small moves. */
  private void recount() {
    Arrays.fill(loaded.volumes, 0);
    pairs.rows.forEach(this::load);
    loaded.repriceAll();
  }

  private void load(Row row) {
    for (Pair pair : row.pairs) {
      for (Path path : pair.paths) {
        for (int edge : path.edges) {
          loaded.volumes[edge] += path.vehicles;
        }
      }
    }
  }

  private Findings[] search(List<Row> rows) {
    int lonePairs = 0;
    for (Row row : rows) {
      lonePairs += row.lonePairs();
    }
    EdgeWeights weights =
        lonePairs < SEARCHES_WORTH_PREPARING ? loaded.weights() : loaded.weights().frozen();
    Findings[] findings = new Findings[rows.size()];
    Queue<PathSearch> idle = new ConcurrentLinkedQueue<>(searches);
    run.withProgress(share -> {})
        .inParallel(
            rows.size(),
            () -> {
              PathSearch search = idle.remove();
              return i -> findings[i] = search.search(rows.get(i), loaded.costs, weights);
            });
    return findings;
  }
}
