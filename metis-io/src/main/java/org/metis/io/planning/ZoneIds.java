package org.metis.io.planning;

import static java.util.Comparator.comparingInt;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.metis.io.csv.ColumnName;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.planning.ZoneFile.Feature;

/** The features of a file of zones, found by one of their properties. */
final class ZoneIds {
  /** The id of a United States census block is that of its group or tract, and so many digits. */
  private static final List<Integer> BLOCK_DIGITS = List.of(3, 4);

  final String property;
  private final ColumnName name;
  private final List<Feature> features;
  private final ImmutableListMultimap<String, Feature> byKey;

  private ZoneIds(String property, List<Feature> features) {
    this.property = property;
    this.features = features;
    name = ColumnName.of(property);
    byKey = Multimaps.index(features, feature -> key(idOf(feature)));
  }

  /** Returns a way to find the features for each property that they have. */
  static List<ZoneIds> ofEachProperty(List<Feature> features) {
    Set<String> properties = new LinkedHashSet<>();
    features.stream()
        .limit(100)
        .forEach(feature -> properties.addAll(feature.properties().keySet()));
    return properties.stream().map(property -> new ZoneIds(property, features)).toList();
  }

  /**
   * Picks the property that holds the ids. Of those that find about as many as the best, one that
   * is named like an id wins, since a row number or a population may match by chance.
   *
   * @param wanted the ids that a table names, or none if they are not known yet
   * @param column the name of that table's column
   * @throws InputException if two properties are as likely, and would give different zones
   */
  static ZoneIds choose(Path file, List<ZoneIds> all, Collection<String> wanted, ColumnName column)
      throws InputException {
    boolean anyFits = all.stream().anyMatch(ids -> ids.fit(wanted) > 0);
    ToIntFunction<ZoneIds> fit = ids -> anyFits ? ids.fit(wanted) : ids.byKey.keySet().size();
    int most = all.stream().mapToInt(fit).max().orElse(0);
    Comparator<ZoneIds> order =
        comparingInt((ZoneIds ids) -> ids.unlikeliness(column))
            .thenComparingInt(ids -> -fit.applyAsInt(ids));
    List<ZoneIds> likely =
        all.stream().filter(ids -> 2 * fit.applyAsInt(ids) >= most).sorted(order).toList();
    if (likely.isEmpty()) {
      throw new InputException(file, "its zones have no property or column to serve as their id");
    }
    ZoneIds best = likely.get(0);
    for (ZoneIds rival : likely) {
      Collection<String> tried = anyFits ? wanted : wanted.isEmpty() ? best.ids() : List.of();
      if (order.compare(best, rival) == 0
          && tried.stream().anyMatch(id -> !best.find(id).equals(rival.find(id)))) {
        throw new InputException(
            file,
            "either %s or %s could be the zones' id; say which with --column zone=NAME"
                .formatted(best.property, rival.property));
      }
    }
    return best;
  }

  /** Returns the ids as the file spells them, in its order. */
  List<String> ids() {
    return features.stream().map(this::idOf).filter(id -> !id.isEmpty()).distinct().toList();
  }

  /** Returns the parts of a zone, which are none if there is no such zone. */
  List<Feature> find(String id) {
    String key = key(id);
    List<Feature> found = key.isEmpty() ? List.of() : byKey.get(key);
    for (int digits : BLOCK_DIGITS) {
      if (found.isEmpty()
          && key.length() >= 14
          && key.length() <= 15
          && CharMatcher.inRange('0', '9').matchesAllOf(key)) {
        found = byKey.get(key.substring(0, key.length() - digits));
      }
    }
    return found;
  }

  int fit(Collection<String> wanted) {
    return (int) wanted.stream().filter(id -> !find(id).isEmpty()).count();
  }

  String idOf(Feature feature) {
    return feature.properties().getOrDefault(property, "");
  }

  private int unlikeliness(ColumnName column) {
    boolean sharesWord =
        name.spellings().stream().anyMatch(word -> word.length() > 2 && column.spells(word));
    if (property.matches("(?i)(object|f|g|cartodb_|ogc_f)id.*|index|")
        || name.spells("shape", "population", "pop")) {
      return 5;
    }
    if (sharesWord || name.has(Word.ZONE, Word.PLACE)) {
      return name.has(Word.ID, Word.NUMBER) || name.spells("geoid", "taz")
          ? 0
          : name.spells("name") ? 3 : 1;
    }
    return name.has(Word.ID) ? 2 : 4;
  }

  /** Spreadsheets drop an id's leading zeros, and other tools write 7 as 7.0. */
  private static String key(String id) {
    String whole = id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
    String digits = CharMatcher.is('0').trimLeadingFrom(whole);
    return digits.isEmpty() && !whole.isEmpty() ? "0" : digits;
  }
}
