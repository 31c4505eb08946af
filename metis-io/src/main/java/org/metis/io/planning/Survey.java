package org.metis.io.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.LengthUnit;
import org.metis.io.geo.Coordinates;

/**
 * Works out what a planner's lengths and coordinates mean, by checking each against the other.
 * Files often declare no units, or wrong ones.
 */
public final class Survey {
  /** If the median link is longer than this, it is not in kilometres or miles. */
  private static final double SHORT_UNITS_FROM = 30;

  /** Roads wind, so links are a little longer than straight lines. Units differ by 1.6 or more. */
  private static final double LEAST_WINDING = 0.9;

  private static final double MOST_WINDING = 1.4;

  /** A grid that is mistaken for degrees is out by far more than this. */
  private static final double LOOSE_FIT = 5;

  private final Map<String, double[]> positions;
  private final List<? extends Span> links;
  private final List<String> findings = new ArrayList<>();
  private final @Nullable Coordinates system;
  private final @Nullable Coordinates plane;
  private final LengthUnit unit;
  private final double scale;

  /** A link, with its length as the file gives it, or NaN. */
  public interface Span {
    String from();

    String to();

    double length();
  }

  /**
   * Surveys a network.
   *
   * @param positions {@code x, y} by node id, as the file gives them
   * @param declared the unit of lengths, if the file names one
   * @param system the coordinates' reference system, if the file names one
   */
  public Survey(
      Map<String, double[]> positions,
      List<? extends Span> links,
      @Nullable LengthUnit declared,
      @Nullable Coordinates system) {
    this.positions = positions;
    this.links = links;
    this.system = system;
    LengthUnit presumed = presume(declared, median(links.stream().mapToDouble(Span::length)));
    Coordinates candidate = planeAround(positions.values());
    double perMetre = candidate == null ? Double.NaN : lengthPerDistance(candidate);
    double winding = perMetre * presumed.metres();
    boolean isGrid = system == null && (winding > LOOSE_FIT || winding < 1 / LOOSE_FIT);
    plane = isGrid ? null : candidate;
    Optional<LengthUnit> measured = plane == null ? Optional.empty() : fitting(perMetre);
    unit = measured.orElse(presumed);
    scale = plane == null ? lengthPerDistance(null) * unit.metres() : 1;
    describeLengths(declared, measured.isPresent());
    describeCoordinates(perMetre * unit.metres(), measured.isPresent());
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
    return String.join(" ", findings);
  }

  /** Returns a line of the file's coordinates in metres, with NaNs if that cannot be done. */
  public double[] toMetres(double... line) {
    return plane == null ? Arrays.stream(line).map(v -> v * scale).toArray() : onto(plane, line);
  }

  /** Gives the links' nodes their positions, where those are known. */
  public void placeNodes(RoadGraphBuilder builder) {
    links.stream()
        .flatMap(link -> List.of(link.from(), link.to()).stream())
        .distinct()
        .forEach(id -> place(builder, id));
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

  private void place(RoadGraphBuilder builder, String id) {
    double[] position = positions.get(id);
    double[] metres = position == null ? null : toMetres(position);
    if (metres != null && Double.isFinite(metres[0] + metres[1])) {
      builder.node(id).at(metres[0], metres[1]);
    }
  }

  private static LengthUnit presume(@Nullable LengthUnit declared, double medianLength) {
    boolean imperial = declared == LengthUnit.FEET || declared == LengthUnit.MILES;
    if (medianLength > SHORT_UNITS_FROM) {
      return imperial ? LengthUnit.FEET : LengthUnit.METRES;
    }
    return declared != null ? declared : LengthUnit.KILOMETRES;
  }

  private static Optional<LengthUnit> fitting(double lengthPerMetre) {
    return Arrays.stream(LengthUnit.values())
        .filter(unit -> lengthPerMetre * unit.metres() >= LEAST_WINDING)
        .filter(unit -> lengthPerMetre * unit.metres() <= MOST_WINDING)
        .findFirst();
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

  /** Returns the median length over distance: on a plane, or else in the file's coordinates. */
  private double lengthPerDistance(@Nullable Coordinates target) {
    return median(
        links.stream()
            .mapToDouble(
                link ->
                    link.length()
                        / Coordinates.length(
                            target == null ? straight(link) : onto(target, straight(link)))));
  }

  private void describeLengths(@Nullable LengthUnit declared, boolean measured) {
    if (declared != null && declared != unit) {
      findings.add(
          "Lengths are declared in %s, but %s that they are in %s, and so they are read."
              .formatted(declared, measured ? "the coordinates show" : "their size shows", unit));
    } else if (measured) {
      findings.add("Lengths are in %s, which the coordinates confirm.".formatted(unit));
    } else if (links.stream().anyMatch(link -> link.length() > 0)) {
      findings.add(
          "Lengths are taken to be in %s, %s."
              .formatted(unit, declared != null ? "as declared" : "as no unit is declared"));
    }
  }

  private void describeCoordinates(double winding, boolean measured) {
    if (positions.isEmpty()) {
      findings.add("There are no coordinates to check them against or to draw.");
    } else if (plane == null && Double.isNaN(scale)) {
      findings.add("The coordinates are left out, as no length gives them a scale.");
    } else if (plane == null) {
      findings.add(
          String.format(
              Locale.ROOT,
              "The coordinates are a grid with no known place on earth; the lengths make its unit"
                  + " %.4g m.",
              scale));
    } else if (!measured && !Double.isNaN(winding)) {
      findings.add(
          String.format(
              Locale.ROOT,
              "The coordinates do not confirm it: links are %.2g times as long as straight lines.",
              winding));
    }
  }
}
