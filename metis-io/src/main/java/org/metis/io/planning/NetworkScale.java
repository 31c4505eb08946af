package org.metis.io.planning;

import static org.metis.io.file.LengthUnit.FEET;
import static org.metis.io.file.LengthUnit.KILOMETRES;
import static org.metis.io.file.LengthUnit.METRES;
import static org.metis.io.file.LengthUnit.MILES;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Lines;

/**
 * Works out what a planner's lengths and coordinates mean, by checking each against the other. The
 * check is the <i>winding</i>: the median link's length over that of its line on the map.
 */
public final class NetworkScale {
  /** If the median link is longer than this, metres are a better guess than kilometres. */
  private static final double SHORT_UNITS_FROM = 30;

  /** Roads wind, so links are a little longer than straight lines. Units differ by 1.6 or more. */
  private static final double LEAST_WINDING = 0.9;

  private static final double MOST_WINDING = 1.4;

  /** No roads wind this much. Either the unit is wrong, or a grid was mistaken for degrees. */
  private static final double ABSURD_WINDING = 5;

  private final Map<String, double[]> positions;
  private final List<? extends Span> links;
  private final @Nullable Coordinates system;
  private final @Nullable Coordinates plane;
  private final LengthUnit unit;
  private final double metresPerGridUnit;
  private final String findings;

  /** A link as the file gives it. */
  public interface Span {
    String from();

    String to();

    /** Returns the length, or NaN. */
    double length();

    /** Returns the line {@code x0, y0, x1, y1, ...}, which is empty if there is none. */
    default double[] shape() {
      return new double[0];
    }
  }

  /**
   * Measures a network. The user's unit always wins. A declared one wins unless it is absurd and
   * another fits. Without either, the unit that fits is taken, or else a guess.
   *
   * @param positions {@code x, y} by node id, as the file gives them
   * @param declared the unit of lengths, if the file names one
   * @param system the coordinates' reference system, if the file names one
   */
  public NetworkScale(
      Map<String, double[]> positions,
      List<? extends Span> links,
      @Nullable LengthUnit declared,
      @Nullable Coordinates system,
      ReadOptions options) {
    this.positions = positions;
    this.links = links;
    this.system = system;
    LengthUnit stated = options.lengthUnit().orElse(null);
    LengthUnit known = stated != null ? stated : declared;
    double perGridUnit = lengthPerDistance(line -> line);
    LengthUnit presumed = known != null ? known : guess(perGridUnit);
    Coordinates earth = planeAround(positions.values());
    double perMetre = earth == null ? Double.NaN : lengthPerDistance(line -> onto(earth, line));
    boolean absurd = isAbsurd(perMetre * presumed.metres());
    boolean mayCorrect = stated == null && (absurd ? !isRoundGrid() : known == null);
    unit = mayCorrect ? fitting(perMetre).orElse(presumed) : presumed;
    double winding = perMetre * unit.metres();
    plane = system == null && isAbsurd(winding) ? null : earth;
    metresPerGridUnit = perGridUnit * unit.metres();
    findings = describeLengths(stated, declared, winding) + describeCoordinates(winding);
  }

  /** Returns the middle one of the values above 0, or NaN if there is none. */
  public static double median(DoubleStream values) {
    double[] sorted = values.filter(v -> v > 0 && Double.isFinite(v)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  public LengthUnit unit() {
    return unit;
  }

  /** Returns what was found and assumed, in sentences. */
  public String findings() {
    return findings.strip();
  }

  /** Returns a line of the file's coordinates in metres, with NaNs if that cannot be done. */
  public double[] toMetres(double... line) {
    if (plane != null) {
      return onto(plane, line);
    }
    double[] metres = new double[line.length];
    Arrays.setAll(metres, i -> line[i] * metresPerGridUnit);
    return metres;
  }

  /** Gives the links' nodes their positions, where those are known. */
  public void placeNodes(RoadGraphBuilder builder) {
    Set<String> placed = new HashSet<>();
    for (Span link : links) {
      for (String id : List.of(link.from(), link.to())) {
        double[] position = placed.add(id) ? positions.get(id) : null;
        double[] metres = position == null ? null : toMetres(position);
        if (metres != null && Double.isFinite(metres[0] + metres[1])) {
          builder.node(id).at(metres[0], metres[1]);
        }
      }
    }
    if (plane != null) {
      builder.projection(plane.projection());
    }
  }

  /** Returns the straight line between a link's nodes as the file gives them, or NaNs. */
  public double[] straight(Span link) {
    double[] nowhere = {Double.NaN, Double.NaN};
    double[] from = positions.getOrDefault(link.from(), nowhere);
    double[] to = positions.getOrDefault(link.to(), nowhere);
    return new double[] {from[0], from[1], to[0], to[1]};
  }

  /** Maps are drawn in metres or feet, and against either only kilometres or only miles fit. */
  private LengthUnit guess(double perGridUnit) {
    return Stream.of(METRES, FEET)
        .flatMap(mapUnit -> fitting(perGridUnit / mapUnit.metres()).stream())
        .filter(fits -> fits == KILOMETRES || fits == MILES)
        .findFirst()
        .orElse(
            median(links.stream().mapToDouble(Span::length)) > SHORT_UNITS_FROM
                ? METRES
                : KILOMETRES);
  }

  private static Optional<LengthUnit> fitting(double lengthPerMetre) {
    return Arrays.stream(LengthUnit.values())
        .filter(unit -> fits(lengthPerMetre * unit.metres()))
        .findFirst();
  }

  private static boolean fits(double winding) {
    return winding >= LEAST_WINDING && winding <= MOST_WINDING;
  }

  private static boolean isAbsurd(double winding) {
    return winding > ABSURD_WINDING || winding < 1 / ABSURD_WINDING;
  }

  /** Whole numbers are a textbook's grid, even if some unit would fit them as degrees. */
  private boolean isRoundGrid() {
    return system == null
        && positions.values().stream().allMatch(p -> p[0] % 1 == 0 && p[1] % 1 == 0);
  }

  private @Nullable Coordinates planeAround(Collection<double[]> points) {
    List<double[]> degrees = points.stream().map(p -> toLonLat(p[0], p[1])).toList();
    if (degrees.isEmpty() || !degrees.stream().allMatch(p -> Coordinates.isOnEarth(p[0], p[1]))) {
      return null;
    }
    double[] middle = degrees.get(degrees.size() / 2);
    return Coordinates.around(middle[0], middle[1]);
  }

  private double[] toLonLat(double x, double y) {
    return system == null ? new double[] {x, y} : system.toLonLat(x, y);
  }

  private double[] onto(Coordinates target, double[] line) {
    double[] metres = new double[line.length];
    for (int i = 0; i < line.length; i += 2) {
      double[] degrees = toLonLat(line[i], line[i + 1]);
      System.arraycopy(target.toMetres(degrees[0], degrees[1]), 0, metres, i, 2);
    }
    return metres;
  }

  /** Returns the median of the links' lengths over those of their lines on a map. */
  private double lengthPerDistance(UnaryOperator<double[]> map) {
    return median(
        links.stream()
            .mapToDouble(
                link -> {
                  double[] line = link.shape().length > 0 ? link.shape() : straight(link);
                  return link.length() / Lines.length(map.apply(line));
                }));
  }

  private String describeLengths(
      @Nullable LengthUnit stated, @Nullable LengthUnit declared, double winding) {
    if (links.stream().noneMatch(link -> link.length() > 0)) {
      return "";
    }
    if (stated == null && declared != null && declared != unit) {
      return ("Lengths are declared in %s, but the coordinates show that they are in %s, and so"
              + " they are read; --length-unit settles it.")
          .formatted(declared, unit);
    }
    if (fits(winding)) {
      return "Lengths are in %s, which the coordinates confirm.".formatted(unit);
    }
    String source = stated != null ? "as stated" : declared != null ? "as declared" : "a guess";
    return "Lengths are taken to be in %s, %s%s."
        .formatted(unit, source, stated != null ? "" : "; --length-unit names another");
  }

  private String describeCoordinates(double winding) {
    if (positions.isEmpty()) {
      return " There are no coordinates to check them against or to draw.";
    }
    if (plane != null) {

      return fits(winding) || Double.isNaN(winding)
          ? ""
          : String.format(
              Locale.ROOT,
              " The coordinates do not confirm it: links are %.2g times as long as on the map.",
              winding);
    }
    return Double.isNaN(metresPerGridUnit)
        ? " The coordinates are left out, as no length gives them a scale."
        : String.format(
            Locale.ROOT,
            " The coordinates are a grid with no known place on earth; the lengths make its unit"
                + " %.4g m.",
            metresPerGridUnit);
  }
}
