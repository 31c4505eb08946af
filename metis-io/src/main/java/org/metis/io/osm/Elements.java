package org.metis.io.osm;

import java.util.List;
import java.util.Map;

/** Takes the elements of an extract from either encoding. Lists and maps serve for one call. */
interface Elements {
  /** A node or a way in a relation. */
  record Member(boolean isWay, long id, String role) {}

  /** Tells whether nodes are wanted now, or else ways and relations. */
  boolean wantsNodes();

  void node(long id, double longitude, double latitude, Map<String, String> tags);

  void way(long id, long[] nodes, Map<String, String> tags);

  void relation(List<Member> members, Map<String, String> tags);
}
