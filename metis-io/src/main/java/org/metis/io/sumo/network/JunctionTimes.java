package org.metis.io.sumo.network;

import java.util.List;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.internal.XmlTag;

/** What duarouter charges for a turn: the time on its inner lanes, and a penalty on each. */
final class JunctionTimes {
  private final double minorSeconds;
  private final double signalSeconds;
  private final double turnaroundSeconds;

  JunctionTimes(DuarouterSettings settings) {
    minorSeconds = settings.number("weights.minor-penalty");
    signalSeconds = settings.number("weights.tls-penalty");
    turnaroundSeconds = settings.number("weights.turnaround-penalty");
  }

  /** Returns the penalty for the inner lane that a connection enters. Only one of them applies. */
  double penaltySeconds(XmlTag connection) {
    if (connection.has("tl")) {
      return signalSeconds;
    }
    if (connection.attribute("dir", "").equalsIgnoreCase("t")) {
      return turnaroundSeconds;
    }
    return List.of("m", "=", "s", "w").contains(connection.attribute("state", ""))
        ? minorSeconds
        : 0;
  }

  /** Returns the time of a turn's quickest link, out of those open to cars if it has any. */
  static double seconds(List<Link> links) {
    double least = Double.POSITIVE_INFINITY;
    for (Link link : Link.forCars(links)) {
      double seconds = 0;
      for (Lane lane : link.inside()) {
        seconds += lane.metres / lane.metresPerSecond + lane.penaltySeconds;
      }
      least = Math.min(least, seconds);
    }
    return least;
  }
}
