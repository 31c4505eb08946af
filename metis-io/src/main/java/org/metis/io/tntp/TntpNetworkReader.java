package org.metis.io.tntp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.BprCurve;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.planning.Survey;
import org.metis.io.planning.TurnBudget;

/** Reads a TNTP network. The link from node 1 to node 2 is {@code 1_2}; a second, {@code 1_2#2}. */
public final class TntpNetworkReader {
  private static final Pattern LENGTH_UNIT = Pattern.compile("(?i)length *\\(([a-z]+)\\)");
  private static final BprCurve NO_DELAY = new BprCurve(0, 1);
  private static final double LEAST_LIKELY_KMH = 10;
  private static final double MOST_LIKELY_KMH = 150;

  private final List<Link> links;
  private final Survey survey;
  private final ReadOptions options;
  private final RoadGraphBuilder builder = RoadGraph.builder();

  private TntpNetworkReader(List<Link> links, Survey survey, ReadOptions options) {
    this.links = links;
    this.survey = survey;
    this.options = options;
  }

  public static RoadGraph read(Path file, ReadOptions options) throws IOException {
    try (var lines = new TntpLines(file, options)) {
      List<Link> links = new ArrayList<>();
      while (lines.next()) {
        links.add(Link.read(lines));
      }
      double declared = lines.declared("NUMBER OF LINKS");
      if (links.isEmpty() || links.size() < declared) {
        throw new InputException(
            file,
            "has only %s links; copy it again if it is cut off, or else correct <NUMBER OF LINKS>"
                .formatted(links.size()));
      }
      var survey = new Survey(NodeFile.beside(file, options), links, unit(lines.headers()), null);
      return new TntpNetworkReader(links, survey, options).build(lines.declared("FIRST THRU NODE"));
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private static @Nullable LengthUnit unit(String headers) {
    Matcher unit = LENGTH_UNIT.matcher(headers);
    return unit.find() ? LengthUnit.named(unit.group(1)).orElse(null) : null;
  }

  private RoadGraph build(double firstThroughNode) {
    Map<String, Integer> parallels = new HashMap<>();
    Set<String> onTimedLinks = new HashSet<>();
    var turns = new TurnBudget(options);
    for (Link link : links) {
      String id = link.from() + "_" + link.to();
      int copy = parallels.merge(id, 1, Integer::sum);
      add(copy == 1 ? id : id + "#" + copy, link);
      turns.addEdge(link.from(), link.to());
      if (link.hasTime()) {
        onTimedLinks.addAll(List.of(link.from(), link.to()));
      }
    }
    for (Link link : links) {
      if (Double.parseDouble(link.to()) < firstThroughNode || !onTimedLinks.contains(link.to())) {
        builder.node(link.to()).onlyListedTurns();
      }
    }
    survey.placeNodes(builder);
    report();
    return builder.build();
  }

  private void add(String id, Link link) {
    EdgeSpec edge =
        builder
            .edge(id, link.from(), link.to())
            .lengthMetres(link.length() * survey.unit().metres())
            .freeFlowSeconds(link.hasTime() ? link.time() * options.timeUnitSeconds() : 0)
            .bprCurve(link.capacity() > 0 ? link.curve() : NO_DELAY);
    if (link.capacity() > 0) {
      edge.capacityPerHour(link.capacity());
    }
    if (!link.hasTime() && link.length() > 0) {
      edge.access(Access.NONE);
    }
  }

  private void report() {
    double perUnit = Survey.median(links.stream().mapToDouble(link -> link.length() / link.time()));
    double kmh = perUnit * survey.unit().metres() / options.timeUnitSeconds() * 3.6;
    String unit = Decimals.format(options.timeUnitSeconds());
    String speed =
        kmh < LEAST_LIKELY_KMH || kmh > MOST_LIKELY_KMH
            ? String.format(
                Locale.ROOT,
                " That makes the median speed %,.1f km/h, so the times may be in another unit.",
                kmh)
            : "";
    options
        .notes()
        .accept(
            "TNTP times are taken to be in %s, and capacities per hour. %s%s"
                .formatted(
                    unit.equals("60") ? "minutes" : "units of " + unit + " s",
                    survey.findings(),
                    speed));
    long timeless = links.stream().filter(link -> !link.hasTime()).count();
    if (timeless > 0) {
      options
          .notes()
          .accept(
              "Links with no finite time: %s. Those of no length connect zones; others are closed."
                  .formatted(timeless));
    }
    long unbounded = links.stream().filter(link -> link.capacity() == 0).count();
    if (unbounded > 0) {
      options.notes().accept("Links of capacity 0, which load never slows: " + unbounded + ".");
    }
  }
}
