package org.metis.graph;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.internal.search.Groups;

/**
 * A road network: nodes, one-way edges between them, and the turns from edge to edge. Immutable and
 * safe to share between threads.
 *
 * <p>Nodes, edges and turns are each numbered from 0, so that what a strategy knows of them fits in
 * plain arrays. The input's ids translate through {@link #edgeIndex} and {@link #edgeId}. Methods
 * take constant time, but those that return an array make a new one.
 */
public final class RoadGraph {
  /** The index of a node, edge or turn that the graph does not have. */
  public static final int ABSENT = -1;

  private final Ids nodeIds;
  private final double[] x;
  private final double[] y;
  private final boolean hasCoordinates;
  private final Groups leaving;
  private final Groups entering;

  private final Ids edgeIds;
  private final int[] fromNode;
  private final int[] toNode;
  private final double[] lengths;
  private final double[] seconds;
  private final double[] speeds;
  private final double[] capacities;
  private final byte[] lanes;
  private final Palette<Access> access;
  private final @Nullable BprCurve @Nullable [] curves;
  private final double @Nullable [] @Nullable [] shapes;

  private final TurnTable turns;
  private final ImmutableMap<String, Zone> zones;
  private final @Nullable Projection projection;

  RoadGraph(RoadGraphBuilder builder) {
    List<NodeSpec> nodes = builder.nodes;
    nodeIds = new Ids(nodes.stream().map(node -> node.id).toList());
    x = nodes.stream().mapToDouble(node -> node.x).toArray();
    y = nodes.stream().mapToDouble(node -> node.y).toArray();
    hasCoordinates = !nodes.isEmpty() && nodes.stream().noneMatch(node -> Double.isNaN(node.x));

    List<EdgeSpec> edges = builder.edges;
    edgeIds = new Ids(edges.stream().map(edge -> edge.id).toList());
    fromNode = edges.stream().mapToInt(edge -> edge.from.index).toArray();
    toNode = edges.stream().mapToInt(edge -> edge.to.index).toArray();
    seconds = edges.stream().mapToDouble(EdgeSpec::seconds).toArray();
    lengths = edges.stream().mapToDouble(edge -> edge.length).toArray();
    speeds = edges.stream().mapToDouble(EdgeSpec::speed).toArray();
    capacities = edges.stream().mapToDouble(EdgeSpec::capacity).toArray();
    lanes = new byte[edges.size()];
    edges.forEach(edge -> lanes[edge.index] = (byte) edge.lanes);
    access = new Palette<>(edges.size(), edge -> edges.get(edge).access);
    curves =
        edges.stream().allMatch(edge -> edge.curve == null)
            ? null
            : edges.stream().map(edge -> edge.curve).toArray(BprCurve[]::new);
    shapes =
        edges.stream().allMatch(edge -> edge.shape == null)
            ? null
            : edges.stream().map(edge -> edge.shape).toArray(double[][]::new);

    leaving = new Groups(nodes.size(), fromNode);
    entering = new Groups(nodes.size(), toNode);
    turns = new TurnTable(builder, leaving);
    zones = ImmutableMap.copyOf(builder.zones);
    projection = builder.projection;
  }

  /** Returns an empty builder. */
  public static RoadGraphBuilder builder() {
    return new RoadGraphBuilder();
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodeIds.size();
  }

  /** Returns the input's id of a node. */
  public String nodeId(int node) {
    return nodeIds.id(node);
  }

  /** Returns the node with this id, or {@link #ABSENT}. */
  public int nodeIndex(String id) {
    return nodeIds.index(id);
  }

  /** Tells whether every node has a position. */
  public boolean hasCoordinates() {
    return hasCoordinates;
  }

  /** Returns a node's easting, or NaN if it has no position. */
  public double xMetres(int node) {
    return x[node];
  }

  /** Returns a node's northing, or NaN if it has no position. */
  public double yMetres(int node) {
    return y[node];
  }

  /** Returns where on earth the coordinates lie, if that is known. */
  public Optional<Projection> projection() {
    return Optional.ofNullable(projection);
  }

  /** Returns the edges that start at a node, in ascending order. */
  public int[] edgesLeaving(int node) {
    return leaving.of(node);
  }

  /** Returns the edges that end at a node, in ascending order. */
  public int[] edgesEntering(int node) {
    return entering.of(node);
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return edgeIds.size();
  }

  /** Returns the input's id of an edge. */
  public String edgeId(int edge) {
    return edgeIds.id(edge);
  }

  /** Returns the edge with this id, or {@link #ABSENT}. */
  public int edgeIndex(String id) {
    return edgeIds.index(id);
  }

  /** Returns the node where an edge starts. */
  public int fromNode(int edge) {
    return fromNode[edge];
  }

  /** Returns the node where an edge ends. */
  public int toNode(int edge) {
    return toNode[edge];
  }

  /** Returns an edge's length, which may be 0. */
  public double lengthMetres(int edge) {
    return lengths[edge];
  }

  /** Returns an edge's speed limit, which is above 0. */
  public double speedMetresPerSecond(int edge) {
    return speeds[edge];
  }

  /** Returns the time along an empty edge at its speed limit: the paper's {@code w(e)}. */
  public double freeFlowSeconds(int edge) {
    return seconds[edge];
  }

  /** Returns an edge's number of lanes. */
  public int lanes(int edge) {
    return lanes[edge];
  }

  /**
   * Returns the vehicles an hour that an edge can take: the paper's {@code C(e)}, or the input's.
   */
  public double capacityPerHour(int edge) {
    return capacities[edge];
  }

  /** Returns an edge's own delay curve, if the input gave one. */
  public Optional<BprCurve> bprCurve(int edge) {
    return Optional.ofNullable(curves == null ? null : curves[edge]);
  }

  /** Returns who may use an edge. */
  public Access access(int edge) {
    return access.get(edge);
  }

  /** Returns an edge's course as {@code x0, y0, x1, y1, ...} in metres, NaN where unknown. */
  public double[] shape(int edge) {
    double[] own = shapes == null ? null : shapes[edge];
    int from = fromNode[edge];
    int to = toNode[edge];
    return own != null ? own.clone() : new double[] {x[from], y[from], x[to], y[to]};
  }

  /** Returns the number of permitted turns. */
  public int turnCount() {
    return turns.to.length;
  }

  /**
   * Returns the first turn out of an edge. Its turns run up to {@code firstTurn(edge + 1)},
   * exclusive, which is defined for the last edge too.
   */
  public int firstTurn(int edge) {
    return turns.first[edge];
  }

  /** Returns the turns that lead into an edge, in ascending order. */
  public int[] turnsInto(int edge) {
    int[] found = edgesEntering(fromNode[edge]);
    int count = 0;
    for (int previous : found) {
      int turn = turnBetween(previous, edge);
      if (turn != ABSENT) {
        found[count++] = turn;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the turn from one edge to another, or {@link #ABSENT}. */
  public int turnBetween(int fromEdge, int toEdge) {
    return turns.between(fromEdge, toEdge);
  }

  /** Tells whether a class may drive from one edge onto another. */
  public boolean mayTurn(int fromEdge, int toEdge, VehicleClass vehicleClass) {
    int turn = turnBetween(fromEdge, toEdge);
    return turn != ABSENT && turnAccess(turn).allows(vehicleClass);
  }

  /** Returns the edge that a turn leaves. */
  public int fromEdge(int turn) {
    return turns.from[turn];
  }

  /** Returns the edge that a turn enters. */
  public int toEdge(int turn) {
    return turns.to[turn];
  }

  /** Returns who may take a turn: the classes admitted to it and to both its edges. */
  public Access turnAccess(int turn) {
    return turns.access.get(turn);
  }

  /** Returns what is known of a turn's way across its junction. */
  public Movement movement(int turn) {
    return turns.movement(turn);
  }

  /** Returns the turns that go first when this one gives way; none if unknown. */
  public int[] foes(int turn) {
    return turns.foes(turn);
  }

  /** Returns the zones that came with the network, by id, in the input's order. */
  public Map<String, Zone> zones() {
    return zones;
  }

  @Override
  public String toString() {
    return "RoadGraph[%s nodes, %s edges, %s turns]"
        .formatted(nodeCount(), edgeCount(), turnCount());
  }
}
