package org.metis.io.gmns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.metis.graph.Access;
import org.metis.graph.BprCurve;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;

/**
 * Reads {@code link.csv}, with the {@code VDF} columns that DTALite adds, and the links' shapes.
 */
final class LinkTable {
  private static final double[] NO_SHAPE = {};

  private final Table table;
  private final Nodes nodes;
  private final Uses uses;
  private final Map<String, double[]> shapes;
  private final Map<String, Integer> columns = new HashMap<>();

  private LinkTable(Table table, Nodes nodes, Uses uses, Map<String, double[]> shapes) {
    this.table = table;
    this.nodes = nodes;
    this.uses = uses;
    this.shapes = shapes;
    for (String name : List.of("length", "free_speed", "lanes", "capacity")) {
      columns.put(name, table.findNumbers(name));
    }
    for (String name : List.of("vdf_fftt", "vdf_cap", "vdf_alpha", "vdf_beta")) {
      columns.put(name, table.findNumbers(name + "1", name));
    }
  }

  static List<Link> read(Folder folder, Nodes nodes, Uses uses) throws IOException {
    Map<String, double[]> shapes = shapes(folder);
    try (Table table = folder.open("link", "link_id", "from_node_id", "to_node_id")) {
      return new LinkTable(table, nodes, uses, shapes).links();
    }
  }

  private List<Link> links() throws InputException {
    List<Link> links = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    while (table.next()) {
      Link link = link();
      for (Link direction : isTwoWay() ? List.of(link, link.reversed()) : List.of(link)) {
        if (!ids.add(direction.id())) {
          throw table.invalid(column("link_id"), "is the id of an earlier link too");
        }
        links.add(direction);
      }
    }
    return links;
  }

  private Link link() throws InputException {
    double given = amount("lanes", 1);
    if (given > Byte.MAX_VALUE) {
      throw table.invalid(column("lanes"), "is more lanes than a road has");
    }
    int lanes = (int) Math.max(1, Math.round(given));
    String allowed = table.text(column("allowed_uses"));
    Access access = given == 0 && allowed.isEmpty() ? Uses.PATH : uses.access(allowed);
    double[] shape = shape(table, column("geometry"));
    return new Link(
        table.required(column("link_id")),
        node("from_node_id"),
        node("to_node_id"),
        amount("length", Double.NaN),
        amount("free_speed", Double.NaN),
        amount("vdf_fftt", Double.NaN),
        lanes,
        amount("vdf_cap", amount("capacity", Double.NaN) * lanes),
        new BprCurve(
            amount("vdf_alpha", BprCurve.STANDARD.alpha()),
            amount("vdf_beta", BprCurve.STANDARD.beta())),
        access,
        shape.length > 0
            ? shape
            : shapes.getOrDefault(table.text(column("geometry_id")), NO_SHAPE));
  }

  private boolean isTwoWay() throws InputException {
    return switch (table.text(column("directed")).toLowerCase(Locale.ROOT)) {
      case "", "nan", "1", "1.0", "true", "t", "yes" -> false;
      case "0", "0.0", "false", "f", "no" -> true;
      default -> throw table.invalid(column("directed"), "must be true or false");
    };
  }

  private String node(String name) throws InputException {
    String id = table.id(column(name), nodes.positions::containsKey);
    if (!nodes.positions.containsKey(id)) {
      throw table.invalid(column(name), "is not in node.csv; add it there");
    }
    return id;
  }

  private double amount(String name, double absent) throws InputException {
    double value = table.number(column(name));
    if (value < 0 || value > 1e100) {
      throw table.invalid(column(name), "must be 0 to 1e100");
    }
    return Double.isNaN(value) ? absent : value;
  }

  private int column(String name) {
    return columns.computeIfAbsent(name, unused -> table.header().find(Folder.spellings(name)));
  }

  private static Map<String, double[]> shapes(Folder folder) throws IOException {
    Map<String, double[]> shapes = new HashMap<>();
    if (folder.has("geometry")) {
      try (Table table = folder.open("geometry", "geometry_id")) {
        Header header = table.header();
        int id = header.find(Folder.spellings("geometry_id"));
        int geometry = header.find("geometry");
        while (table.next()) {
          shapes.put(table.required(id), shape(table, geometry));
        }
      }
    }
    return shapes;
  }

  /** Reads a line in well-known text. Anything else is left for a straight line to replace. */
  private static double[] shape(Table table, int column) throws InputException {
    String text = table.text(column);
    if (!text.matches("(?is)(MULTI)?LINESTRING.*")) {
      return NO_SHAPE;
    }
    try {
      Coordinate[] points = new WKTReader().read(text).getCoordinates();
      double[] shape = new double[2 * points.length];
      for (int i = 0; i < points.length; i++) {
        shape[2 * i] = points[i].x;
        shape[2 * i + 1] = points[i].y;
      }
      return shape;
    } catch (ParseException | IllegalArgumentException e) {
      throw table.invalid(column, "is not a line such as LINESTRING (0 0, 1 1)");
    }
  }
}
