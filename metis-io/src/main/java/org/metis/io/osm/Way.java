package org.metis.io.osm;

/** A way that some vehicle may use. Ways are equal only to themselves. */
final class Way {
  final long id;
  final long[] nodes;
  final Road road;

  Way(long id, long[] nodes, Road road) {
    this.id = id;
    this.nodes = nodes;
    this.road = road;
  }
}
