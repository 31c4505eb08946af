package org.metis.io.sumo.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metis.graph.Signal;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/**
 * Unfolds a NEMA program into phases that follow each other. Such a program has two rings of phases
 * that run side by side, and that wait for each other at two barriers in each cycle.
 */
final class NemaRings {
  private static final List<String> BARRIER_KEYS =
      List.of("barrierPhases", "barrier2Phases", "coordinatePhases");

  private final Map<String, String> parameters = new HashMap<>();
  private final Map<String, XmlElement> phasesByName = new HashMap<>();
  private final List<Signal.Phase> phases = new ArrayList<>();
  private final List<String> states = new ArrayList<>();

  private NemaRings(XmlElement logic) throws InputException {
    for (XmlElement parameter : logic.children("param")) {
      parameters.put(parameter.required("key"), parameter.attribute("value", ""));
    }
    for (XmlElement phase : logic.children("phase")) {
      phasesByName.put(phase.attribute("name", ""), phase);
    }
  }

  /** Returns the program of a {@code tlLogic} of the type NEMA. */
  static SignalProgram unfold(XmlElement logic, double offsetSeconds) throws InputException {
    var rings = new NemaRings(logic);
    List<List<XmlElement>> first = rings.betweenBarriers("ring1");
    List<List<XmlElement>> second = rings.betweenBarriers("ring2");
    for (int side = 0; side < Math.max(first.size(), second.size()); side++) {
      List<XmlElement> one = side < first.size() ? first.get(side) : second.get(side);
      List<XmlElement> other = side < second.size() ? second.get(side) : one;
      for (int i = 0; i < Math.max(one.size(), other.size()); i++) {
        // A ring with fewer phases holds its last until the barrier.
        rings.add(one.get(Math.min(i, one.size() - 1)), other.get(Math.min(i, other.size() - 1)));
      }
    }
    if (rings.phases.isEmpty()) {
      throw logic.error("is a NEMA program, and needs a param ring1 that lists its phases' names");
    }
    return new SignalProgram(
        new Signal(logic.required("id"), offsetSeconds, rings.phases), rings.states);
  }

  private List<List<XmlElement>> betweenBarriers(String ring) {
    Set<String> lastBeforeBarrier = new HashSet<>();
    BARRIER_KEYS.forEach(key -> lastBeforeBarrier.addAll(names(key)));
    List<List<XmlElement>> sides = new ArrayList<>();
    List<XmlElement> side = new ArrayList<>();
    for (String name : names(ring)) {
      XmlElement phase = phasesByName.get(name);
      if (phase != null) {
        if (side.isEmpty()) {
          sides.add(side);
        }
        side.add(phase);
        side = lastBeforeBarrier.contains(name) ? new ArrayList<>() : side;
      }
    }
    return sides;
  }

  private List<String> names(String key) {
    return Values.words(parameters.getOrDefault(key, "").replace(',', ' '));
  }

  /** Adds green, amber and red for two phases that run together. */
  private void add(XmlElement one, XmlElement other) throws InputException {
    char[] green = one.required("state").toCharArray();
    String second = other.required("state");
    for (int i = 0; i < Math.min(green.length, second.length()); i++) {
      green[i] = green[i] == 'r' || second.charAt(i) == 'G' ? second.charAt(i) : green[i];
    }
    double duration = longer(one, other, "duration", 0);
    double most = longer(one, other, "maxDur", duration);
    // A coordinated signal keeps to its cycle, however few vehicles come.
    boolean coordinated = parameters.getOrDefault("coordinate-mode", "").equalsIgnoreCase("true");
    double least = coordinated ? most : Math.min(most, longer(one, other, "minDur", most));
    String state = new String(green);
    add(new Signal.Phase(least, least, most), state);
    add(Signal.Phase.fixed(longer(one, other, "yellow", 0)), state.replaceAll("[Gg]", "y"));
    add(Signal.Phase.fixed(longer(one, other, "red", 0)), state.replaceAll("[Gg]", "r"));
  }

  private void add(Signal.Phase phase, String state) {
    if (phase.mostSeconds() > 0) {
      phases.add(phase);
      states.add(state);
    }
  }

  private static double longer(XmlElement one, XmlElement other, String time, double absent)
      throws InputException {
    return Math.max(Values.seconds(one, time, absent), Values.seconds(other, time, absent));
  }
}
