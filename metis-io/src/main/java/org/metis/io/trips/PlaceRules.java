package org.metis.io.trips;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static org.metis.io.csv.Word.EDGE;
import static org.metis.io.csv.Word.LAT;
import static org.metis.io.csv.Word.LON;
import static org.metis.io.csv.Word.NODE;
import static org.metis.io.csv.Word.POINT;
import static org.metis.io.csv.Word.X;
import static org.metis.io.csv.Word.Y;
import static org.metis.io.csv.Word.ZONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metis.io.csv.ColumnName;
import org.metis.io.csv.Header;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.file.TableFormat;
import org.metis.io.trips.Column.Kind;
import org.metis.io.trips.End.Naming;

/** Finds the columns that give a trip's two ends. */
final class PlaceRules {
  /** What a name may say of an end. The first counts: "from_node_x" is an x. */
  private static final List<Word> PARTS = List.of(LON, LAT, X, Y, EDGE, NODE, ZONE);

  private static final List<Word> COORDINATES = List.of(LON, LAT, X, Y, POINT);

  /** A name with one of these is no place, though it speaks of an end. */
  private static final Word[] NO_PLACE = {
    Word.TIME,
    Word.HOUR,
    Word.MINUTE,
    Word.PERIOD,
    Word.DATE,
    Word.DAY,
    Word.TRIPS,
    Word.MONEY,
    Word.MEASURE
  };

  private static final Word[] PLAIN = {
    LON, LAT, X, Y, EDGE, NODE, ZONE, POINT, Word.PLACE, Word.ID, Word.NUMBER
  };

  private final Roles roles;
  private final Places places;
  private final Naming naming;
  private final End end;

  private PlaceRules(Roles roles, Places places, Naming naming, End end) {
    this.roles = roles;
    this.places = places;
    this.naming = naming;
    this.end = end;
  }

  /** Returns the first naming by which a header gives each end that the user has not stated. */
  static Optional<Naming> naming(Header header, TableFormat format) {
    List<ColumnName> names =
        IntStream.range(0, header.width()).mapToObj(c -> ColumnName.of(header.name(c))).toList();
    return Arrays.stream(Naming.values())
        .filter(
            naming ->
                Arrays.stream(End.values())
                    .allMatch(end -> isStated(end, header, format) || gives(names, naming, end)))
        .findFirst();
  }

  static void apply(Roles roles, Places places, Naming naming) throws InputException {
    for (End end : End.values()) {
      new PlaceRules(roles, places, naming, end).apply();
    }
  }

  private void apply() throws InputException {
    boolean idIsStated =
        Stream.of(end.role(), end.role(EDGE), end.role(NODE), end.role(ZONE))
            .anyMatch(roles::isStated);
    if (idIsStated) {
      return;
    }
    if (places.hasCoordinates() || candidates(ZONE, Word.PLACE).isEmpty()) {
      choosePoint();
    }
    if (COORDINATES.stream().map(end::role).anyMatch(roles::isStated)) {
      return;
    }
    for (Word part : List.of(EDGE, NODE)) {
      List<Column> ids =
          candidates(part).stream().filter(c -> oddWords(c) == 0 || places.fit(c) > 0).toList();
      roles.choose(end.role(part), ids, comparingInt(this::oddWords));
    }
    chooseZoneOrId();
  }

  /** Takes longitude and latitude, or else x and y, or else a cell with both. */
  private void choosePoint() throws InputException {
    Comparator<Column> order =
        comparing((Column c) -> c.kind() != Kind.NUMBER).thenComparingInt(this::oddWords);
    boolean isXyStated = roles.isStated(end.role(X)) || roles.isStated(end.role(Y));
    for (List<Word> pair : List.of(List.of(LON, LAT), List.of(X, Y))) {
      boolean isComplete =
          pair.stream().allMatch(part -> roles.has(end.role(part)) || !candidates(part).isEmpty());
      if (isComplete && !roles.has(end.role(POINT)) && (!isXyStated || pair.contains(X))) {
        for (Word part : pair) {
          roles.choose(end.role(part), candidates(part), order);
        }
        return;
      }
    }
    List<Column> pairs =
        roles.free(
            c ->
                naming.endOf(c.name()) == end
                    && !c.values().isEmpty()
                    && PointColumns.isPair(c.values().get(0)));
    roles.choose(end.role(POINT), pairs, order);
  }

  /** Ids that do not say of what are used only for want of better, or with a file of zones. */
  private void chooseZoneOrId() throws InputException {
    boolean hasBetter = Stream.of(EDGE, NODE, LON, X, POINT).map(end::role).anyMatch(roles::has);
    List<Column> ids =
        hasBetter && !places.hasZoneFile() ? candidates(ZONE) : candidates(ZONE, Word.PLACE);
    Comparator<Column> order =
        comparing((Column c) -> oddWords(c) > 0)
            .thenComparingInt(c -> -places.fit(c))
            .thenComparing(c -> !c.has(ZONE))
            .thenComparing(c -> !c.has(Word.FROM, Word.TO))
            .thenComparing(c -> !c.has(Word.ID, Word.NUMBER))
            // Where nothing fits, it does not matter which is named in the message.
            .thenComparingInt(c -> places.fit(c) == 0 ? c.index() : 0);
    Column best = ids.stream().min(order).orElse(null);
    if (best == null
        || (hasBetter && !best.has(ZONE) && (oddWords(best) > 0 || places.fit(best) == 0))) {
      return;
    }
    roles.choose(best.has(ZONE) ? end.role(ZONE) : end.role(), ids, order);
    if (places.hasZoneFile() && places.fit(best) > 0) {
      COORDINATES.stream().map(end::role).forEach(roles::drop);
    }
  }

  private List<Column> candidates(Word... parts) {
    Predicate<Column> isPart = c -> Arrays.asList(parts).contains(partOf(c.name(), naming, end));
    return roles.free(isPart.and(c -> !c.holdsTimes() && c.kind() != Kind.DATE));
  }

  /** Counts the words that say neither which end it is nor what kind of place. */
  private int oddWords(Column column) {
    return column.name().wordsBeside(PLAIN) - 1;
  }

  /** Returns one of {@link #PARTS}, PLACE for any other id, or FILLER if it is not of this end. */
  private static Word partOf(ColumnName name, Naming naming, End end) {
    boolean isVague = naming == Naming.NUMBERED && name.wordsBeside(PLAIN) > 1;
    if (naming.endOf(name) != end || name.has(NO_PLACE) || name.spells("offset") || isVague) {
      return Word.FILLER;
    }
    return PARTS.stream().filter(name::has).findFirst().orElse(Word.PLACE);
  }

  private static boolean gives(List<ColumnName> names, Naming naming, End end) {
    Set<Word> parts = new HashSet<>();
    for (ColumnName name : names) {
      Word part = partOf(name, naming, end);
      // Beside home and work columns, a bare "depart" or "start" is a time.
      boolean mayBeTime =
          part == Word.PLACE && name.has(Word.DEPART, Word.ARRIVE) && !name.has(PLAIN);
      parts.add(mayBeTime ? Word.FILLER : part);
    }
    return Stream.of(EDGE, NODE, ZONE, Word.PLACE).anyMatch(parts::contains)
        || parts.containsAll(List.of(LON, LAT))
        || parts.containsAll(List.of(X, Y));
  }

  private static boolean isStated(End end, Header header, TableFormat format) {
    for (Map.Entry<String, String> stated : format.columns().entrySet()) {
      if (stated.getKey().matches("(?i)" + end + "(_.*)?")
          && !stated.getValue().isEmpty()
          && header.named(stated.getValue()) != Header.ABSENT) {
        return true;
      }
    }
    return false;
  }
}
