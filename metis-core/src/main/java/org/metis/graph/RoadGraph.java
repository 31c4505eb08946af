package org.metis.graph;

import com.google.common.collect.ImmutableMap;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.graph.internal.Groups;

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
  private final BitSet onlyListedTurns = new BitSet();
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
  private final SparseColumn<Integer> originals;
  private final SparseColumn<Double> tolls;
  private final SparseColumn<Timeline> measured;
  private final BitSet noStopping = new BitSet();
  private final RuleTable rules;

  private final TurnTable turns;
  private final ImmutableMap<String, Zone> zones;
  private final @Nullable Projection projection;
  private final List<double[]> shores;
  private final DrivingSide drivingSide;

  /** Made when first needed. Threads that race make equal ones, whose fields are final. */
  private @Nullable TurnAngles angles;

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
      onlyListedTurns.set(node.index, node.onlyListedTurns);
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
    originals = new SparseColumn<>(edgeCount);
    tolls = new SparseColumn<>(edgeCount);
    measured = new SparseColumn<>(edgeCount);
    for (EdgeSpec edge : builder.edges) {
      edgeNames[edge.index] = edge.id;
      fromNode[edge.index] = edge.from.index;
      toNode[edge.index] = edge.to.index;
      EdgeSpec road = edge.road;
      originals.set(edge.index, road.index == edge.index ? null : road.index);
      seconds[edge.index] = road.seconds();
      lengths[edge.index] = road.length;
      speeds[edge.index] = road.speed();
      capacities[edge.index] = road.capacity();
      lanes[edge.index] = (byte) road.lanes;
      access.set(edge.index, road.access);
      curves.set(edge.index, road.curve);
      shapes.set(edge.index, road.shape);
      tolls.set(edge.index, road.toll > 0 ? road.toll : null);
      measured.set(edge.index, road.measured == null ? null : new Timeline(road.measured));
      noStopping.set(edge.index, !road.allowsStopping);
    }
    edgeIds = new Ids(edgeNames);

    leaving = new Groups(nodeNames.length, fromNode);
    entering = new Groups(nodeNames.length, toNode);
    turns = new TurnTable(builder, leaving);
    rules = new RuleTable(builder.edges, nodeNames.length);
    drivingSide = builder.drivingSide;
    shores = List.copyOf(builder.shores);
    zones = ImmutableMap.copyOf(builder.zones);
    projection = builder.projection;
  }

  /** Returns an empty builder. */
  public static RoadGraphBuilder builder() {
    return new RoadGraphBuilder();
  }

  /**
   * Returns a builder that holds all of this graph, from which to make a changed one. Nodes and
   * edges keep their indices. Turns to and from a new edge are permitted as in any builder, and
   * listing a turn that this graph lacks permits it.
   */
  public RoadGraphBuilder toBuilder() {
    var builder = new RoadGraphBuilder();
    for (int node = 0; node < nodeCount(); node++) {
      NodeSpec copy = builder.node(nodeId(node));
      copy.x = x[node];
      copy.y = y[node];
      copy.onlyListedTurns = onlyListedTurns.get(node);
    }
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (twinOf(edge) == edge) {
        copy(edge, builder.edge(edgeId(edge), nodeId(fromNode[edge]), nodeId(toNode[edge])));
      } else {
        builder.twin(edgeId(edge), edgeId(twinOf(edge)));
      }
    }
    builder.copiedEdges = edgeCount();
    turns.copyTo(builder);
    builder.zones.putAll(zones);
    builder.shores.addAll(shores);
    builder.projection = projection;
    return builder.drivingSide(drivingSide);
  }

  private void copy(int edge, EdgeSpec copy) {
    copy.lengthMetres(lengths[edge]).speedMetresPerSecond(speeds[edge]).lanes(lanes[edge]);
    copy.original =
        new EdgeSpec.Original(
            lengths[edge], speeds[edge], seconds[edge], lanes[edge], capacities[edge]);
    copy.access = access(edge);
    copy.curve = curves.get(edge);
    copy.shape = shapes.get(edge);
    copy.toll = toll(edge);
    copy.allowsStopping = allowsStopping(edge);
    copy.rules = rules(edge);
    Timeline times = measured.get(edge);
    copy.measured = times == null ? null : new Timeline(times);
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

  /** Returns the {@linkplain RoadGraphBuilder#shore edges of water} that are known, as copies. */
  public List<double[]> shores() {
    return shores.stream().map(double[]::clone).toList();
  }

  /** Returns the side of the road to which traffic keeps. */
  public DrivingSide drivingSide() {
    return drivingSide;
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

  /** Returns the edge of which this one is a {@linkplain RoadGraphBuilder#twin twin}, or itself. */
  public int twinOf(int edge) {
    Integer original = originals.get(edge);
    return original == null ? edge : original;
  }

  /** Returns an edge's toll in the input's unit of money, which is 0 for most. */
  public double toll(int edge) {
    Double toll = tolls.get(edge);
    return toll == null ? 0 : toll;
  }

  /** Tells whether a trip can start or end beside an edge, as it cannot in a tunnel. */
  public boolean allowsStopping(int edge) {
    return !noStopping.get(edge);
  }

  /** Returns the rules that hold on an edge for some vehicles or for some time. */
  public List<EdgeRule> rules(int edge) {
    return rules.of(edge);
  }

  /** Returns the rules of all edges, each distinct one once. */
  public List<EdgeRule> rules() {
    return rules.distinct;
  }

  /**
   * Returns the number of the {@linkplain EdgeRule#destinationOnly destination-only} area that
   * reaches a node, or {@link #ABSENT}.
   */
  public int destinationArea(int node) {
    return rules.area(node);
  }

  /** Tells whether any edge has a measured time. */
  public boolean hasMeasuredTimes() {
    return !measured.isEmpty();
  }

  /** Returns the time measured for vehicles that enter an edge at a moment, or 0 if none was. */
  public double measuredSeconds(int edge, double atSeconds) {
    Timeline times = measured.get(edge);
    return times == null ? 0 : times.at(atSeconds);
  }

  /** Returns the moments at which an edge's measured intervals begin or end, in order. */
  public double[] measuredIntervalBounds(int edge) {
    Timeline times = measured.get(edge);
    return times == null ? new double[0] : times.changes();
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

  /** Tells whether any turn has a penalty. */
  public boolean hasTurnPenalties() {
    return !turns.penalties.isEmpty();
  }

  /** Returns what a turn adds to a route's cost, though not to its time. For most it is 0. */
  public double penaltySeconds(int turn) {
    return turns.penaltySeconds(turn);
  }

  /** Returns the turns that go first when this one gives way; none if unknown. */
  public int[] foes(int turn) {
    return turns.foes(turn);
  }

  /** Returns how far a turn bends to the left, from -π to π, or 0 without coordinates. */
  public double leftRadians(int turn) {
    return angles().leftRadians(turn);
  }

  /**
   * Tells whether a turn crosses the oncoming side of the road: a U-turn, or at a junction a turn
   * of over 45° to the left where traffic keeps right, and to the right where it keeps left.
   * Without coordinates none does.
   */
  public boolean crossesTraffic(int turn) {
    return angles().crossing.get(turn);
  }

  private TurnAngles angles() {
    TurnAngles known = angles;
    if (known == null) {
      known = new TurnAngles(this);
      angles = known;
    }
    return known;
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
