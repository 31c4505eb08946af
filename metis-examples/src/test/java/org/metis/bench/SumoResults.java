package org.metis.bench;

import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.metis.bench.SumoRuns.Figures;

/**
 * Prints the rows of docs/results.md, and the errors of the arrivals that forecast predicts. Its
 * arguments are those of {@link EstimateError}, and {@code -Dstrategies} chooses among the rows.
 */
public final class SumoResults {
  private static final String EMPTY_ROADS = "empty-roads";

  private static final List<String> STRATEGIES =
      List.of("duarouter", "aon", "kmd", "metis", "forecast", "forecast,objective=time");

  /** Departures this many times further apart leave the roads all but empty. */
  private static final int STRETCH = 20;

  private static final Pattern DEPARTURE = Pattern.compile(" depart=\"([^\"]*)\"");
  private static final Pattern ARRIVAL =
      Pattern.compile("<vehicle id=\"([^\"]*)\"[^>]* arrival=\"([^\"]*)\"");

  private SumoResults() {}

  public static void main(String[] args) throws Exception {
    var runs = new SumoRuns(args);
    String named = System.getProperty("strategies", "");
    for (String place : runs.places) {
      for (String strategy : named.isEmpty() ? STRATEGIES : Splitter.on(' ').split(named)) {
        Path routes =
            strategy.equals(EMPTY_ROADS)
                ? stretched(runs.routes(place, "forecast", ".rou.xml"))
                : runs.routes(place, strategy, ".rou.xml");
        List<Figures> seeds = runs.simulate(place, routes);
        System.out.printf(
            "| %s | `%s` | %s | %s |%n",
            place,
            strategy,
            cell(seeds, Figures::co2Tonnes, "%.4g"),
            cell(seeds, Figures::meanSeconds, "%,.0f"));
        if (strategy.equals("forecast")) {
          printArrivalErrors(runs.routes(place, strategy, ".csv"), routes);
        }
      }
    }
  }

  private static String cell(List<Figures> seeds, ToDoubleFunction<Figures> figure, String form) {
    DoubleSummaryStatistics all = seeds.stream().mapToDouble(figure).summaryStatistics();
    return "# (# to #)".replace("#", form).formatted(all.getAverage(), all.getMin(), all.getMax());
  }

  private static Path stretched(Path routes) throws IOException {
    String xml =
        DEPARTURE
            .matcher(Files.readString(routes))
            .replaceAll(found -> " depart=\"" + STRETCH * Double.parseDouble(found.group(1)) + '"');
    return Files.writeString(routes.resolveSibling(EMPTY_ROADS + "-" + routes.getFileName()), xml);
  }

  private static void printArrivalErrors(Path table, Path routes) throws IOException {
    Map<String, List<Double>> arrivals = new HashMap<>();
    for (int seed = 1; seed <= SumoRuns.SEEDS; seed++) {
      ARRIVAL
          .matcher(Files.readString(SumoRuns.driven(routes, seed)))
          .results()
          .forEach(
              found ->
                  arrivals
                      .computeIfAbsent(found.group(1), id -> new ArrayList<>())
                      .add(Double.parseDouble(found.group(2))));
    }
    List<Double> ofMean = new ArrayList<>();
    List<Double> ofEach = new ArrayList<>();
    var bias = new DoubleSummaryStatistics();
    List<String> rows = Files.readAllLines(table);
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = Splitter.on(',').splitToList(row);
      double departure = Double.parseDouble(cells.get(1));
      double predicted = Double.parseDouble(cells.get(2));
      // A table guards an id that looks like a formula with an apostrophe.
      List<Double> driven = arrivals.get(cells.get(0).replaceFirst("^'", ""));
      double mean = driven.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
      bias.accept(predicted - mean);
      ofMean.add(100 * Math.abs(predicted - mean) / (mean - departure));
      driven.forEach(one -> ofEach.add(100 * Math.abs(predicted - one) / (one - departure)));
    }
    System.out.printf(
        "  Arrivals: mean error %+.0f s; median %.1f%% and 90th percentile %.0f%% of the seeds'"
            + " mean; median %.1f%% of single runs%n",
        bias.getAverage(),
        Quantiles.median().compute(ofMean),
        Quantiles.percentiles().index(90).compute(ofMean),
        Quantiles.median().compute(ofEach));
  }
}
