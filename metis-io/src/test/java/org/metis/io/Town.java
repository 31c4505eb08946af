package org.metis.io;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;

/**
 * Writes small OpenStreetMap files. Node {@code XY} lies X thousandths of a degree east of 10 E and
 * Y north of 50 N, which makes blocks 72 m wide and 111 m high.
 */
final class Town {
  private final StringBuilder body = new StringBuilder();
  private final String[] nodeTags = new String[100];

  /** Two east-west streets, joined at both ends and in the middle. */
  static Town ladder() {
    return new Town()
        .way(1, "11 21 31", "")
        .way(2, "12 22 32", "")
        .way(3, "11 12", "")
        .way(4, "21 22", "")
        .way(5, "31 32", "");
  }

  /** Adds a way, which is residential unless its tags say otherwise. Nodes above 99 are missing. */
  Town way(long id, String nodes, String tags) {
    body.append("<way id='").append(id).append("'>");
    words(nodes).forEach(node -> body.append("<nd ref='").append(node).append("'/>"));
    body.append(tags(tags.contains("highway=") ? tags : "highway=residential " + tags));
    body.append("</way>\n");
    return this;
  }

  Town node(int id, String tags) {
    nodeTags[id] = tags;
    return this;
  }

  /** Adds a restriction. What it goes via is like {@code n21} or {@code w4 w5}. */
  Town restriction(long from, String via, long to, String tags) {
    body.append("<relation id='1'><member type='way' role='from' ref='").append(from).append("'/>");
    for (String member : words(via)) {
      body.append(
          "<member type='%s' role='via' ref='%s'/>"
              .formatted(member.startsWith("n") ? "node" : "way", member.substring(1)));
    }
    body.append("<member type='way' role='to' ref='").append(to).append("'/>");
    body.append(tags("type=restriction " + tags)).append("</relation>\n");
    return this;
  }

  /** Returns the file, with the nodes last as Overpass puts them. */
  String xml() {
    var xml = new StringBuilder("<?xml version='1.0'?>\n<osm version='0.6'>\n").append(body);
    for (int id = 0; id < nodeTags.length; id++) {
      xml.append(
          String.format(
              Locale.ROOT,
              "<node id='%d' lon='10.00%d' lat='50.00%d'>%s</node>%n",
              id,
              id / 10,
              id % 10,
              nodeTags[id] == null ? "" : tags(nodeTags[id])));
    }
    return xml.append("</osm>\n").toString();
  }

  private static String tags(String text) {
    var xml = new StringBuilder();
    for (String tag : words(text)) {
      List<String> pair = Splitter.on('=').splitToList(tag.replace('+', ' '));
      xml.append("<tag k='%s' v='%s'/>".formatted(pair.get(0), pair.get(1)));
    }
    return xml.toString();
  }

  private static List<String> words(String text) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(text);
  }
}
