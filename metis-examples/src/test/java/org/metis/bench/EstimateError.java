package org.metis.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.metis.bench.SumoRuns.Figures;

/**
 * Sets the traffic model beside SUMO on every place of the data, and prints the tables of
 * docs/estimate.md. Its arguments are the data's folder, a folder for routes and simulations, and
 * perhaps the places to take. A simulation that is already in that folder is not run again.
 */
public final class EstimateError {
  private static final List<String> STRATEGIES = List.of("aon", "kmd", "metis", "forecast");

  private record Row(String place, String strategy, Figures sumo, Figures model) {}

  private EstimateError() {}

  public static void main(String[] args) throws Exception {
    var runs = new SumoRuns(args);
    List<Row> rows = new ArrayList<>();
    System.out.println(
        "| Place | Routes | CO2 in SUMO, t | Estimate | Mean trip in SUMO, s | Estimate |");
    for (String place : runs.places) {
      for (String strategy : STRATEGIES) {
        Path routes = runs.routes(place, strategy, ".rou.xml");
        Figures sumo = Figures.mean(runs.simulate(place, routes));
        var row = new Row(place, strategy, sumo, runs.estimate(place, routes));
        rows.add(row);
        System.out.printf(
            "| %s | `%s` | %.3f | %+.1f%% | %,.0f | %+.1f%% |%n",
            place,
            strategy,
            row.sumo.co2Tonnes(),
            percent(row, Figures::co2Tonnes),
            row.sumo.meanSeconds(),
            percent(row, Figures::meanSeconds));
      }
    }
    summarise("CO2", rows, Figures::co2Tonnes);
    summarise("Time", rows, Figures::meanSeconds);
  }

  private static double percent(Row row, ToDoubleFunction<Figures> figure) {
    return 100 * (figure.applyAsDouble(row.model) / figure.applyAsDouble(row.sumo) - 1);
  }

  private static void summarise(String name, List<Row> rows, ToDoubleFunction<Figures> figure) {
    int pairs = 0;
    int inOrder = 0;
    for (Row low : rows) {
      for (Row high : rows) {
        if (low.place.equals(high.place)
            && figure.applyAsDouble(high.sumo) > 1.05 * figure.applyAsDouble(low.sumo)) {
          pairs++;
          inOrder += figure.applyAsDouble(high.model) > figure.applyAsDouble(low.model) ? 1 : 0;
        }
      }
    }
    double[] errors =
        rows.stream().mapToDouble(row -> Math.abs(percent(row, figure))).sorted().toArray();
    System.out.printf(
        "%s: %d of %d pairs in order; median error %.1f%%; %d of %d within 25%%; nine in ten within %.1f%%%n",
        name,
        inOrder,
        pairs,
        (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2,
        Arrays.stream(errors).filter(error -> error <= 25).count(),
        errors.length,
        errors[(int) Math.ceil(0.9 * errors.length) - 1]);
  }
}
