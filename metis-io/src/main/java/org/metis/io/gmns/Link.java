package org.metis.io.gmns;

import org.metis.graph.Access;
import org.metis.graph.BprCurve;
import org.metis.io.planning.NetworkScale;

/**
 * One direction of a row of {@code link.csv}.
 *
 * @param id the edge's id
 * @param givenId the row's {@code link_id}, by which other tables refer to it
 */
record Link(String id, String givenId, String from, String to, Road road)
    implements NetworkScale.Span {
  /**
   * What a row says of each of its directions, in the file's units, with NaN for what it leaves
   * out.
   *
   * @param speedMetresPerSecond from a column that names its unit; takes precedence over the speed
   * @param minutes the free-flow time, which takes precedence over both speeds
   * @param capacity per hour, for one lane or for all
   * @param totalCapacity per hour for all lanes together; takes precedence
   * @param shape empty if there is none, and drawn in either direction
   */
  @SuppressWarnings("ArrayRecordComponent") // Roads are never compared.
  record Road(
      double length,
      double speed,
      double speedMetresPerSecond,
      double minutes,
      double lanes,
      double capacity,
      double totalCapacity,
      BprCurve curve,
      double toll,
      Access access,
      boolean isConnector,
      double[] shape) {
    int laneCount() {
      return Double.isNaN(lanes) ? 1 : (int) Math.max(1, Math.round(lanes));
    }
  }

  @Override
  public double length() {
    return road.length;
  }

  @Override
  public double[] shape() {
    return road.shape;
  }
}
