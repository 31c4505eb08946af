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
import org.metis.graph.Tile;
import org.metis.graph.VehicleClass;

/** The edges between which a car can always drive, grouped by the square tile where each starts. */
final class Districts {
  private final RoadGraph graph;
  private final double sideMetres;
  private final Map<Tile, District> byTile = new LinkedHashMap<>();

  /** The edges of one tile, of which there is at least one. */
  static final class District {
    final double xMetres;
    final double yMetres;
    private final IntArrayList edges = new IntArrayList();

    private District(double xMetres, double yMetres) {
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

  Districts(RoadGraph graph, double sideMetres) {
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
        byTile
            .computeIfAbsent(
                Tile.around(graph, graph.fromNode(edge), sideMetres),
                tile -> new District(tile.column() * sideMetres, tile.row() * sideMetres))
            .edges
            .add(edge);
      }
    }
  }

  double sideMetres() {
    return sideMetres;
  }

  List<District> all() {
    return List.copyOf(byTile.values());
  }

  /** Returns the tile around a node, unless it has no edges. */
  Optional<District> around(int node) {
    return Optional.ofNullable(byTile.get(Tile.around(graph, node, sideMetres)));
  }
}
