package org.metis.baselines.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;
import org.metis.assign.RunSettings;
import org.metis.baselines.equilibrium.Pairs.Row;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/**
 * Brings the pairs' paths to equilibrium. Searches run on all threads, under costs that stand
 * still; vehicles move on one thread, in a fixed order. So the result is the same on any number.
 */
final class Solver {
  private static final int BATCHES = 4;
  private static final int WARM_UP_ROUNDS = 2;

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
  private final List<List<Row>> batches = new ArrayList<>();
  private final List<PathSearch> searches = new ArrayList<>();

  Solver(RoadGraph graph, Pairs pairs, LoadedEdges loaded, RunSettings run) {
    this.pairs = pairs;
    this.loaded = loaded;
    this.run = run;
    for (int first = 0; first < BATCHES; first++) {
      List<Row> batch = new ArrayList<>();
      for (int i = first; i < pairs.rows.size(); i += BATCHES) {
        batch.add(pairs.rows.get(i));
      }
      batches.add(batch);
    }
    for (int i = 0; i < Math.max(1, Math.min(run.threads(), pairs.rows.size())); i++) {
      searches.add(new PathSearch(graph, pairs.places));
    }
  }

  /** Solves until the gap is small enough or stops falling, and tells a listener each round's. */
  double solve(double wantedGap, DoubleConsumer listener) {
    loadFirstPaths();
    warmUp(wantedGap);
    double leastGap = 1;
    double gapToBeat = 1;
    for (int idleRounds = 0; ; idleRounds++) {
      List<Findings> found = search(pairs.rows);
      double gap = Findings.relativeGap(found);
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
      double goalGap = Math.max(EXCESS_LEFT * gap, ENOUGH * wantedGap);
      balance(
          found, goalGap * Findings.paidSeconds(found), Math.log(leastGap) / Math.log(wantedGap));
    }
  }

  /** Loads the rows a batch at a time, so that the later ones avoid the worst jams at once. */
  private void loadFirstPaths() {
    for (List<Row> batch : batches) {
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

  /**
   * Makes the first rounds a batch at a time, so that each batch's search sees the moves of the
   * last. While costs still change much, that gains far more than a round that measures the gap.
   */
  private void warmUp(double wantedGap) {
    List<List<Findings>> latest = new ArrayList<>(Collections.nCopies(BATCHES, List.of()));
    for (int step = 0; step < WARM_UP_ROUNDS * BATCHES; step++) {
      List<Findings> found = search(batches.get(step % BATCHES));
      double gap = Findings.relativeGap(found);
      if (gap <= wantedGap) {
        return;
      }
      latest.set(step % BATCHES, found);
      List<Findings> all = new ArrayList<>();
      latest.forEach(all::addAll);
      balance(all, EXCESS_LEFT * gap * Findings.paidSeconds(all), 0);
    }
  }

  private void balance(List<Findings> found, double goalSeconds, double shareDone) {
    var swaps = new Swaps();
    for (Findings row : found) {
      row.couples.forEach(swaps::add);
    }
    swaps.balance(loaded, goalSeconds, () -> run.checkpoint(shareDone));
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

  private List<Findings> search(List<Row> rows) {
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
    return Arrays.asList(findings);
  }
}
