package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.List;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlElement;

/** The phases of a {@code tlLogic}. An actuated one counts with its stated durations. */
final class SignalProgram {
  private record Phase(double seconds, String state) {}

  private final List<Phase> phases = new ArrayList<>();
  private double cycleSeconds;

  SignalProgram(XmlElement logic) throws InputException {
    for (XmlElement phase : logic.children("phase")) {
      double seconds = Values.seconds(phase, "duration");
      phases.add(new Phase(seconds, phase.required("state")));
      cycleSeconds += seconds;
    }
  }

  boolean runs() {
    return cycleSeconds > 0;
  }

  /** Adds the signal to a turn's movement. The turn has green whenever one of its links has. */
  Movement timed(Movement movement, List<Link> links) {
    double protectedSeconds = 0;
    double yieldingSeconds = 0;
    for (Phase phase : phases) {
      if (shows(phase, links, "GO")) {
        protectedSeconds += phase.seconds;
      } else if (shows(phase, links, "go")) {
        yieldingSeconds += phase.seconds;
      }
    }
    return movement
        .withSignal(Math.min(1, (protectedSeconds + yieldingSeconds) / cycleSeconds), cycleSeconds)
        .withRightOfWay(
            yieldingSeconds > protectedSeconds ? RightOfWay.YIELD : RightOfWay.PRIORITY);
  }

  private static boolean shows(Phase phase, List<Link> links, String letters) {
    for (Link link : links) {
      int index = link.signalIndex();
      if (index >= 0
          && index < phase.state.length()
          && letters.indexOf(phase.state.charAt(index)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
