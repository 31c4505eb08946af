package org.metis.io.trips;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.metis.demand.Trip;
import org.metis.io.csv.ColumnName;
import org.metis.io.csv.Header;
import org.metis.io.csv.NumberStyle;
import org.metis.io.csv.Table;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.trips.End.Naming;

/** A matrix as a spreadsheet shows it: origins down the first column, and destinations across. */
final class SquareMatrix {
  private final Table table;
  private final Places places;
  private final boolean originsAcross;

  SquareMatrix(Table table, Places places) throws InputException {
    this.table = table;
    this.places = places;
    ColumnName corner = ColumnName.of(table.header().name(0));
    originsAcross = Naming.TRAVEL.endOf(corner) == End.TO;
    places.zones.identifyBy(labels(table.header()), corner);
    columns(table.header()).limit(100).forEach(table::learnNumbers);
  }

  /** Tells whether most names in a header are zones: known ones, or those that head the rows. */
  static boolean isHeader(Header header, Places places) {
    if (header.width() < 3 || !Double.isNaN(NumberStyle.parseUngrouped(header.name(0)))) {
      return false;
    }
    List<String> across = labels(header);
    Set<String> down = new HashSet<>(header.sample(0));
    long alsoDown = across.stream().distinct().filter(down::contains).count();
    boolean mayBeCorner =
        header.name(0).isEmpty()
            || ColumnName.of(header.name(0)).has(Word.FROM, Word.TO, Word.ZONE, Word.PLACE);
    long known = Math.max(places.zones.fit(across), across.stream().filter(places::isNode).count());
    return (alsoDown >= 2
            && 2 * alsoDown > Math.min(across.size(), down.size())
            && isNumeric(header))
        || (mayBeCorner && known >= 2 && 2 * known > across.size() && isNumeric(header));
  }

  /** Returns the columns that hold counts. */
  static IntStream columns(Header header) {
    return IntStream.range(1, header.width()).filter(column -> !Table.isTotal(header.name(column)));
  }

  String describe() {
    return "%s is a matrix with %s down its first column, and %s across its header."
        .formatted(
            table.file(),
            originsAcross ? "destinations" : "origins",
            originsAcross ? "origins" : "destinations");
  }

  /** Returns the count in a cell of this row. An empty one means none. */
  double count(int column) throws InputException {
    double count = table.text(column).matches("-?") ? 0 : table.requiredNumber(column);
    if (count < 0) {
      throw table.invalid(column, "must be at least 0");
    }
    return count;
  }

  /** Returns the trip of a cell of this row, at time 0. */
  Trip read(int column) throws InputException {
    String down = table.id(0, places.zones::defines);
    String across = Decimals.respelled(table.header().name(column), places.zones::defines);
    if (down.isEmpty() || across.isEmpty()) {
      throw table.error(
          "the count in column %s has no zone beside it or above it".formatted(column + 1));
    }
    String origin = originsAcross ? across : down;
    String destination = originsAcross ? down : across;
    return Trip.of(
        origin + "_" + destination, 0, places.zones.place(origin), places.zones.place(destination));
  }

  private static List<String> labels(Header header) {
    return columns(header).mapToObj(header::name).filter(name -> !name.isEmpty()).toList();
  }

  private static boolean isNumeric(Header header) {
    Column.Kind kind = Column.of(header, 1).kind();
    return kind == Column.Kind.NUMBER || kind == Column.Kind.EMPTY;
  }
}
