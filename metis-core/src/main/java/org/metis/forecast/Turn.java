package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * What the prices need to know of one turn and the edge after it. {@link Survey} fills it in once.
 * A large map has millions, so the numbers are floats.
 */
final class Turn {
  final Junction junction;
  final int id;

  /** Its place among its junction's turns. */
  final int place;

  int approach;
  int laneBits;

  /** Whether its drivers look before they go, all the time or on some green. */
  boolean yields;

  /** The places of the turns that it gives way to. */
  int[] foes = IntArrays.EMPTY_ARRAY;

  @Nullable Green green;

  /** The time for which each car of a moving queue uses up its lane. */
  float headwaySeconds;

  /** The time of a car that need not wait, and the price of its fuel. */
  float rollingSeconds;

  float rollingFuel;

  /** What a stop adds to each, beyond the wait. */
  float stopSeconds;

  float stopFuel;

  /** The part of a lone car's time that is lost in gaining speed. */
  float pullingSeconds;

  /** The time along the edge before it, if a slower driver cannot be passed there. */
  float followingSeconds;

  /** The cars that a lane of the edge before it holds, with one in the junction. */
  float storedCars;

  /** The price on empty roads. */
  float emptySeconds;

  float emptyCost;

  /** The time between two cars that leave its queue, while nothing else comes. */
  float drainSeconds;

  Turn(Junction junction, int id, int place) {
    this.junction = junction;
    this.id = id;
    this.place = place;
  }
}
