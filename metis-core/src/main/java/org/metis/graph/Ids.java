package org.metis.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;

/** The input's ids beside the dense indices that stand for them. */
final class Ids {
  private final String[] ids;
  private final Object2IntOpenHashMap<String> indices;

  Ids(String[] ids) {
    this.ids = ids;
    indices = new Object2IntOpenHashMap<>(ids.length);
    indices.defaultReturnValue(RoadGraph.ABSENT);
    for (int index = 0; index < ids.length; index++) {
      indices.put(ids[index], index);
    }
  }

  int size() {
    return ids.length;
  }

  String id(int index) {
    return ids[index];
  }

  int index(String id) {
    return indices.getInt(id);
  }
}
