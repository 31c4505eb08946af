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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What routing needs of an extract. It is filled in two passes, first ways and relations and then
 * their nodes, so that elements may come in any order and buildings cost no memory.
 */
final class Extract implements Elements {
  private static final Set<String> RIVERS = Set.of("river", "canal");
  private static final Set<String> WATERS = Set.of("coastline", "water");

  /** By id, so that the graph does not depend on the file's order. */
  final Long2ObjectMap<Way> ways = new Long2ObjectAVLTreeMap<>();

  final Long2ObjectMap<Shore> shores = new Long2ObjectAVLTreeMap<>();
  final Long2ObjectMap<Point> points = new Long2ObjectOpenHashMap<>();
  final List<Restriction> restrictions = new ArrayList<>();
  final DrivingSideClues sideClues = new DrivingSideClues();

  /** How many ways and restrictions have a tag that depends on the hour or the like. */
  int conditional;

  /** How many stretches of way, and of car road, meet at each node. */
  private final Long2IntOpenHashMap arms = new Long2IntOpenHashMap();

  private final Long2IntOpenHashMap carArms = new Long2IntOpenHashMap();
  private final LongOpenHashSet onClosedRoads = new LongOpenHashSet();
  private final LongOpenHashSet onShores = new LongOpenHashSet();
  private final Road.Cache roads = new Road.Cache();
  private boolean wantsNodes;

  /** The edge of some water, or a river's centre line, which stands for both its banks. */
  @SuppressWarnings("ArrayRecordComponent") // Shores are never compared.
  record Shore(long[] nodes, int banks) {}

  /** Ends the first pass. */
  void turnToNodes() {
    wantsNodes = true;
    for (Way way : ways.values()) {
      for (int i = 1; i < way.nodes.length; i++) {
        arms.addTo(way.nodes[i - 1], 1);
        arms.addTo(way.nodes[i], 1);
        if (way.road.isCarRoad) {
          carArms.addTo(way.nodes[i - 1], 1);
          carArms.addTo(way.nodes[i], 1);
        }
      }
    }
    shores.values().forEach(shore -> onShores.addAll(LongArrayList.wrap(shore.nodes)));
  }

  boolean isJunction(long node) {
    return arms.get(node) > 2;
  }

  boolean isCarJunction(long node) {
    return carArms.get(node) > 2;
  }

  /** A barrier drawn on a junction is meant for one of its arms, so it does not close the rest. */
  @Nullable Barrier barrier(long node) {
    Barrier barrier = points.get(node).barrier();
    boolean isForOneArm =
        barrier != null
            && (isCarJunction(node) || (onClosedRoads.contains(node) && carArms.get(node) > 1));
    return isForOneArm ? null : barrier;
  }

  /** Returns the nodes of car roads that the extract has. */
  List<Point> carPoints() {
    List<Point> found = new ArrayList<>(carArms.size());
    for (long node : (carArms.isEmpty() ? arms : carArms).keySet()) {
      if (points.containsKey(node)) {
        found.add(points.get(node));
      }
    }
    return found;
  }

  /** Returns how many of the ways' nodes the extract lacks. */
  long missingNodes() {
    return arms.keySet().longStream().filter(node -> !points.containsKey(node)).count();
  }

  @Override
  public boolean wantsNodes() {
    return wantsNodes;
  }

  @Override
  public void node(long id, double longitude, double latitude, Map<String, String> tags) {
    boolean isWanted = arms.containsKey(id) || onShores.contains(id);
    if (isWanted && !(tags.isEmpty() && points.containsKey(id))) {
      points.put(id, Point.of(longitude, latitude, tags));
    }
  }

  @Override
  public void way(long id, long[] nodes, Map<String, String> tags) {
    Highway kind = Highway.of(tags);
    if (kind == null) {
      addIfShore(id, nodes, tags);
      return;
    }
    Road road = roads.of(kind, tags);
    if (road.isCarRoad || road.forward != null || road.backward != null) {
      ways.put(id, new Way(id, withoutRepeats(nodes), road));
    }
    if (kind.isBuiltForCars()) {
      sideClues.addRoad(tags);
      countIfConditional(tags);
      if (!road.isCarRoad) {
        onClosedRoads.addAll(LongArrayList.wrap(nodes));
      }
    }
  }

  @Override
  public void relation(List<Member> members, Map<String, String> tags) {
    if (Tags.first(tags, "type").startsWith("restriction")) {
      restrictions.addAll(Restriction.of(members, tags));
      countIfConditional(tags);
    } else if ("2".equals(tags.get("admin_level"))) {
      sideClues.addCountry(tags);
    }
  }

  private void addIfShore(long id, long[] nodes, Map<String, String> tags) {
    if (Tags.anyOf(tags, "natural", WATERS) || "riverbank".equals(tags.get("waterway"))) {
      shores.put(id, new Shore(nodes, 1));
    } else if (Tags.anyOf(tags, "waterway", RIVERS) && !Tags.isSet(tags, "tunnel")) {
      shores.put(id, new Shore(nodes, 2));
    }
  }

  private void countIfConditional(Map<String, String> tags) {
    for (String key : tags.keySet()) {
      if (key.endsWith(":conditional") && !key.startsWith("parking")) {
        conditional++;
        return;
      }
    }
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
