package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes, edges and turns for a {@link RoadGraph}. Whatever it refuses, it names in an
 * {@link IllegalArgumentException}. Not thread-safe.
 *
 * <p>Every turn is permitted, U-turns too, unless it is {@linkplain #banTurn banned} or its node
 * permits {@linkplain NodeSpec#onlyListedTurns only listed turns}. Nodes and edges are numbered in
 * the order of their first mention.
 */
public final class RoadGraphBuilder {
  final List<NodeSpec> nodes = new ArrayList<>();
  final List<EdgeSpec> edges = new ArrayList<>();
  final Map<String, Zone> zones = new LinkedHashMap<>();
  final List<double[]> shores = new ArrayList<>();
  @Nullable Projection projection;
  DrivingSide drivingSide = DrivingSide.RIGHT;
  private final Map<String, NodeSpec> nodesById = new HashMap<>();
  private final Map<String, EdgeSpec> edgesById = new HashMap<>();
  private final Long2ObjectOpenHashMap<TurnSpec> listedTurns = new Long2ObjectOpenHashMap<>();
  private final LongOpenHashSet bannedTurns = new LongOpenHashSet();

  /** In a copy, this many first edges have only their listed turns between each other. */
  int copiedEdges;

  RoadGraphBuilder() {}

  /** Returns the node with this id, adding it if it is new. */
  public NodeSpec node(String id) {
    NodeSpec node = nodesById.get(id);
    if (node == null) {
      node = new NodeSpec(id, nodes.size());
      nodesById.put(id, node);
      nodes.add(node);
    }
    return node;
  }

  /** Adds a one-way edge, and its nodes if they are new. Parallel edges and loops are legal. */
  public EdgeSpec edge(String id, String fromNodeId, String toNodeId) {
    checkArgument(!edgesById.containsKey(id), "edge '%s' is defined twice", id);
    var edge = new EdgeSpec(id, edges.size(), node(fromNodeId), node(toNodeId));
    edgesById.put(id, edge);
    edges.add(edge);
    return edge;
  }

  /**
   * Adds a twin of an edge: the same piece of road, but with turns of its own. Twins express a ban
   * that depends on where a vehicle came from. Whatever is said of one of them holds for all.
   */
  public RoadGraphBuilder twin(String id, String ofEdgeId) {
    EdgeSpec road = edge(ofEdgeId);
    edge(id, road.from.id, road.to.id).road = road;
    return this;
  }

  /** Returns an edge that is already there, for more to be said of it. */
  public EdgeSpec edge(String id) {
    return knownEdge(id).road;
  }

  /** Tells whether there is an edge with this id. */
  public boolean hasEdge(String id) {
    return edgesById.containsKey(id);
  }

  /** Closes an edge to all traffic. It keeps its index, so that results can be compared. */
  public RoadGraphBuilder close(String edgeId) {
    edge(edgeId).access(Access.NONE);
    return this;
  }

  /** Lists the turn between two edges that meet, and returns it for more to be said of it. */
  public TurnSpec turn(String fromEdgeId, String toEdgeId) {
    return turn(knownEdge(fromEdgeId), knownEdge(toEdgeId));
  }

  TurnSpec turn(EdgeSpec from, EdgeSpec to) {
    checkMeet(from, to);
    return listedTurns.computeIfAbsent(key(from, to), unused -> new TurnSpec(from, to));
  }

  /** Forbids the turn between two edges that meet, whether or not it is listed. */
  public RoadGraphBuilder banTurn(String fromEdgeId, String toEdgeId) {
    EdgeSpec from = knownEdge(fromEdgeId);
    EdgeSpec to = knownEdge(toEdgeId);
    checkMeet(from, to);
    bannedTurns.add(key(from, to));
    return this;
  }

  /** Adds a zone, whose edges must have been added. */
  public RoadGraphBuilder zone(Zone zone) {
    zone.sources().keySet().forEach(this::knownEdge);
    zone.sinks().keySet().forEach(this::knownEdge);
    checkArgument(
        zones.putIfAbsent(zone.id(), zone) == null, "zone '%s' is defined twice", zone.id());
    return this;
  }

  /** Says where on earth the coordinates lie. */
  public RoadGraphBuilder projection(Projection toEarth) {
    projection = requireNonNull(toEarth, "projection");
    return this;
  }

  /**
   * Adds the edge of some water as {@code x0, y0, x1, y1, ...}. No point is moved across two shores
   * to reach a road, so add a river that is drawn as one line twice, once for each bank.
   */
  public RoadGraphBuilder shore(double... metres) {
    checkArgument(
        metres.length >= 4
            && metres.length % 2 == 0
            && Arrays.stream(metres).allMatch(Double::isFinite),
        "a shore needs two or more finite x, y pairs");
    shores.add(metres.clone());
    return this;
  }

  /** Says to which side of the road traffic keeps. The default is the right. */
  public RoadGraphBuilder drivingSide(DrivingSide side) {
    drivingSide = requireNonNull(side, "side");
    return this;
  }

  /** Makes the graph, in time and memory linear in its edges and turns. */
  public RoadGraph build() {
    return new RoadGraph(this);
  }

  /** Returns what is said of a turn, or null if it is forbidden. */
  @Nullable TurnSpec permittedTurn(EdgeSpec from, EdgeSpec to) {
    long key = key(from, to);
    if (bannedTurns.contains(key)) {
      return null;
    }
    TurnSpec listed = listedTurns.get(key);
    boolean isCopied = from.index < copiedEdges && to.index < copiedEdges;
    return listed != null || isCopied || from.to.onlyListedTurns ? listed : new TurnSpec(from, to);
  }

  private EdgeSpec knownEdge(String id) {
    EdgeSpec edge = edgesById.get(id);
    checkArgument(edge != null, "there is no edge '%s'; add an edge before naming it", id);
    return edge;
  }

  private static void checkMeet(EdgeSpec from, EdgeSpec to) {
    checkArgument(
        from.to == to.from,
        "no turn can lead from edge '%s', which ends at '%s', to edge '%s', which starts at '%s'",
        from.id,
        from.to.id,
        to.id,
        to.from.id);
  }

  private static long key(EdgeSpec from, EdgeSpec to) {
    return (long) from.index << Integer.SIZE | to.index;
  }
}
