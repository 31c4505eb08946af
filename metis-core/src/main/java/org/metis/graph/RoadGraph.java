package org.metis.graph;

import com.google.common.collect.ImmutableMap;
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
  private final SparseColumn<BprCurve> curves;
  private final SparseColumn<double[]> shapes;

  private final TurnTable turns;
  private final ImmutableMap<String, Zone> zones;
  private final @Nullable Projection projection;

  // Plain loops: this runs once, in a cold JVM, where each stream and lambda costs milliseconds.
  RoadGraph(RoadGraphBuilder builder) {
    String[] nodeNames = new String[builder.nodes.size()];
    x = new double[nodeNames.length];
    y = new double[nodeNames.length];
    boolean allPlaced = nodeNames.length > 0;
    for (NodeSpec node : builder.nodes) {
      nodeNames[node.index] = node.id;
      x[node.index] = node.x;
      y[node.index] = node.y;
      allPlaced &= !Double.isNaN(node.x);
    }
    nodeIds = new Ids(nodeNames);
    hasCoordinates = allPlaced;

    int edgeCount = builder.edges.size();
    String[] edgeNames = new String[edgeCount];
    fromNode = new int[edgeCount];
    toNode = new int[edgeCount];
    seconds = new double[edgeCount];
    lengths = new double[edgeCount];
    speeds = new double[edgeCount];
    capacities = new double[edgeCount];
    lanes = new byte[edgeCount];
    access = new Palette<>(edgeCount);
    curves = new SparseColumn<>(edgeCount);
    shapes = new SparseColumn<>(edgeCount);
    for (EdgeSpec edge : builder.edges) {
      edgeNames[edge.index] = edge.id;
      fromNode[edge.index] = edge.from.index;
      toNode[edge.index] = edge.to.index;
      seconds[edge.index] = edge.seconds();
      lengths[edge.index] = edge.length;
      speeds[edge.index] = edge.speed();
      capacities[edge.index] = edge.capacity();
      lanes[edge.index] = (byte) edge.lanes;
      access.set(edge.index, edge.access);
      curves.set(edge.index, edge.curve);
      shapes.set(edge.index, edge.shape);
    }
    edgeIds = new Ids(edgeNames);

    leaving = new Groups(nodeNames.length, fromNode);
    entering = new Groups(nodeNames.length, toNode);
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
    return Optional.ofNullable(curves.get(edge));
  }

  /** Returns who may use an edge. */
  public Access access(int edge) {
    return access.get(edge);
  }

  /** Returns an edge's course as {@code x0, y0, x1, y1, ...} in metres, NaN where unknown. */
  public double[] shape(int edge) {
    double[] own = shapes.get(edge);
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
