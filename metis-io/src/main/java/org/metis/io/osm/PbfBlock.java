package org.metis.io.osm;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation;
import crosby.binary.Osmformat.Relation.MemberType;
import crosby.binary.Osmformat.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.io.geo.Coordinates;
import org.metis.io.osm.Elements.Member;

/** Turns one block's messages, with their string table and running differences, into elements. */
final class PbfBlock {
  private final PrimitiveBlock block;
  private final Elements sink;
  private final List<String> strings;
  private final Map<String, String> tags = new HashMap<>();

  PbfBlock(PrimitiveBlock block, Elements sink) {
    this.block = block;
    this.sink = sink;
    strings = block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList();
  }

  void scan() {
    for (PrimitiveGroup group : block.getPrimitivegroupList()) {
      if (sink.wantsNodes()) {
        denseNodes(group.getDense());
        for (Node node : group.getNodesList()) {
          setTags(node.getKeysList(), node.getValsList());
          node(node.getId(), node.getLon(), node.getLat());
        }
        group.getWaysList().forEach(this::locationsOn);
      } else {
        group.getWaysList().forEach(this::way);
        group.getRelationsList().forEach(this::relation);
      }
    }
  }

  private void denseNodes(DenseNodes nodes) {
    long id = 0;
    long lon = 0;
    long lat = 0;
    int next = 0;
    for (int i = 0; i < nodes.getIdCount(); i++) {
      id += nodes.getId(i);
      lon += nodes.getLon(i);
      lat += nodes.getLat(i);
      tags.clear();
      for (; next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
        tags.put(strings.get(nodes.getKeysVals(next)), strings.get(nodes.getKeysVals(next + 1)));
      }
      next++;
      node(id, lon, lat);
    }
  }

  private void node(long id, long lon, long lat) {
    double longitude = degrees(block.getLonOffset(), lon);
    double latitude = degrees(block.getLatOffset(), lat);
    checkArgument(Coordinates.isOnEarth(longitude, latitude));
    sink.node(id, longitude, latitude, tags);
  }

  /** With the feature LocationsOnWays, ways hold the positions of their untagged nodes. */
  private void locationsOn(Way way) {
    long id = 0;
    long lon = 0;
    long lat = 0;
    tags.clear();
    for (int i = 0; i < way.getLatCount(); i++) {
      id += way.getRefs(i);
      lon += way.getLon(i);
      lat += way.getLat(i);
      // A node that the extract lacks is given a position off the earth.
      if (Math.abs(degrees(block.getLatOffset(), lat)) <= 90) {
        node(id, lon, lat);
      }
    }
  }

  private double degrees(long offset, long steps) {
    return (offset + block.getGranularity() * steps) / 1e9;
  }

  private void way(Way way) {
    long[] nodes = new long[way.getRefsCount()];
    long id = 0;
    for (int i = 0; i < nodes.length; i++) {
      id += way.getRefs(i);
      nodes[i] = id;
    }
    setTags(way.getKeysList(), way.getValsList());
    sink.way(way.getId(), nodes, tags);
  }

  private void relation(Relation relation) {
    List<Member> members = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      MemberType type = relation.getTypes(i);
      if (type != MemberType.RELATION) {
        members.add(new Member(type == MemberType.WAY, id, strings.get(relation.getRolesSid(i))));
      }
    }
    setTags(relation.getKeysList(), relation.getValsList());
    sink.relation(members, tags);
  }

  private void setTags(List<Integer> keys, List<Integer> values) {
    tags.clear();
    for (int i = 0; i < keys.size(); i++) {
      tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
    }
  }
}
