package org.metis.io.sumo.demand;

import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlTag;
import org.metis.io.sumo.Values;

/** The words and times by which SUMO says when something departs. */
final class Departures {
  private Departures() {}

  /** Tells whether a departure waits for an event in the simulation. */
  static boolean isTrigger(String depart) {
    return depart.equals("triggered")
        || depart.equals("containerTriggered")
        || depart.equals("split");
  }

  /** Returns a time, for which {@code begin} and {@code now} are the begin of the options. */
  static double seconds(XmlTag tag, String attribute, ReadOptions options) throws InputException {
    String text = tag.required(attribute);
    return text.equals("begin") || text.equals("now")
        ? options.beginSeconds()
        : Values.seconds(tag, attribute);
  }

  static boolean isWanted(double seconds, ReadOptions options) {
    return seconds >= options.beginSeconds() && seconds < options.endSeconds();
  }
}
