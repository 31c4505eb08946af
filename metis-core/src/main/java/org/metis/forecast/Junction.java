package org.metis.forecast;

import org.jspecify.annotations.Nullable;

/** The turns of one node, with those from one edge side by side. */
final class Junction {
  final Turn[] turns;

  /** Its signal's phases that respond to traffic, if it has any. */
  @Nullable Actuation actuation;

  Junction(int[] turnIds) {
    turns = new Turn[turnIds.length];
    for (int place = 0; place < turns.length; place++) {
      turns[place] = new Turn(this, turnIds[place], place);
    }
  }
}
