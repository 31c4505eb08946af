package org.metis.io.csv;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Snapper;
import org.metis.io.internal.InputFiles;
import org.metis.io.planning.Matrix;
import org.metis.io.planning.Zones;

/** Reads tables with a row for each trip, for each count of trips, or for each route. */
public final class CsvDemandReader {
  private final RoadGraph graph;
  private final Zones zones;
  private final ReadOptions options;
  private final Snapper snapper;
  private final Clock clock = new Clock();
  private final Set<String> ids = new HashSet<>();

  /** Rows wait here because the clock starts only when all dates are known. */
  private final List<Row> rows = new ArrayList<>();

  /** A count of NaN makes a single trip. */
  private record Row(
      Trip model,
      @Nullable Departure depart,
      @Nullable Departure end,
      double count,
      Path file,
      int number) {}

  private CsvDemandReader(RoadGraph graph, Zones zones, ReadOptions options) {
    this.graph = graph;
    this.zones = zones;
    this.options = options;
    snapper = new Snapper(graph, options.snapMetres());
  }

  /** Returns the single trips, and adds the counts to the matrix. */
  public static List<Trip> read(
      List<Path> files, RoadGraph graph, Zones zones, Matrix matrix, ReadOptions options)
      throws IOException {
    var reader = new CsvDemandReader(graph, zones, options);
    for (Path file : files) {
      try (Table table = Table.open(file, options, TripColumns::isHeader, TripColumns.EXPECTED)) {
        reader.readRows(table);
      }
    }
    reader.snapper.summary().ifPresent(options.notes());
    reader.clock.settle().ifPresent(options.notes());
    return reader.trips(matrix);
  }

  private void readRows(Table table) throws InputException {
    var columns = new TripColumns(table, graph, zones, snapper);
    boolean counted = columns.count != Header.ABSENT;
    while (table.next()) {
      Trip model = columns.read(Integer.toString(rows.size() + 1), options.reroute());
      if (!counted && columns.id != Header.ABSENT && !ids.add(model.id())) {
        throw table.invalid(columns.id, "is the id of an earlier trip too; give each its own");
      }
      double count = counted ? table.requiredNumber(columns.count) : Double.NaN;
      if (count < 0) {
        throw table.invalid(columns.count, "must be at least 0");
      }
      if (rows.size() >= options.limit(Limit.TRIPS)) {
        throw table.error("the number of rows is " + InputFiles.beyond(Limit.TRIPS, options));
      }
      Departure depart = time(table, columns.depart);
      rows.add(new Row(model, depart, time(table, columns.end), count, table.file(), table.row()));
    }
    List<String> unused = table.header().unused();
    if (!unused.isEmpty()) {
      String names = Ascii.truncate(String.join(", ", unused), 200, "...");
      options.notes().accept("These columns of %s are ignored: %s.".formatted(table.file(), names));
    }
    if (!counted && columns.depart == Header.ABSENT) {
      options
          .notes()
          .accept(table.file() + " has no depart column, so its trips leave evenly, in its order.");
    }
  }

  private @Nullable Departure time(Table table, int column) throws InputException {
    return column == Header.ABSENT ? null : clock.read(table, column);
  }

  private List<Trip> trips(Matrix matrix) throws InputException {
    long untimed = rows.stream().filter(r -> r.depart == null && Double.isNaN(r.count)).count();
    int spread = 0;
    List<Trip> trips = new ArrayList<>();
    for (Row row : rows) {
      double start = row.depart == null ? options.beginSeconds() : clock.seconds(row.depart);
      try {
        if (Double.isNaN(row.count)) {
          double after = row.depart == null ? options.periodSeconds() * spread++ / untimed : 0;
          trips.add(row.model.withDepartureSeconds(start + after));
        } else {
          double seconds =
              row.end == null ? options.periodSeconds() : clock.seconds(row.end) - start;
          matrix.add(row.model.withDepartureSeconds(start), row.count, seconds);
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(row.file, "row " + row.number, String.valueOf(e.getMessage()));
      }
    }
    return trips;
  }
}
