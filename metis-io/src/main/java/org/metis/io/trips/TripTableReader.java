package org.metis.io.trips;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.planning.Matrix;
import org.metis.io.planning.Zones;

/**
 * Reads tables with a row for each trip, for each count of trips, or for each route. A bad row
 * becomes a trip from an unknown place, whose reason names the row and the cause.
 */
public final class TripTableReader {
  private static final String EXPECTED =
      "both ends of a trip, such as from_lon, from_lat, to_lon and to_lat, or origin and"
          + " destination (--column from=NAME --column to=NAME names others)";

  /** A table with this many bad rows, and no more good ones, is not read to its end. */
  private static final int MOST_BAD_ROWS = 100_000;

  private final Places places;
  private final ReadOptions options;
  private final Clock clock;
  private final Set<String> ids = new HashSet<>();
  private int rowsSeen;

  /** Rows wait here because the clock starts only when all dates are known. */
  private final List<Row> rows = new ArrayList<>();

  /** A count of NaN makes a single trip. */
  private record Row(Trip model, @Nullable Moment time, double count, Path file, int number) {}

  /** How the rows of one table have fared. */
  private static final class Tally {
    int good;
    int bad;

    /** Those bad rows that were bad before their day was known. */
    int undated;

    int otherDays;
    String firstProblem = "";

    boolean isMostlyBad() {
      return bad - undated > good || bad > good + otherDays;
    }
  }

  private TripTableReader(RoadGraph graph, Zones zones, ReadOptions options) {
    this.options = options;
    places = new Places(graph, zones, options);
    clock = new Clock(options);
  }

  /** Returns the single trips, and adds the counts to the matrix. */
  public static List<Trip> read(
      List<Path> files, RoadGraph graph, Zones zones, Matrix matrix, ReadOptions options)
      throws IOException {
    var reader = new TripTableReader(graph, zones, options);
    for (Path file : files) {
      try (Table table = reader.open(file, options)) {
        reader.read(table);
      }
    }
    if (options.date().isPresent() && reader.rows.isEmpty()) {
      throw new InputException(
          files.get(files.size() - 1),
          "has no trips on %s, the day of --date; %s"
              .formatted(options.date().get(), reader.clock.span()));
    }
    reader.places.moved.summary().ifPresent(options.notes());
    reader.clock.summary().ifPresent(options.notes());
    return reader.trips(matrix);
  }

  private Table open(Path file, ReadOptions how) throws IOException {
    return Table.open(
        file,
        how,
        header -> isSquare(header) || TripColumns.isHeader(header, how.tableFormat()),
        EXPECTED);
  }

  private boolean isSquare(Header header) {
    return !options.tableFormat().columns().containsKey("from")
        && SquareMatrix.isHeader(header, places);
  }

  private void read(Table table) throws IOException {
    var tally = new Tally();
    if (isSquare(table.header())) {
      readSquare(table, tally);
    } else {
      readRows(table, tally);
    }
    if (tally.isMostlyBad()) {
      throw mostlyBad(table, tally);
    }
    if (tally.otherDays > 0) {
      note(
          "Rows of %s on other days than %s, which are left out: %,d.",
          table.file(), options.date().orElseThrow(), tally.otherDays);
    }
    if (tally.bad > 0) {
      note(
          "Bad rows, each of which is a trip without a route: %,d. The first: %s.",
          tally.bad, tally.firstProblem);
    }
    if (table.row() == 0) {
      note("%s has no rows below its header.", table.file());
    }
  }

  private void readSquare(Table table, Tally tally) throws IOException {
    var square = new SquareMatrix(table, places);
    checkDateIsUsable(table, false);
    note("%s", square.describe());
    int[] columns = SquareMatrix.columns(table.header()).toArray();
    while (table.next()) {
      for (int column : columns) {
        Trip model = null;
        double count = 0;
        try {
          count = square.count(column);
          model = count == 0 ? null : square.read(column);
          tally.good++;
        } catch (InputException e) {
          lose(table, "", null, e, tally);
        }
        if (model != null) {
          add(new Row(model, null, count, table.file(), table.row()), table);
        }
      }
    }
  }

  private void readRows(Table table, Tally tally) throws IOException {
    var columns = new TripColumns(table, places, clock, options);
    TimeColumns times = columns.times;
    checkDateIsUsable(table, times != null);
    if (!columns.holdsOnlyRoutes()) {
      note("%s", columns.roles.describe());
    }
    if (times != null
        && table.header().sample(times.datedColumn()).stream()
            .limit(100)
            .anyMatch(clock::needsOrder)) {
      try (Table again = open(table.file(), options.toBuilder().notes(said -> {}).build())) {
        clock.findOrder(again, times.datedColumn());
      }
    }
    while (table.nextOfAnyWidth()) {
      rowsSeen++;
      Row row = readRow(table, columns, tally);
      if (row != null) {
        add(row, table);
      }
    }
    if (times != null) {
      times.checkUnit();
      checkDateIsUsable(table, tally.good == 0 || clock.hasDates());
    } else if (!columns.roles.has(Role.COUNT)) {
      note("%s has no depart column, so its trips leave evenly, in its order.", table.file());
    }
  }

  /** Returns the current row, or null if it is of another day, has no trips, or is bad. */
  private @Nullable Row readRow(Table table, TripColumns columns, Tally tally)
      throws InputException {
    TimeColumns times = columns.times;
    int idColumn = columns.roles.index(Role.ID);
    Moment kept = null;
    boolean isDayKnown = false;
    try {
      table.checkWidth();
      Moment time = times == null ? null : times.read();
      if (time != null && !clock.isWanted(time)) {
        tally.otherDays++;
        return null;
      }
      isDayKnown = true;
      if (times != null && time != null) {
        times.keep(time);
        kept = time;
      }
      double count = columns.count();
      Trip model = count == 0 ? null : columns.read(Integer.toString(rowsSeen));
      if (model != null
          && Double.isNaN(count)
          && columns.roles.has(Role.ID)
          && !ids.add(model.id())) {
        throw table.invalid(
            idColumn,
            "is the id of an earlier trip too; give each its own, or number the rows with --column id=");
      }
      tally.good++;
      return model == null ? null : new Row(model, time, count, table.file(), table.row());
    } catch (InputException e) {
      tally.undated += isDayKnown ? 0 : 1;
      lose(table, table.text(idColumn), kept, e, tally);
      return null;
    }
  }

  private void lose(Table table, String id, @Nullable Moment time, InputException why, Tally tally)
      throws InputException {
    String problem = String.valueOf(why.getMessage());
    tally.firstProblem = tally.bad++ == 0 ? problem : tally.firstProblem;
    if (tally.bad > MOST_BAD_ROWS && tally.isMostlyBad()) {
      throw mostlyBad(table, tally);
    }
    String name = id.isEmpty() ? "row" + table.row() : id;
    for (int copy = 0; !ids.add(name); copy++) {
      name = "row" + table.row() + (copy == 0 ? "" : "#" + (ids.size() + copy));
    }
    Place nowhere = Place.unknown(problem);
    Moment when = time != null ? time : Moment.ofSeconds(options.beginSeconds());
    add(
        new Row(Trip.of(name, 0, nowhere, nowhere), when, Double.NaN, table.file(), table.row()),
        table);
  }

  private void add(Row row, Table table) throws InputException {
    if (rows.size() >= options.limit(Limit.TRIPS)) {
      throw table.error("the number of rows is " + InputFiles.beyond(Limit.TRIPS, options));
    }
    rows.add(row);
  }

  private void checkDateIsUsable(Table table, boolean hasDates) throws InputException {
    if (options.date().isPresent() && !hasDates) {
      throw new InputException(
          table.file(),
          "has no dates for --date to choose by; if a column holds them, give --column date=NAME");
    }
  }

  private static InputException mostlyBad(Table table, Tally tally) {
    String first = tally.firstProblem.substring((table.file() + ", ").length());
    return new InputException(
        table.file(),
        String.format(
            Locale.ROOT,
            "most rows are bad (%,d of %,d read), such as %s. If a column was mistaken, --column ROLE=NAME or ROLE= corrects it",
            tally.bad,
            tally.bad + tally.good + tally.otherDays,
            first));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void note(String format, Object... values) {
    options.notes().accept(String.format(Locale.ROOT, format, values));
  }

  private List<Trip> trips(Matrix matrix) throws InputException {
    long untimed = rows.stream().filter(r -> r.time == null && Double.isNaN(r.count)).count();
    int spread = 0;
    var random = new Random(options.seed());
    List<Trip> trips = new ArrayList<>();
    for (Row row : rows) {
      double start = row.time == null ? options.beginSeconds() : clock.seconds(row.time);
      double lasts = row.time == null ? Double.NaN : row.time.lastsSeconds();
      try {
        if (!Double.isNaN(row.count)) {
          double period = Double.isNaN(lasts) ? options.periodSeconds() : lasts;
          matrix.add(row.model.withDepartureSeconds(start), row.count, period);
        } else if (row.time == null) {
          trips.add(
              row.model.withDepartureSeconds(start + options.periodSeconds() * spread++ / untimed));
        } else {
          double after = lasts > 0 ? Math.floor(random.nextDouble() * lasts) : 0;
          trips.add(row.model.withDepartureSeconds(start + after));
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(row.file, "row " + row.number, String.valueOf(e.getMessage()));
      }
    }
    return trips;
  }
}
