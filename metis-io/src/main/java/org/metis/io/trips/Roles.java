package org.metis.io.trips;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.TableFormat;
import org.metis.io.planning.ZoneFile;

/** Which column of a table plays which role: first as the user states, and then as rules find. */
final class Roles {
  private final Table table;
  private final List<Column> columns;
  private final Map<Role, Column> played = new EnumMap<>(Role.class);
  private final Set<Role> stated = EnumSet.noneOf(Role.class);
  private final Map<Role, String> readings = new EnumMap<>(Role.class);

  Roles(Table table, TableFormat format) throws InputException {
    this.table = table;
    Header header = table.header();
    columns = IntStream.range(0, header.width()).mapToObj(c -> Column.of(header, c)).toList();
    for (Map.Entry<String, String> statement : format.columns().entrySet()) {
      if (!ZoneFile.ROLES.contains(statement.getKey())) {
        state(statement.getKey(), statement.getValue());
      }
    }
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns the columns that have no role yet and pass a test. */
  List<Column> free(Predicate<Column> test) {
    return columns.stream().filter(c -> !played.containsValue(c)).filter(test).toList();
  }

  boolean has(Role role) {
    return played.containsKey(role);
  }

  /** Tells whether rules may still give a role to a column. */
  boolean isOpen(Role role) {
    return !has(role) && !stated.contains(role);
  }

  boolean isStated(Role role) {
    return stated.contains(role) && has(role);
  }

  Optional<Column> column(Role role) {
    return Optional.ofNullable(played.get(role));
  }

  /** Returns the index of a role's column, or {@link Header#ABSENT}. */
  int index(Role role) {
    Column column = played.get(role);
    return column == null ? Header.ABSENT : column.index();
  }

  /**
   * Gives an open role to the first of the candidates in an order, if there is any.
   *
   * @throws InputException if two with different values come first alike
   */
  void choose(Role role, List<Column> candidates, Comparator<Column> order) throws InputException {
    if (!isOpen(role) || candidates.isEmpty()) {
      return;
    }
    List<Column> sorted = candidates.stream().sorted(order).toList();
    Column best = sorted.get(0);
    for (Column rival : sorted.subList(1, sorted.size())) {
      if (rival.label().equals(best.label())) {
        throw new InputException(
            table.file(),
            "two columns are named '%s'; rename one, or give its number as in --column %s=%s"
                .formatted(best.label(), role, best.index() + 1));
      }
      if (order.compare(best, rival) == 0 && !rival.values().equals(best.values())) {
        throw new InputException(
            table.file(),
            "columns %s and %s".formatted(best.label(), rival.label()),
            "either could be %s; say which with %s or %s"
                .formatted(role, flag(role, best), flag(role, rival)));
      }
    }
    played.put(role, best);
  }

  /** Takes back a role that rules gave. */
  void drop(Role role) {
    if (!stated.contains(role)) {
      played.remove(role);
    }
  }

  /** Refuses the table if a role is still open and one of these columns might play it. */
  void doubt(Role role, List<Column> candidates, String meaning) throws InputException {
    if (isOpen(role) && !candidates.isEmpty()) {
      Column column = candidates.get(0);
      throw new InputException(
          table.file(),
          "column " + column.label(),
          "may hold %s; if it does, give %s, and if no column does, --column %s="
              .formatted(meaning, flag(role, column), role));
    }
  }

  /** Adds to the description how a role's values are read. */
  void explain(Role role, String reading) {
    readings.put(role, " (" + reading + ")");
  }

  /** Returns sentences on how each column is read. */
  String describe() {
    String read =
        played.entrySet().stream()
            .map(e -> describe(e.getKey(), e.getValue()))
            .collect(joining(", "));
    String ignored =
        free(column -> !column.label().isEmpty()).stream()
            .map(Column::label)
            .collect(joining(", "));
    return "Columns of %s: %s. Each row is %s.%s"
        .formatted(
            table.file(),
            read,
            has(Role.COUNT) ? "a count of trips" : "one trip",
            ignored.isEmpty()
                ? ""
                : " These are ignored: " + Ascii.truncate(ignored, 1000, "...") + ".");
  }

  /** Returns the flag that gives a role to a column, as it is typed in a shell. */
  static String flag(Role role, Column column) {
    String label = column.label();
    if (label.matches("\\w+")) {
      return "--column " + role + "=" + label;
    }
    return label.matches("[^']{1,60}")
        ? "--column '" + role + "=" + label + "'"
        : "--column " + role + "=" + (column.index() + 1);
  }

  private String describe(Role role, Column column) {
    String label = column.label().equals(role.toString()) ? "" : " = " + column.label();
    return role + label + readings.getOrDefault(role, "");
  }

  private void state(String roleName, String label) throws InputException {
    Role role =
        Arrays.stream(Role.values())
            .filter(known -> known.name().equalsIgnoreCase(roleName))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        table.file(),
                        "--column names the role '%.40s', which is none of %s"
                            .formatted(roleName, Arrays.toString(Role.values()))));
    stated.add(role);
    if (!label.isEmpty()) {
      int index = table.header().named(label);
      if (index == Header.ABSENT) {
        throw new InputException(
            table.file(),
            "has no column '%.60s' for --column %s; it has %.400s"
                .formatted(
                    label, role, columns.stream().map(Column::label).collect(joining(", "))));
      }
      played.put(role, columns.get(index));
    }
  }
}
