package org.metis.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** A permitted turn of a graph under construction, from {@link RoadGraphBuilder#turn}. */
public final class TurnSpec {
  final EdgeSpec from;
  final EdgeSpec to;
  List<TurnSpec> foes = List.of();
  Access access = Access.ALL;
  double penaltySeconds;
  Movement movement = Movement.UNKNOWN;

  /** Whether the movement's lanes are those of the graph that the turn is copied from. */
  boolean hasOriginalLanes;

  TurnSpec(EdgeSpec from, EdgeSpec to) {
    this.from = from;
    this.to = to;
  }

  /** Sets who may take the turn. A vehicle must be admitted to both edges as well. */
  public TurnSpec access(Access classes) {
    access = requireNonNull(classes, "access");
    return this;
  }

  /** Sets what is known of the way across the junction. */
  public TurnSpec movement(Movement known) {
    movement = requireNonNull(known, "movement");
    hasOriginalLanes = false;
    return this;
  }

  /** Makes the turn this much dearer when routes are chosen. It adds nothing to a trip's time. */
  public TurnSpec penaltySeconds(double seconds) {
    penaltySeconds = Checks.nonNegative("a turn's penalty", seconds);
    return this;
  }

  /** Adds a turn whose vehicles go first whenever this one gives way. */
  public TurnSpec foe(TurnSpec other) {
    if (requireNonNull(other, "foe") != this && !foes.contains(other)) {
      foes = foes.isEmpty() ? new ArrayList<>(4) : foes;
      foes.add(other);
    }
    return this;
  }
}
