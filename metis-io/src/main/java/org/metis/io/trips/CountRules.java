package org.metis.io.trips;

import static java.util.Comparator.comparing;
import static org.metis.io.csv.Word.AMOUNT;
import static org.metis.io.csv.Word.ID;
import static org.metis.io.csv.Word.MEASURE;
import static org.metis.io.csv.Word.MONEY;
import static org.metis.io.csv.Word.NUMBER;
import static org.metis.io.csv.Word.TRIPS;
import static org.metis.io.csv.Word.VAGUE;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.file.TableFormat.DateOrder;
import org.metis.io.trips.Column.Kind;

/**
 * Finds the id and the count, and so whether a row is one trip or many. The surer a name, the more
 * it takes to overrule it: "trips" is always a count, but "total" beside a fare is money.
 */
final class CountRules {
  private static final Word[] COUNTING = {TRIPS, AMOUNT, VAGUE, NUMBER};
  private static final double LEAST_DISTINCT_IDS = 0.9;
  private static final int TIMES_JUDGED = 50;
  private static final String MEANING = "each row's number of trips";

  private static final Comparator<Column> ORDER =
      comparing((Column c) -> !c.has(TRIPS))
          .thenComparing(c -> !c.has(AMOUNT))
          .thenComparing(c -> !c.label().equals("count"))
          .thenComparing(c -> !c.has(VAGUE));

  private CountRules() {}

  static void apply(Roles roles) throws InputException {
    roles.choose(
        Role.ID,
        roles.free(CountRules::isId),
        comparing((Column c) -> !isPlainId(c))
            .thenComparing(c -> c.name().spells("vehicle", "agent"))
            .thenComparingInt(Column::index));
    boolean hasId = roles.has(Role.ID);
    boolean hasTime = roles.has(Role.DEPART);
    boolean hasPoints = Stream.of(Role.FROM_LON, Role.FROM_X, Role.FROM_POINT).anyMatch(roles::has);
    // Counts come in round periods, and have no fares. So these show a log of single rides.
    boolean isLog = roles.columns().stream().anyMatch(c -> c.has(MONEY) || hasOddTimes(c));

    List<Column> numbers =
        roles.free(c -> c.kind() == Kind.NUMBER && !c.has(MONEY, MEASURE, ID, Word.RECORD));
    List<Column> plain = roles.free(c -> c.has(COUNTING) && c.name().wordsBeside(COUNTING) == 0);
    roles.choose(Role.COUNT, having(plain, TRIPS), ORDER);
    if (hasTime && (hasId || isLog)) {
      roles.doubt(Role.COUNT, having(plain, AMOUNT), MEANING);
    }
    roles.choose(Role.COUNT, having(plain, AMOUNT), ORDER);

    // Names such as car_trips, which are counts in a matrix; in a log, passenger_count is not.
    List<Column> qualified =
        numbers.stream()
            .filter(c -> c.has(TRIPS, AMOUNT) && !c.name().spells("passenger"))
            .toList();
    List<Column> vague = plain.stream().filter(numbers::contains).toList();
    if ((isLog && (hasTime || hasPoints)) || (hasId && hasPoints && hasTime)) {
      return;
    }
    for (List<Column> candidates : List.of(qualified, vague)) {
      if ((hasId && hasTime)
          || (hasPoints && (hasId || hasTime))
          || (hasId && !qualified.isEmpty())) {
        roles.doubt(Role.COUNT, candidates, MEANING);
      }
      roles.choose(Role.COUNT, candidates, ORDER);
    }
    if (!hasId && !(hasPoints && hasTime)) {
      roles.doubt(Role.COUNT, numbers.stream().filter(CountRules::saysNothing).toList(), MEANING);
    }
  }

  private static List<Column> having(List<Column> columns, Word word) {
    return columns.stream().filter(column -> column.has(word)).toList();
  }

  private static boolean isId(Column column) {
    List<String> spellings = column.name().spellings();
    boolean isNamed =
        (column.has(ID) || spellings.equals(List.of("trip"))) && column.name().wordsBeside(ID) == 0;
    return isPlainId(column)
        || (isNamed
            && column.kind() != Kind.EMPTY
            && column.distinctValues() > LEAST_DISTINCT_IDS * column.values().size());
  }

  private static boolean isPlainId(Column column) {
    return column.name().spellings().equals(List.of("id"));
  }

  private static boolean saysNothing(Column column) {
    return !column.label().isEmpty()
        && !column.name().spells("unnamed", "index", "year", "fid", "objectid")
        && column.name().words().stream()
            .allMatch(word -> word == Word.FILLER || word == NUMBER || word == VAGUE);
  }

  private static boolean hasOddTimes(Column column) {
    return column.holdsTimes()
        && column.values().stream()
            .limit(TIMES_JUDGED)
            .flatMap(
                value ->
                    Stream.of(DateOrder.values()).map(order -> Moment.parse(value, order, true)))
            .filter(Objects::nonNull)
            .anyMatch(time -> time.seconds() % 300 != 0 && time.seconds() % 900 < 840);
  }
}
