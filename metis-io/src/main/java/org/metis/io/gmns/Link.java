package org.metis.io.gmns;

import org.metis.graph.Access;
import org.metis.graph.BprCurve;
import org.metis.io.geo.Lines;
import org.metis.io.planning.NetworkScale;

/**
 * One direction of a row of {@code link.csv}, in the file's units, with NaN for what it leaves out.
 *
 * @param minutes the free-flow time, which takes precedence over the speed
 * @param capacity of all lanes together, per hour
 * @param shape empty if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Links are never compared.
record Link(
    String id,
    String from,
    String to,
    double length,
    double speed,
    double minutes,
    int lanes,
    double capacity,
    BprCurve curve,
    Access access,
    double[] shape)
    implements NetworkScale.Span {
  static String reverseId(String id) {
    return "-" + id;
  }

  Link reversed() {
    double[] back = Lines.reversed(shape);
    return new Link(
        reverseId(id), to, from, length, speed, minutes, lanes, capacity, curve, access, back);
  }
}
