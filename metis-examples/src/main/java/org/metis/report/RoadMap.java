package org.metis.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.metis.KRoad;
import org.metis.demand.Demand;
import org.metis.graph.Access;
import org.metis.graph.RoadGraph;

/**
 * The roads as the page's map takes them, in whole units from the network's south-west corner.
 *
 * @param periodHours what a volume is divided by to compare it with a capacity
 * @param changed the roads that the study's changes alter, by index, as they are afterwards
 */
record RoadMap(
    double metresPerUnit, double periodHours, List<Road> roads, Map<Integer, Supply> changed) {
  /** Fine enough to part two carriageways of a city, and coarse enough to keep the file small. */
  private static final double UNITS_ACROSS = 50_000;

  /** An edge, with its nodes, the edge that it is a twin of, and K_road of sources and of ends. */
  record Road(
      String id,
      int from,
      int to,
      int twinOf,
      List<Long> xy,
      long metres,
      Supply supply,
      double source,
      double end) {}

  /** What a table of changes can alter on an edge. */
  record Supply(boolean closed, int lanes, float kmh, long capacity) {
    static Supply of(RoadGraph graph, int edge) {
      return new Supply(
          graph.access(edge).equals(Access.NONE),
          graph.lanes(edge),
          (float) (3.6 * graph.speedMetresPerSecond(edge)),
          Math.max(1, Math.round(graph.capacityPerHour(edge))));
    }
  }

  /**
   * Maps the graph of {@code popularity}.
   *
   * @param after that graph with the study's changes, if it has any
   */
  static RoadMap of(KRoad popularity, Demand demand, RoadGraph after) {
    RoadGraph graph = popularity.graph();
    DoubleSummaryStatistics x =
        IntStream.range(0, graph.nodeCount()).mapToDouble(graph::xMetres).summaryStatistics();
    DoubleSummaryStatistics y =
        IntStream.range(0, graph.nodeCount()).mapToDouble(graph::yMetres).summaryStatistics();
    double across = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double unit = across > 0 ? across / UNITS_ACROSS : 1;
    double[] corner = {x.getMin(), y.getMin()};
    List<Road> roads =
        IntStream.range(0, graph.edgeCount())
            .mapToObj(
                edge ->
                    new Road(
                        graph.edgeId(edge),
                        graph.fromNode(edge),
                        graph.toNode(edge),
                        graph.twinOf(edge),
                        scaled(graph.shape(edge), corner, unit),
                        Math.round(graph.lengthMetres(edge)),
                        Supply.of(graph, edge),
                        popularity.source(edge),
                        popularity.end(edge)))
            .toList();
    Map<Integer, Supply> changed = new TreeMap<>();
    for (int edge = 0; edge < roads.size(); edge++) {
      Supply supply = Supply.of(after, edge);
      if (!supply.equals(roads.get(edge).supply())) {
        changed.put(edge, supply);
      }
    }
    return new RoadMap(unit, demand.periodHours(), roads, changed);
  }

  private static List<Long> scaled(double[] shape, double[] corner, double unit) {
    return IntStream.range(0, shape.length)
        .mapToObj(i -> Math.round((shape[i] - corner[i % 2]) / unit))
        .toList();
  }
}
