package org.metis.graph;

/**
 * A square of a grid laid over a graph's plane, counted from the plane's origin.
 *
 * @param column how many squares lie between it and the origin, eastward
 * @param row the same, northward
 */
public record Tile(long column, long row) {
  /** Returns the tile around a node of a graph that has coordinates. */
  public static Tile around(RoadGraph graph, int node, double sideMetres) {
    return new Tile(
        (long) Math.floor(graph.xMetres(node) / sideMetres),
        (long) Math.floor(graph.yMetres(node) / sideMetres));
  }
}
