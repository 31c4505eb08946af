package org.metis.io.planning;

import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;

/** The movements assumed where a file names a junction's control but gives no timing. */
public final class AssumedMovements {
  /** Two equal phases in a cycle of 90 s, each of which loses 4.5 s to amber and red. */
  public static final Movement SIGNAL = Movement.UNKNOWN.withSignal(0.45, 90);

  public static final Movement YIELD = Movement.UNKNOWN.withRightOfWay(RightOfWay.YIELD);
  public static final Movement PRIORITY = Movement.UNKNOWN.withRightOfWay(RightOfWay.PRIORITY);

  private AssumedMovements() {}
}
