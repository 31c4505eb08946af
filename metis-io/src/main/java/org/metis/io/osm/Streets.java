package org.metis.io.osm;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metis.io.geo.Coordinates;

/**
 * The roads of an extract, cut into links at junctions, at barriers and where nodes are missing.
 */
final class Streets {
  final Extract extract;
  final List<Link> links = new ArrayList<>();
  final ListMultimap<Long, Link> leaving = ArrayListMultimap.create();
  final ListMultimap<Long, Link> entering = ArrayListMultimap.create();
  final ListMultimap<Long, Link> ofWay = ArrayListMultimap.create();
  private final Coordinates plane;
  private final LongOpenHashSet viaNodes = new LongOpenHashSet();

  Streets(Extract extract, Coordinates plane) {
    this.extract = extract;
    this.plane = plane;
    extract.restrictions.forEach(restriction -> viaNodes.addAll(restriction.viaNodes()));
    extract.roads.values().forEach(this::cut);
  }

  private void cut(Road road) {
    int stretch = 0;
    int start = 0;
    for (int i = 0; i < road.nodes.length; i++) {
      long node = road.nodes[i];
      if (!extract.points.containsKey(node)) {
        start = i + 1;
      } else if (i > start && (endsAt(road, i) || splitsAt(node))) {
        add(road, stretch++, Arrays.copyOfRange(road.nodes, start, i + 1));
        start = i;
      }
    }
  }

  private boolean endsAt(Road road, int position) {
    return position + 1 == road.nodes.length
        || !extract.points.containsKey(road.nodes[position + 1]);
  }

  private boolean splitsAt(long node) {
    return extract.isJunction(node) || extract.isBlocked(node) || viaNodes.contains(node);
  }

  private void add(Road road, int stretch, long[] nodes) {
    double[] shape = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      Point point = extract.points.get(nodes[i]);
      System.arraycopy(plane.toMetres(point.longitude(), point.latitude()), 0, shape, 2 * i, 2);
    }
    if (road.forward != null) {
      add(new Link(road, stretch, road.forward, true, nodes, shape));
    }
    if (road.backward != null) {
      long[] back = LongArrays.reverse(nodes.clone());
      add(new Link(road, stretch, road.backward, false, back, Coordinates.reversed(shape)));
    }
  }

  private void add(Link link) {
    links.add(link);
    leaving.put(link.from(), link);
    entering.put(link.to(), link);
    ofWay.put(link.road.id, link);
  }
}
