package org.metis.io.sumo.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Movement;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/**
 * A {@code tlLogic}.
 *
 * @param signal its phases and offset
 * @param states each phase's letters, one for each link
 */
record SignalProgram(Signal signal, List<String> states) {
  /** SUMO's letters from the most to the least permissive, and below them the light of each. */
  private static final String LETTERS = "GOgosYy";

  private static final String LIGHTS = "GGggsyyr";

  /** Returns an element's program. Without phases, that is the earlier one with a new offset. */
  static @Nullable SignalProgram read(XmlElement logic, @Nullable SignalProgram earlier)
      throws InputException {
    if (logic.attribute("type", "").equals("NEMA") && !logic.children("phase").isEmpty()) {
      return NemaRings.unfold(logic, offsetSeconds(logic));
    }
    boolean fixed = logic.attribute("type", "static").equals("static");
    List<Phase> phases = new ArrayList<>();
    List<String> states = new ArrayList<>();
    double cycleSeconds = 0;
    for (XmlElement phase : logic.children("phase")) {
      double seconds = Values.seconds(phase, "duration");
      double least = fixed || !phase.has("minDur") ? seconds : Values.seconds(phase, "minDur");
      double most = fixed || !phase.has("maxDur") ? seconds : Values.seconds(phase, "maxDur");
      phases.add(new Phase(seconds, least, Math.max(least, most)));
      states.add(phase.required("state"));
      cycleSeconds += seconds;
    }
    if (cycleSeconds > 0) {
      return new SignalProgram(
          new Signal(logic.required("id"), offsetSeconds(logic), phases), states);
    }
    return earlier == null
        ? null
        : new SignalProgram(
            new Signal(earlier.signal.id(), offsetSeconds(logic), earlier.signal.phases()),
            earlier.states);
  }

  /** Adds the signal to a turn's movement. The turn sees the most permissive light of its links. */
  Movement timed(Movement movement, List<Link> links) {
    var lights = new StringBuilder();
    for (String state : states) {
      int best = LETTERS.length();
      for (Link link : links) {
        int index = link.signalIndex();
        int rank = index >= 0 && index < state.length() ? LETTERS.indexOf(state.charAt(index)) : -1;
        best = rank < 0 ? best : Math.min(best, rank);
      }
      lights.append(LIGHTS.charAt(best));
    }
    return movement.withSignal(signal, lights.toString());
  }

  /** The word {@code begin}, for the start of the simulation, counts as 0. */
  private static double offsetSeconds(XmlElement logic) throws InputException {
    String offset = logic.attribute("offset", "begin");
    if (offset.contains(":")) {
      return Values.seconds(logic, "offset");
    }
    return offset.equals("begin") ? 0 : logic.number("offset");
  }
}
