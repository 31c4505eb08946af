package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.RoundedSearch;
import org.metis.routing.internal.Shortcuts;

/**
 * A leg's repeated searches over shortcuts, whose costs it keeps in step with one set of weights
 * and with factors of 1 or more. Each search returns the least by which its path leads all others.
 * Only if that is above 0 is there a path, which is then in the leg search's.
 */
final class QuickSearch {
  final EdgeWeights weights;
  private final LegSearch leg;
  private final RoundedSearch backward;
  private final RoundedSearch forward;
  private final IntArrayList scaledEdges = new IntArrayList();
  private long weightChangesSeen;
  private int factorChangesSeen;

  QuickSearch(LegSearch leg, EdgeWeights weights) {
    this.leg = leg;
    this.weights = weights;
    Shortcuts shortcuts = leg.choices.shortcuts();
    backward = RoundedSearch.backward(shortcuts);
    forward = backward.forward();
    readAllWeights();
  }

  /** Begins a trip: searches under the bare weights, and leaves a guide for the later searches. */
  double first(Costs costs) {
    readChangedWeights();
    boolean oneEdgeServes = leg.prepare(costs) < LegSearch.NO_WAY;
    backward.aimAt(leg.starts);
    forward.aimAt(leg.ends);
    return oneEdgeServes ? 0 : backward.run(leg.ends, leg.starts, leg.path);
  }

  /** Searches under the costs that these changes of factors have led to. */
  double scaled(Costs costs, FactorChanges changes) {
    while (factorChangesSeen < changes.size()) {
      int edge = changes.edge(factorChangesSeen++);
      scaledEdges.add(edge);
      forward.setCost(edge, costs.of(edge));
    }
    return leg.prepare(costs) < LegSearch.NO_WAY ? 0 : forward.run(leg.starts, leg.ends, leg.path);
  }

  private void readChangedWeights() {
    while (!scaledEdges.isEmpty()) {
      int edge = scaledEdges.popInt();
      forward.setCost(edge, weights.seconds[edge]);
    }
    factorChangesSeen = 0;
    if (!weights.recalls(weightChangesSeen)) {
      readAllWeights();
    }
    while (weightChangesSeen < weights.changeCount()) {
      readWeight(weights.changedEdge(weightChangesSeen++));
    }
  }

  private void readAllWeights() {
    for (int edge = 0; edge < weights.seconds.length; edge++) {
      readWeight(edge);
    }
    weightChangesSeen = weights.changeCount();
  }

  private void readWeight(int edge) {
    backward.setCost(edge, weights.seconds[edge]);
    forward.setCost(edge, weights.seconds[edge]);
  }
}
