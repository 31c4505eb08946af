package org.metis.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.metis.KRoad;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;

/**
 * The roads as the page's map takes them, in whole units from the network's south-west corner.
 *
 * @param periodHours what a volume is divided by to compare it with a capacity
 */
record RoadMap(double metresPerUnit, double periodHours, List<Road> roads) {
  /** Fine enough to part two carriageways of a city, and coarse enough to keep the file small. */
  private static final double UNITS_ACROSS = 50_000;

  /** An edge, with K_road of its sources and of its ends. */
  record Road(String id, List<Long> xy, long capacity, double source, double end) {}

  static RoadMap of(KRoad popularity, Demand demand) {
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
                        scaled(graph.shape(edge), corner, unit),
                        Math.max(1, Math.round(graph.capacityPerHour(edge))),
                        popularity.source(edge),
                        popularity.end(edge)))
            .toList();
    return new RoadMap(unit, demand.periodHours(), roads);
  }

  private static List<Long> scaled(double[] shape, double[] corner, double unit) {
    return IntStream.range(0, shape.length)
        .mapToObj(i -> Math.round((shape[i] - corner[i % 2]) / unit))
        .toList();
  }
}
