package org.metis.traffic.engine;

import java.util.List;
import org.metis.assign.RunSettings;
import org.metis.graph.RoadGraph;

/** Moves vehicles along their routes, and books their time and CO2. */
public interface Engine {
  /** A vehicle that has stood at the head of its queue for this long is moved on. */
  int STUCK_SECONDS = 120;

  /** Returns the engine that suits a graph. Delay curves mark the links of a planning model. */
  static Engine of(RoadGraph graph, Ledger ledger, RunSettings settings) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.bprCurve(edge).isPresent()) {
        return new LinkQueues(graph, ledger, settings);
      }
    }
    return new Streets(graph, ledger, settings);
  }

  /** Takes a journey whose route has at least one edge. */
  void add(Journey journey);

  /** Moves all vehicles on to this time. */
  void advanceTo(double seconds);

  /** Books what is still open at the end of a run. */
  void closeAccounts();

  /** Holds vehicles on an edge to this speed. */
  void limitSpeed(int edge, double metresPerSecond);

  /** Returns what had to be assumed so far, one sentence each. */
  List<String> assumptions();
}
