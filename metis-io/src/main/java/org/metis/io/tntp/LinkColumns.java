package org.metis.io.tntp;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metis.graph.BprCurve;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.planning.NetworkScale;

/**
 * The columns of a network file. The first seven are the same everywhere. The header, if there is
 * one, tells their units and what follows them.
 */
final class LinkColumns {
  private static final int FIXED_COLUMNS = 7;
  private static final int TIME = 4;
  private static final int USUAL_TOLL = 8;
  private static final int ABSENT = -1;
  private static final Splitter CELLS = Splitter.on('\t').trimResults();

  private final String header;
  private final int lanes;
  private final int toll;
  private final boolean isCapacityPerLane;

  /**
   * A row, in the file's units.
   *
   * @param capacity of all lanes together
   * @param time infinite where the file gives none
   * @param lanes 0 where the file gives none
   */
  record Link(
      String from,
      String to,
      double capacity,
      double length,
      double time,
      BprCurve curve,
      double toll,
      int lanes)
      implements NetworkScale.Span {
    boolean hasTime() {
      return Double.isFinite(time);
    }
  }

  LinkColumns(List<String> headers) {
    header = String.join(" ", headers).toLowerCase(Locale.ROOT);
    lanes = column(headers, "((num(ber)?|no\\.?)[ _]?(of)?[ _]?)?lanes");
    int named = column(headers, "toll.*");
    toll = named == ABSENT && lanes == ABSENT && !header.contains("critical") ? USUAL_TOLL : named;
    isCapacityPerLane = Pattern.compile("(per[ _]?|/ ?)(lane|ln)|phpl").matcher(header).find();
  }

  @Nullable LengthUnit lengthUnit() {
    return LengthUnit.named(unitOf("length")).orElse(null);
  }

  /** Returns the unit of times, or NaN if the header names none. */
  double timeUnitSeconds() {
    return switch (unitOf("(?:time|fftt)")) {
      case "h", "hr", "hrs", "hour", "hours" -> 3600;
      case "s", "sec", "secs", "seconds" -> 1;
      default -> Double.NaN;
    };
  }

  /** Says what capacities count, after "capacities". */
  String describeCapacities() {
    if (lanes == ABSENT) {
      return isCapacityPerLane ? "per hour for one lane, as no column gives the lanes" : "per hour";
    }
    return isCapacityPerLane ? "per lane and hour" : "per hour for all lanes together";
  }

  Link read(TntpLines lines) throws InputException {
    int skipped = isTimeEmpty(lines.line()) ? 1 : 0;
    int count = lines.wordCount() + skipped;
    if (count < FIXED_COLUMNS) {
      throw lines.error(
          "a link needs from, to, capacity, length, time, B and power, but there are %s values"
              .formatted(count));
    }
    double laneCount =
        lanes == ABSENT || lanes >= count ? 0 : amount(lines, lanes - skipped, "lanes");
    return new Link(
        lines.node(0),
        lines.node(1),
        amount(lines, 2, "the capacity") * (isCapacityPerLane && laneCount > 0 ? laneCount : 1),
        amount(lines, 3, "the length"),
        skipped > 0 || lines.wordIs(TIME, "inf")
            ? Double.POSITIVE_INFINITY
            : amount(lines, TIME, "the free-flow time"),
        new BprCurve(amount(lines, 5 - skipped, "B"), amount(lines, 6 - skipped, "the power")),
        toll == ABSENT || toll >= count ? 0 : amount(lines, toll - skipped, "the toll"),
        (int) Math.min(Byte.MAX_VALUE, Math.round(laneCount)));
  }

  /** Only tabs can show an empty cell; elsewhere files mix them with spaces. */
  private static boolean isTimeEmpty(String line) {
    if (!line.contains("\t\t")) {
      return false;
    }
    List<String> cells = CELLS.limit(FIXED_COLUMNS + 1).splitToList(line);
    return cells.size() > FIXED_COLUMNS
        && cells.indexOf("") == TIME
        && cells.subList(0, FIXED_COLUMNS).lastIndexOf("") == TIME;
  }

  private String unitOf(String name) {
    Matcher unit = Pattern.compile(name + " *[(\\[_]([a-z]+)").matcher(header);
    return unit.find() ? unit.group(1) : "";
  }

  private static int column(List<String> headers, String pattern) {
    for (String line : headers) {
      String names = line.replace('~', ' ').toLowerCase(Locale.ROOT);
      Splitter splitter = names.strip().contains("\t") ? CELLS : Splitter.on(' ');
      List<String> cells = splitter.omitEmptyStrings().splitToList(names);
      // Names of several words with only spaces between them cannot be counted.
      boolean countable = splitter == CELLS || names.contains("_");
      for (int column = FIXED_COLUMNS; countable && column < cells.size(); column++) {
        if (cells.get(column).matches(pattern)) {
          return column;
        }
      }
    }
    return ABSENT;
  }

  private static double amount(TntpLines lines, int word, String name) throws InputException {
    double value = lines.number(word, name);
    if (value < 0 || value > 1e100) {
      throw lines.error(name + " must be 0 to 1e100, but is " + value);
    }
    return value;
  }
}
