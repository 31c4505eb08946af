package org.metis.io.sumo.additional;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.metis.graph.Zone;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/** Reads SUMO's traffic assignment zones. */
public final class Districts {
  private Districts() {}

  /** Returns a {@code taz}, less the edges that the network lacks. */
  public static Zone read(XmlElement taz, Predicate<String> isEdge, ReadOptions options)
      throws InputException {
    Map<String, Double> sources = weights(taz, "tazSource");
    Map<String, Double> sinks = weights(taz, "tazSink");
    boolean lacksSource = sources.keySet().removeIf(isEdge.negate());
    boolean lacksSink = sinks.keySet().removeIf(isEdge.negate());
    if (lacksSource || lacksSink) {
      options
          .notes()
          .accept(taz.file() + " has zones with edges that the network lacks; those are left out.");
    }
    return new Zone(taz.required("id"), sources, sinks);
  }

  private static Map<String, Double> weights(XmlElement taz, String role) throws InputException {
    Map<String, Double> weights = new LinkedHashMap<>();
    Values.words(taz.attribute("edges", "")).forEach(edge -> weights.put(edge, 1.0));
    for (XmlElement edge : taz.children(role)) {
      weights.put(edge.required("id"), edge.amount("weight", 1));
    }
    return weights;
  }
}
