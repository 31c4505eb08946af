package org.metis.io.osm;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.graph.VehicleClass;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Lines;

/**
 * The ways of an extract, cut into links. A car road is cut into stretches where cars have a
 * choice, at solid barriers and where nodes are missing. Whatever else needs a node cuts a stretch
 * into pieces, so that a new cycleway does not renumber the road that it crosses.
 */
final class Streets {
  final Extract extract;
  final List<Link> links = new ArrayList<>();
  final ListMultimap<Long, Link> leaving = ArrayListMultimap.create();
  final ListMultimap<Long, Link> entering = ArrayListMultimap.create();
  final ListMultimap<Long, Link> ofWay = ArrayListMultimap.create();
  private final Coordinates plane;
  private final LongOpenHashSet viaNodes = new LongOpenHashSet();
  private final LongOpenHashSet viaNodesOfCars = new LongOpenHashSet();

  Streets(Extract extract, Coordinates plane) {
    this.extract = extract;
    this.plane = plane;
    for (Restriction restriction : extract.restrictions) {
      viaNodes.addAll(restriction.viaNodes());
      if (restriction.classes().allows(VehicleClass.PASSENGER)) {
        viaNodesOfCars.addAll(restriction.viaNodes());
      }
    }
    extract.ways.values().forEach(this::cut);
  }

  /** Returns the positions of nodes that the extract has. */
  double[] shape(long[] nodes) {
    double[] shape = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      Point point = extract.points.get(nodes[i]);
      System.arraycopy(plane.toMetres(point.longitude(), point.latitude()), 0, shape, 2 * i, 2);
    }
    return shape;
  }

  private void cut(Way way) {
    int stretch = 0;
    int start = 0;
    for (int i = 0; i < way.nodes.length; i++) {
      long node = way.nodes[i];
      if (!extract.points.containsKey(node)) {
        start = i + 1;
      } else if (i > start && (endsAt(way, i) || endsStretch(way, node))) {
        add(way, Integer.toString(stretch++), Arrays.copyOfRange(way.nodes, start, i + 1));
        start = i;
      }
    }
  }

  private boolean endsAt(Way way, int position) {
    return position + 1 == way.nodes.length || !extract.points.containsKey(way.nodes[position + 1]);
  }

  private boolean endsStretch(Way way, long node) {
    if (!way.road.isCarRoad) {
      return endsPiece(node);
    }
    Barrier barrier = extract.barrier(node);
    return extract.isCarJunction(node)
        || viaNodesOfCars.contains(node)
        || (barrier != null && barrier.endsStretch());
  }

  private boolean endsPiece(long node) {
    return extract.isJunction(node) || extract.barrier(node) != null || viaNodes.contains(node);
  }

  private void add(Way way, String number, long[] nodes) {
    double[] shape = shape(nodes);
    var cuts = IntArrayList.of(0);
    for (int i = 1; i < nodes.length; i++) {
      if (i + 1 == nodes.length || endsPiece(nodes[i])) {
        cuts.add(i);
      }
    }
    for (boolean forward : new boolean[] {true, false}) {
      Link stretch = link(way, number, forward, nodes, shape, null);
      if (cuts.size() == 2) {
        add(stretch);
      }
      for (int piece = 0; cuts.size() > 2 && piece + 1 < cuts.size(); piece++) {
        int first = cuts.getInt(piece);
        int end = cuts.getInt(piece + 1) + 1;
        long[] own = Arrays.copyOfRange(nodes, first, end);
        double[] line = Arrays.copyOfRange(shape, 2 * first, 2 * end);
        add(link(way, number + "." + piece, forward, own, line, stretch));
      }
    }
  }

  private static @Nullable Link link(
      Way way, String number, boolean forward, long[] nodes, double[] shape, @Nullable Link whole) {
    Road.Direction direction = forward ? way.road.forward : way.road.backward;
    if (direction == null) {
      return null;
    }
    long[] passed = forward ? nodes : LongArrays.reverse(nodes.clone());
    double[] line = forward ? shape : Lines.reversed(shape);
    return new Link(way, number, direction, forward, passed, line, whole);
  }

  private void add(@Nullable Link link) {
    if (link != null) {
      links.add(link);
      leaving.put(link.from(), link);
      entering.put(link.to(), link);
      ofWay.put(link.way.id, link);
    }
  }
}
