package org.metis.io.gmns;

import com.google.common.collect.ImmutableListMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat;

/** The folder that holds a network's tables, and what in them is left unread. */
final class Folder {
  /** The names that osm2gmns, DTALite and others give to the specification's columns. */
  private static final ImmutableListMultimap<String, String> OTHER_NAMES =
      ImmutableListMultimap.<String, String>builder()
          .putAll("x_coord", "x", "lon", "longitude")
          .putAll("y_coord", "y", "lat", "latitude")
          .putAll("link_id", "road_link_id")
          .putAll("lanes", "number_of_lanes", "num_lanes")
          .putAll("allowed_uses", "allowed_use", "vdf_allowed_uses1", "vdf_allowed_uses")
          .putAll("facility_type", "link_type_name")
          .putAll("toll", "vdf_toll1", "vdf_toll")
          .putAll("vdf_fftt", "vdf_fftt1")
          .putAll("vdf_cap", "vdf_cap1", "link_capacity", "total_capacity")
          .putAll("lane_capacity", "capacity_per_lane")
          .putAll("vdf_alpha", "vdf_alpha1", "bpr_alpha1")
          .putAll("vdf_beta", "vdf_beta1", "bpr_beta1")
          .build();

  /** The tables of GMNS and DTALite that we do not read, and that could change a route. */
  private static final Pattern UNREAD_TABLES =
      Pattern.compile(
          "(?i)(.*_tod|(segment_)?lane|segment|signal_.*|timing|zone|link_type|link_q?vdf|mode_type"
              + "|settings|toll|.*scenario.*|departure_time_profile)\\.(csv|yml).*");

  /** Columns that describe, refer to or were computed from a thing, and so change no route. */
  private static final Pattern HARMLESS_COLUMNS =
      Pattern.compile(
          "(?i).*name|notes?|descr.*|.*osm.*|.*_id|.*_no|geometry|wkt|z_coord|.*_facility|parking"
              + "|jurisdiction|row_width|is_(boundary|link)|activity_type|production|attraction"
              + "|from_biway|(ref|obs)_.*|type|mvmt_.*|(start|end)_[io]b_lane.*|link_type|.*_raw");

  private final Path path;
  private final ReadOptions options;
  private final List<String> unreadColumns = new ArrayList<>();

  Folder(Path path, ReadOptions options) {
    this.path = path;
    // What the user says of tables of trips does not hold for these, but for the decimal mark.
    TableFormat plain = TableFormat.DETECTED;
    this.options =
        options.toBuilder()
            .tableFormat(
                options.tableFormat().decimalMark().map(plain::withDecimalMark).orElse(plain))
            .build();
  }

  ReadOptions options() {
    return options;
  }

  /** Returns a table's file, in any letter case and packed or not. */
  Optional<Path> find(String table) throws IOException {
    return files(Pattern.compile("(?i)" + table + "s?\\.csv(\\.(gz|bz2|zip))?")).stream()
        .findFirst();
  }

  boolean has(String table) throws IOException {
    return find(table).isPresent();
  }

  /** Opens a table that must be there, with these columns. */
  Table open(String table, String... columns) throws IOException {
    Optional<Path> file = find(table);
    if (file.isEmpty()) {
      throw new InputException(
          path, "has no %s.csv; a GMNS network needs node.csv and link.csv".formatted(table));
    }
    return Table.open(
        file.get(),
        options,
        header -> Stream.of(columns).allMatch(column -> header.has(spellings(column))),
        String.join(", ", List.of(columns)));
  }

  /** Says how many things of a kind there are, if there are any. */
  void noteCount(long count, String kind) {
    if (count > 0) {
      options.notes().accept(kind + ": " + count + ".");
    }
  }

  /** Remembers the columns of a table, read to its end, that had values and were not used. */
  void recordUnread(Table table) {
    List<String> names =
        table.unread().stream().filter(HARMLESS_COLUMNS.asMatchPredicate().negate()).toList();
    if (!names.isEmpty()) {
      unreadColumns.add(
          "in %s, %.600s".formatted(table.file().getFileName(), String.join(", ", names)));
    }
  }

  /** Names the tables and columns that were not read, and could change a route. */
  void noteUnread() throws IOException {
    List<String> unread = new ArrayList<>();
    files(UNREAD_TABLES).forEach(file -> unread.add(String.valueOf(file.getFileName())));
    unread.addAll(unreadColumns);
    if (!unread.isEmpty()) {
      options
          .notes()
          .accept("Not read, though they might change routes: " + String.join("; ", unread) + ".");
    }
  }

  /** Tables that have passed through a shapefile have their names cut to ten letters. */
  static String[] spellings(String column) {
    return Stream.of(
            List.of(column),
            OTHER_NAMES.get(column),
            List.of(column.substring(0, Math.min(10, column.length()))))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  private List<Path> files(Pattern name) throws IOException {
    if (!Files.isReadable(path)) {
      throw new InputException(path, "cannot be read: permission denied");
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(f -> name.matcher(String.valueOf(f.getFileName())).matches())
          .sorted()
          .toList();
    }
  }
}
