package org.metis.io.osm;

import com.google.common.base.Ascii;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.internal.XmlTag;
import org.metis.io.osm.Elements.Member;

/** Scans the XML encoding, as the OpenStreetMap API, Overpass and editors write it. */
final class OsmXml {
  private OsmXml() {}

  static void scan(Path file, ReadOptions options, Elements sink) throws IOException {
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      while (xml.nextChildOf(XmlCursor.ROOT)) {
        if ("delete".equals(xml.attribute("action")) || "false".equals(xml.attribute("visible"))) {
          continue;
        }
        String name = xml.name();
        if (sink.wantsNodes() && name.equals("node")) {
          XmlElement node = xml.element();
          node(node, "id", tags(node), sink);
        } else if (sink.wantsNodes() && name.equals("way")) {
          inlineNodes(xml, sink);
        } else if (name.equals("way")) {
          way(xml.element(), sink);
        } else if (!sink.wantsNodes() && name.equals("relation")) {
          relation(xml.element(), sink);
        } else if (!sink.wantsNodes() && name.equals("remark")) {
          remark(xml.element(), options);
        }
      }
    }
  }

  /** Overpass tells of a failure in mid-answer by a remark, and then ends the file as usual. */
  private static void remark(XmlElement remark, ReadOptions options) throws InputException {
    String text = Ascii.truncate(remark.text(), 200, "...");
    if (text.contains("error")) {
      throw remark.error(
          "the map is incomplete, as Overpass remarks '%s'; ask again with a longer timeout or for a smaller area"
              .formatted(text));
    }
    options.notes().accept("%s has the remark '%s'.".formatted(remark.file(), text));
  }

  private static void node(XmlTag node, String key, Map<String, String> tags, Elements sink)
      throws InputException {
    double longitude = node.number("lon");
    double latitude = node.number("lat");
    if (!Coordinates.isOnEarth(longitude, latitude)) {
      throw node.invalid(Math.abs(latitude) > 90 ? "lat" : "lon", "degrees on earth");
    }
    sink.node(id(node, key), longitude, latitude, tags);
  }

  /** Overpass's "out geom" gives positions inside the ways. */
  private static void inlineNodes(XmlCursor xml, Elements sink) throws InputException {
    for (int way = xml.depth(); xml.nextChildOf(way); ) {
      if (xml.has("lat")) {
        node(xml, "ref", Map.of(), sink);
      }
    }
  }

  private static void way(XmlElement way, Elements sink) throws InputException {
    var nodes = new LongArrayList();
    for (XmlElement node : way.children("nd")) {
      nodes.add(id(node, "ref"));
    }
    sink.way(id(way, "id"), nodes.toLongArray(), tags(way));
  }

  private static void relation(XmlElement relation, Elements sink) throws InputException {
    List<Member> members = new ArrayList<>();
    for (XmlElement member : relation.children("member")) {
      String type = member.required("type");
      if (!type.equals("relation")) {
        members.add(
            new Member(type.equals("way"), id(member, "ref"), member.attribute("role", "")));
      }
    }
    sink.relation(members, tags(relation));
  }

  private static Map<String, String> tags(XmlElement element) {
    Map<String, String> tags = new HashMap<>();
    element
        .children("tag")
        .forEach(tag -> tags.put(tag.attribute("k", ""), tag.attribute("v", "")));
    return tags;
  }

  private static long id(XmlTag tag, String key) throws InputException {
    try {
      return Long.parseLong(tag.required(key));
    } catch (NumberFormatException e) {
      throw tag.invalid(key, "a whole number");
    }
  }
}
