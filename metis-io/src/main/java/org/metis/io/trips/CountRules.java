package org.metis.io.trips;

import static java.util.Comparator.comparing;
import static org.metis.io.csv.Word.AMOUNT;
import static org.metis.io.csv.Word.ID;
import static org.metis.io.csv.Word.MEASURE;
import static org.metis.io.csv.Word.MONEY;
import static org.metis.io.csv.Word.NUMBER;
import static org.metis.io.csv.Word.TRIPS;
import static org.metis.io.csv.Word.VAGUE;
import static org.metis.io.trips.CountRules.Shape.LIST;
import static org.metis.io.trips.CountRules.Shape.LOG;
import static org.metis.io.trips.CountRules.Shape.MATRIX;
import static org.metis.io.trips.CountRules.Shape.TIMED_LIST;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  /** What a table looks like, from the likeliest to have a count to the least. */
  enum Shape {
    /** Its rows have no id, and its ends are no points. */
    MATRIX,
    /** It has an id or points, but no time. */
    LIST,
    /** It has an id or points, and a time. */
    TIMED_LIST,
    /** It has all three, or fares, or times that start no round period. */
    LOG
  }

  /** Names that are taken for the count up to one shape, and asked about up to another. */
  private record Rule(Predicate<Column> names, @Nullable Shape takenUpTo, Shape askedUpTo) {}

  private static final List<Rule> RULES =
      List.of(
          // trips, count, flow
          new Rule(c -> c.has(TRIPS) && c.name().spellings().size() == 1, LOG, LOG),
          // num_trips, trip_count
          new Rule(c -> c.has(TRIPS) && isPlainCount(c), TIMED_LIST, LOG),
          // volume, demand, n
          new Rule(c -> c.has(AMOUNT) && isPlainCount(c), LIST, LOG),
          new Rule(c -> c.name().spells("total") && isPlainCount(c), LIST, TIMED_LIST),
          // car_trips, but not passenger_count
          new Rule(
              c -> c.has(TRIPS, AMOUNT) && isQuantity(c) && !c.name().spells("passenger"),
              MATRIX,
              TIMED_LIST),
          // all, weight, value
          new Rule(
              c -> c.has(VAGUE, NUMBER) && isPlainCount(c) && isQuantity(c), MATRIX, TIMED_LIST),
          new Rule(c -> isQuantity(c) && saysNothing(c), null, MATRIX));

  private CountRules() {}

  static void apply(Roles roles) throws InputException {
    Comparator<Column> likeliestId =
        comparing((Column c) -> !isPlainId(c))
            .thenComparing(c -> c.name().spells("vehicle", "agent"))
            .thenComparingInt(Column::index);
    roles.choose(Role.ID, roles.free(CountRules::isId), likeliestId);
    Shape shape = shapeOf(roles);
    if (mayTotalBeMoney(roles)) {

      roles.doubt(Role.COUNT, roles.free(c -> c.has(VAGUE) && isPlainCount(c)), MEANING);
    }
    for (Rule rule : RULES) {
      if (rule.takenUpTo != null && shape.compareTo(rule.takenUpTo) <= 0) {
        roles.choose(
            Role.COUNT, roles.free(rule.names), comparing(c -> !c.label().equals("count")));
      } else if (shape.compareTo(rule.askedUpTo) <= 0) {
        roles.doubt(Role.COUNT, roles.free(rule.names), MEANING);
      }
    }
  }

  private static Shape shapeOf(Roles roles) {
    boolean hasId = roles.has(Role.ID);
    boolean hasTime = roles.has(Role.DEPART);
    boolean hasPoints = hasPoints(roles);
    boolean showsRides = roles.columns().stream().anyMatch(c -> c.has(MONEY) || hasOddTimes(c));
    if ((showsRides && (hasTime || hasPoints)) || (hasId && hasPoints && hasTime)) {
      return LOG;
    }
    return !hasId && !hasPoints ? MATRIX : hasTime ? TIMED_LIST : LIST;
  }

  /** Taxis' columns between zones, at round times or none, could be rides or their counts. */
  private static boolean mayTotalBeMoney(Roles roles) {
    return roles.columns().stream().anyMatch(c -> c.has(MONEY) || c.name().spells("pickup"))
        && roles.columns().stream()
            .noneMatch(c -> hasOddTimes(c) || (c.has(TRIPS, AMOUNT) && isPlainCount(c)))
        && !hasPoints(roles);
  }

  private static boolean hasPoints(Roles roles) {
    return Stream.of(Role.FROM_LON, Role.FROM_X, Role.FROM_POINT).anyMatch(roles::has);
  }

  private static boolean isPlainCount(Column column) {
    return column.name().wordsBeside(COUNTING) == 0;
  }

  private static boolean isQuantity(Column column) {
    return column.kind() == Kind.NUMBER && !column.has(MONEY, MEASURE, ID, Word.RECORD);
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

  /** A period starts on a round five minutes, and may be said to end a minute before the next. */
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
