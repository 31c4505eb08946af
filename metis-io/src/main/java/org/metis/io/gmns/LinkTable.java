package org.metis.io.gmns;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.metis.graph.BprCurve;
import org.metis.io.csv.Header;
import org.metis.io.csv.NumberStyle;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.SpeedUnit;
import org.metis.io.gmns.Link.Road;

/** Reads {@code link.csv} as GMNS, osm2gmns and DTALite write it, with the links' shapes. */
final class LinkTable {
  private static final double[] NO_SHAPE = {};
  private static final Pattern LENGTH_WITH_UNIT =
      Pattern.compile("(?i)(?:vdf_)?length[_ (\\[]+(?:in_)?([a-z]+)\\W*");
  private static final Pattern SPEED_WITH_UNIT =
      Pattern.compile("(?i)(?:vdf_)?(?:free[_ ])?speed[_ (\\[]+(?:in_)?(.+)");

  final List<Link> links = new ArrayList<>();

  /** The unit in the name of the column of lengths. */
  final @Nullable LengthUnit lengthUnit;

  /** Since its version 1.0, osm2gmns writes the capacity of all lanes together. */
  final boolean isFromOsm2gmns;

  private final Table table;
  private final Folder folder;
  private final Nodes nodes;
  private final Uses uses;
  private final Map<String, double[]> shapes;
  private final Map<String, Integer> columns = new HashMap<>();
  private final @Nullable SpeedUnit namedSpeedUnit;
  private int wordedTolls;

  /** Which ways a row is driven. A flag of DTALite's is believed only if no row runs opposite. */
  private enum Direction {
    FORWARD,
    BOTH,
    FLAGGED_BACKWARD,
    FLAGGED_BOTH
  }

  private record Row(String id, String from, String to, Direction direction, Road road) {}

  private LinkTable(Table table, Folder folder, Nodes nodes, Uses uses) throws IOException {
    this.table = table;
    this.folder = folder;
    this.nodes = nodes;
    this.uses = uses;
    shapes = shapes(folder);
    isFromOsm2gmns =
        List.of("osm_way_id", "directed", "facility_type", "link_type").stream()
            .allMatch(table.header()::has);
    for (String name :
        List.of(
            "length",
            "free_speed",
            "lanes",
            "capacity",
            "lane_capacity",
            "vdf_fftt",
            "vdf_cap",
            "vdf_alpha",
            "vdf_beta")) {
      columns.put(name, table.findNumbers(Folder.spellings(name)));
    }
    boolean hasStatedLengths =
        folder.options().lengthUnit().isPresent() && column("length") != Header.ABSENT;
    lengthUnit =
        hasStatedLengths ? null : findWithUnit("length", LENGTH_WITH_UNIT, LengthUnit::named);
    boolean hasStatedSpeeds =
        folder.options().speedUnit().isPresent() && column("free_speed") != Header.ABSENT;
    namedSpeedUnit =
        hasStatedSpeeds ? null : findWithUnit("named_speed", SPEED_WITH_UNIT, SpeedUnit::named);
  }

  static LinkTable read(Folder folder, Nodes nodes, Uses uses) throws IOException {
    try (Table table = folder.open("link", "from_node_id", "to_node_id")) {
      var reader = new LinkTable(table, folder, nodes, uses);
      List<Row> rows = new ArrayList<>();
      while (table.next()) {
        rows.add(
            new Row(
                reader.text("link_id"),
                reader.node("from_node_id"),
                reader.node("to_node_id"),
                reader.direction(),
                reader.road()));
      }
      if (rows.isEmpty()) {
        throw new InputException(table.file(), "has no links below its header");
      }
      reader.link(rows);
      folder.recordUnread(table);
      return reader;
    }
  }

  /** Gives a role to the first column that names its unit and has values, and returns the unit. */
  private <T> @Nullable T findWithUnit(
      String role, Pattern form, Function<String, Optional<T>> named) {
    Header header = table.header();
    for (int column = 0; column < header.width(); column++) {
      Matcher name = form.matcher(header.name(column));
      Optional<T> unit = name.matches() ? named.apply(name.group(1)) : Optional.empty();
      if (unit.isPresent()
          && header.sample(column).stream()
              .anyMatch(cell -> NumberStyle.parseUngrouped(cell) > 0)) {
        columns.put(role, table.findNumbers(header.name(column)));
        folder
            .options()
            .notes()
            .accept(
                "Links take their %s from %s."
                    .formatted(role.equals("length") ? "lengths" : "speeds", header.name(column)));
        return unit.get();
      }
    }
    return null;
  }

  /** Makes a link of each direction. One with no id of its own is named after its nodes. */
  private void link(List<Row> rows) {
    Multiset<String> given = HashMultiset.create();
    Set<List<String>> listed = new HashSet<>();
    for (Row row : rows) {
      given.add(row.id);
      listed.add(List.of(row.from, row.to));
    }
    Set<String> taken = new HashSet<>(given.elementSet());
    int renamed = 0;
    int flagged = 0;
    for (Row row : rows) {
      boolean isFlagged =
          row.direction.compareTo(Direction.BOTH) > 0
              && !listed.contains(List.of(row.to, row.from));
      boolean isBackward = isFlagged && row.direction == Direction.FLAGGED_BACKWARD;
      String from = isBackward ? row.to : row.from;
      String to = isBackward ? row.from : row.to;
      boolean hasOwnId = !row.id.isEmpty() && given.count(row.id) == 1;
      String id = hasOwnId ? row.id : unique(from + "_" + to, taken);
      links.add(new Link(id, row.id, from, to, row.road));
      if (row.direction == Direction.BOTH || (isFlagged && !isBackward)) {
        links.add(new Link(unique("-" + id, taken), row.id, to, from, row.road));
      }
      renamed += hasOwnId ? 0 : 1;
      flagged += isFlagged ? 1 : 0;
    }
    folder.noteCount(
        renamed, "Links with no link_id of their own, which are named after their nodes, like 1_2");
    folder.noteCount(
        flagged, "Links that dir_flag makes two-way (0 or 2) or turns round (-1), as in DTALite");
    folder.noteCount(wordedTolls, "Links whose toll is no amount, and counts as 0");
  }

  private static String unique(String name, Set<String> taken) {
    String id = name;
    for (int copy = 2; !taken.add(id); copy++) {
      id = name + "#" + copy;
    }
    return id;
  }

  private Road road() throws InputException {
    double lanes = amount("lanes", Double.NaN);
    if (lanes > Byte.MAX_VALUE) {
      throw table.invalid(column("lanes"), "is more lanes than a road has");
    }
    double[] shape = shape(table, column("geometry"));
    double toll = NumberStyle.parseUngrouped(text("toll"));
    wordedTolls += toll >= 0 || text("toll").matches("(?i)|nan|no|false") ? 0 : 1;
    return new Road(
        amount("length", Double.NaN),
        amount("free_speed", Double.NaN),
        namedSpeedUnit == null
            ? Double.NaN
            : namedSpeedUnit.toMetresPerSecond(amount("named_speed", Double.NaN)),
        amount("vdf_fftt", Double.NaN),
        lanes,
        amount("capacity", Double.NaN),
        amount(
            "vdf_cap", amount("lane_capacity", Double.NaN) * (lanes >= 1 ? Math.rint(lanes) : 1)),
        new BprCurve(
            amount("vdf_alpha", BprCurve.STANDARD.alpha()),
            amount("vdf_beta", BprCurve.STANDARD.beta())),
        toll > 0 ? toll : 0,
        uses.access(text("allowed_uses")),
        (text("facility_type") + " " + text("link_type_name") + " " + text("link_type"))
            .matches("(?is).*(connector|centroid).*"),
        shape.length > 0 ? shape : shapes.getOrDefault(text("geometry_id"), NO_SHAPE));
  }

  /** In GMNS, {@code dir_flag} only says how a shape is drawn; DTALite has no {@code directed}. */
  private Direction direction() throws InputException {
    double flag = NumberStyle.parseUngrouped(text("dir_flag"));
    if (column("directed") == Header.ABSENT) {
      return flag == 0 || flag == 2
          ? Direction.FLAGGED_BOTH
          : flag == -1 ? Direction.FLAGGED_BACKWARD : Direction.FORWARD;
    }
    return switch (text("directed").toLowerCase(Locale.ROOT)) {
      case "", "nan", "1", "1.0", "true", "t", "yes", "y" -> Direction.FORWARD;
      case "0", "0.0", "false", "f", "no", "n" -> Direction.BOTH;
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

  private String text(String name) {
    return table.text(column(name));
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
