package org.metis.io.osm;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What routing needs of an extract. It is filled in two passes, first ways and relations and then
 * the roads' nodes, so that elements may come in any order and buildings cost no memory.
 */
final class Extract implements Elements {
  /** By id, so that the graph does not depend on the file's order. */
  final Long2ObjectMap<Road> roads = new Long2ObjectAVLTreeMap<>();

  final Long2ObjectMap<Point> points = new Long2ObjectOpenHashMap<>();
  final List<Restriction> restrictions = new ArrayList<>();

  /** How many stretches of open road meet at each node. */
  private final Long2IntOpenHashMap arms = new Long2IntOpenHashMap();

  private final LongOpenHashSet onClosedRoads = new LongOpenHashSet();
  private boolean wantsNodes;

  /** Ends the first pass. */
  void turnToNodes() {
    wantsNodes = true;
    for (Road road : roads.values()) {
      for (int i = 1; i < road.nodes.length; i++) {
        arms.addTo(road.nodes[i - 1], 1);
        arms.addTo(road.nodes[i], 1);
      }
    }
  }

  boolean isJunction(long node) {
    return arms.get(node) > 2;
  }

  /** A barrier drawn on a junction is meant for one of its arms, so it does not close the rest. */
  boolean isBlocked(long node) {
    return points.get(node).control() == Point.Control.BARRIER
        && !isJunction(node)
        && !onClosedRoads.contains(node);
  }

  /** Returns how many of the roads' nodes the extract lacks. */
  int missingNodes() {
    return arms.size() - points.size();
  }

  @Override
  public boolean wantsNodes() {
    return wantsNodes;
  }

  @Override
  public void node(long id, double longitude, double latitude, Map<String, String> tags) {
    if (arms.containsKey(id) && !(tags.isEmpty() && points.containsKey(id))) {
      points.put(id, Point.of(longitude, latitude, tags));
    }
  }

  @Override
  public void way(long id, long[] nodes, Map<String, String> tags) {
    Highway kind = Highway.of(tags);
    if (kind != null && Road.isOpen(tags)) {
      roads.put(id, new Road(id, withoutRepeats(nodes), kind, tags));
    } else if (kind != null) {
      onClosedRoads.addAll(LongArrayList.wrap(nodes));
    }
  }

  @Override
  public void relation(List<Member> members, Map<String, String> tags) {
    Restriction.of(members, tags).ifPresent(restrictions::add);
  }

  private static long[] withoutRepeats(long[] nodes) {
    var kept = new LongArrayList(nodes.length);
    for (long node : nodes) {
      if (kept.isEmpty() || kept.topLong() != node) {
        kept.add(node);
      }
    }
    return kept.toLongArray();
  }
}
