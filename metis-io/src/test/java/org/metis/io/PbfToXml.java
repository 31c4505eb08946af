package org.metis.io;

import com.google.common.xml.XmlEscapers;
import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.file.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Rewrites an extract as XML with osmpbf's own reader, since GraphHopper's PBF classes do not run
 * on our version of protobuf.
 */
final class PbfToXml extends BinaryParser {
  private final StringBuilder xml = new StringBuilder();

  static Path convert(Path pbf, Path target) throws IOException {
    var parser = new PbfToXml();
    try (InputStream in = Files.newInputStream(pbf)) {
      new BlockInputStream(in, parser).process();
    }
    return Files.writeString(
        target, "<?xml version='1.0'?>\n<osm>\n" + parser.sorted() + "\n</osm>");
  }

  @Override
  protected void parseDense(DenseNodes nodes) {
    long id = 0;
    long lon = 0;
    long lat = 0;
    int at = 0;
    for (int i = 0; i < nodes.getIdCount(); i++, at++) {
      id += nodes.getId(i);
      lon += nodes.getLon(i);
      lat += nodes.getLat(i);
      xml.append("<node id='" + id + "' lon='" + parseLon(lon) + "' lat='" + parseLat(lat) + "'>");
      for (; at < nodes.getKeysValsCount() && nodes.getKeysVals(at) != 0; at += 2) {
        tags(List.of(nodes.getKeysVals(at)), List.of(nodes.getKeysVals(at + 1)));
      }
      xml.append("</node>\n");
    }
  }

  @Override
  protected void parseNodes(List<Osmformat.Node> nodes) {
    if (!nodes.isEmpty()) {
      throw new UnsupportedOperationException("the extracts under test have dense nodes only");
    }
  }

  @Override
  protected void parseWays(List<Osmformat.Way> ways) {
    for (Osmformat.Way way : ways) {
      xml.append("<way id='" + way.getId() + "'>");
      long node = 0;
      for (long step : way.getRefsList()) {
        node += step;
        xml.append("<nd ref='" + node + "'/>");
      }
      tags(way.getKeysList(), way.getValsList());
      xml.append("</way>\n");
    }
  }

  @Override
  protected void parseRelations(List<Osmformat.Relation> relations) {
    for (Osmformat.Relation relation : relations) {
      xml.append("<relation id='" + relation.getId() + "'>");
      long member = 0;
      for (int i = 0; i < relation.getMemidsCount(); i++) {
        member += relation.getMemids(i);
        String type = relation.getTypes(i).name().toLowerCase(Locale.ROOT);
        String role = text(relation.getRolesSid(i));
        xml.append("<member type='" + type + "' ref='" + member + "' role='" + role + "'/>");
      }
      tags(relation.getKeysList(), relation.getValsList());
      xml.append("</relation>\n");
    }
  }

  @Override
  protected void parse(Osmformat.HeaderBlock header) {}

  @Override
  public void complete() {}

  /** GraphHopper needs nodes, then ways, then relations. */
  private String sorted() {
    return xml.toString()
        .lines()
        .sorted(Comparator.comparingInt(line -> "nwr".indexOf(line.charAt(1))))
        .collect(Collectors.joining("\n"));
  }

  private void tags(List<Integer> keys, List<Integer> values) {
    for (int i = 0; i < keys.size(); i++) {
      xml.append("<tag k='" + text(keys.get(i)) + "' v='" + text(values.get(i)) + "'/>");
    }
  }

  private String text(int index) {
    return XmlEscapers.xmlAttributeEscaper().escape(getStringById(index));
  }
}
