package org.metis.generate;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** The edges between which a car can always drive, grouped by the square tile where each starts. */
final class Tiles {
  private final RoadGraph graph;
  private final double sideMetres;
  private final Map<Cell, Tile> byCell = new LinkedHashMap<>();

  private record Cell(long column, long row) {}

  /** A tile with at least one edge. */
  static final class Tile {
    final double xMetres;
    final double yMetres;
    private final IntArrayList edges = new IntArrayList();

    private Tile(double xMetres, double yMetres) {
      this.xMetres = xMetres;
      this.yMetres = yMetres;
    }

    int edgeCount() {
      return edges.size();
    }

    int drawEdge(SplittableRandom random) {
      return edges.getInt(random.nextInt(edges.size()));
    }

    /** Draws another edge than this one, unless the tile has no other. */
    int drawEdgeBut(int taken, SplittableRandom random) {
      int edge = drawEdge(random);
      while (edge == taken && edges.size() > 1) {
        edge = drawEdge(random);
      }
      return edge;
    }
  }

  Tiles(RoadGraph graph, double sideMetres) {
    checkArgument(
        graph.hasCoordinates(), "the network has no coordinates, so it cannot be cut into tiles");
    this.graph = graph;
    this.sideMetres = sideMetres;
    Islands islands = Islands.of(graph, VehicleClass.PASSENGER);
    checkArgument(
        islands.count() > 0 && islands.edgeCount(0) > 1,
        "the network has no two edges between which a car can drive both ways");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (islands.islandOf(edge) == 0) {
        byCell
            .computeIfAbsent(
                cellOf(graph.fromNode(edge)),
                cell -> new Tile(cell.column * sideMetres, cell.row * sideMetres))
            .edges
            .add(edge);
      }
    }
  }

  double sideMetres() {
    return sideMetres;
  }

  List<Tile> all() {
    return List.copyOf(byCell.values());
  }

  /** Returns the tile around a node, unless it has no edges. */
  Optional<Tile> around(int node) {
    return Optional.ofNullable(byCell.get(cellOf(node)));
  }

  private Cell cellOf(int node) {
    return new Cell(
        (long) Math.floor(graph.xMetres(node) / sideMetres),
        (long) Math.floor(graph.yMetres(node) / sideMetres));
  }
}
