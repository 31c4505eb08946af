package org.metis.forecast;

import java.util.List;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;

/** Four two-way arms of 100 m at 10 m/s, from N, E, S and W to the centre X. */
final class Crossroads {
  private Crossroads() {}

  static RoadGraphBuilder builder() {
    return builder(10);
  }

  /** Gives the road from W to E another speed. */
  static RoadGraphBuilder builder(double westEastSpeed) {
    RoadGraphBuilder builder = RoadGraph.builder();
    builder.node("X").at(30, 20);
    builder.node("N").at(30, 120);
    builder.node("E").at(130, 20);
    builder.node("S").at(30, -80);
    builder.node("W").at(-70, 20);
    for (String arm : List.of("N", "E", "S", "W")) {
      double speed = "WE".contains(arm) ? westEastSpeed : 10;
      builder.edge(arm + "X", arm, "X").lengthMetres(100).speedMetresPerSecond(speed);
      builder.edge("X" + arm, "X", arm).lengthMetres(100).speedMetresPerSecond(speed);
    }
    return builder;
  }

  /** Returns the turn through three nodes, like {@code SXW}. */
  static int turn(RoadGraph graph, String nodes) {
    return graph.turnBetween(
        graph.edgeIndex(nodes.substring(0, 2)), graph.edgeIndex(nodes.substring(1)));
  }
}
