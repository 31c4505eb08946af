package org.metis.io.sumo.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;

/** A lane of a road or inside a junction, for as long as its network is being read. */
final class Lane {
  /** Stands in for a limit of 0, which SUMO permits and which would make a time infinite. */
  static final double CRAWL_METRES_PER_SECOND = 0.001;

  final Access access;
  double metresPerSecond;
  double metres;

  /** SUMO's drivers in a roundabout never wait for room, which keeps the ring from locking. */
  boolean isInRoundabout;

  /** Inside a junction: what duarouter charges for entering it. */
  double penaltySeconds;

  /** The lane's bit among those that count as its edge's lanes, or 0 for a footway, say. */
  int bit;

  /** Inside a junction: the lane that follows beyond a waiting point. */
  @Nullable Lane onward;

  /** The connections that leave it for other roads, in the file's order. */
  final List<Link> links = new ArrayList<>(0);

  Lane(Access access) {
    this.access = access;
  }

  /** Returns its number among the lanes that count, or that of the kerb's lane if it is none. */
  int number() {
    return bit == 0 ? 0 : Integer.numberOfTrailingZeros(bit);
  }
}
