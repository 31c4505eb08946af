package org.metis.io.table;

import static org.metis.io.table.Column.ofNumbers;

import java.util.ArrayList;
import java.util.List;
import org.metis.graph.RoadGraph;
import org.metis.measure.EdgeFlows;
import org.metis.measure.SelectLink;
import org.metis.measure.Skim;

/** The columns of flows, select link loads and skims. */
public final class PlanningColumns {
  private PlanningColumns() {}

  /** One of a skim's matrices, under the name that it has as a column and as an OMX table. */
  public record Quantity(String name, Cells cells) {}

  /** The values of a matrix. */
  public interface Cells {
    double at(int from, int to);
  }

  public static List<Column<Integer>> ofFlows(EdgeFlows flows) {
    RoadGraph graph = flows.graph();
    List<Column<Integer>> columns = names(graph);
    columns.add(ofNumbers("volume", 9, flows::volume));
    columns.add(ofNumbers("volume_over_capacity", 6, flows::volumeOverCapacity));
    columns.add(ofNumbers("free_flow_s", 6, graph::freeFlowSeconds));
    columns.add(ofNumbers("bpr_s", 9, flows::seconds));
    columns.add(ofNumbers("cost_s", 9, flows::costSeconds));
    return columns;
  }

  public static List<Column<Integer>> ofSelectLink(SelectLink selected) {
    List<Column<Integer>> columns = names(selected.trips().graph());
    columns.add(ofNumbers("volume", 0, selected::volume));
    columns.add(ofNumbers("share", 6, selected::share));
    return columns;
  }

  public static List<Quantity> quantities(Skim skim) {
    return List.of(
        new Quantity("time_s", skim::seconds),
        new Quantity("distance_m", skim::metres),
        new Quantity("co2_g", skim::co2Grams),
        new Quantity("cost_s", skim::costSeconds));
  }

  /** Returns the columns for the cells of a skim, which are numbered row by row. */
  public static List<Column<Integer>> ofSkim(Skim skim) {
    List<String> ids = skim.zoneIds();
    int count = ids.size();
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(new Column<>("from_zone", cell -> ids.get(cell / count)));
    columns.add(new Column<>("to_zone", cell -> ids.get(cell % count)));
    for (Quantity each : quantities(skim)) {
      columns.add(ofNumbers(each.name, 6, cell -> each.cells.at(cell / count, cell % count)));
    }
    return columns;
  }

  private static List<Column<Integer>> names(RoadGraph graph) {
    return new ArrayList<>(
        List.of(
            new Column<>("edge", graph::edgeId),
            new Column<>("from_node", edge -> graph.nodeId(graph.fromNode(edge))),
            new Column<>("to_node", edge -> graph.nodeId(graph.toNode(edge)))));
  }
}
