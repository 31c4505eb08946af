package org.metis.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study found and how far to trust it, in the sentences of the terminal and the report. */
public record Findings(Results results) {
  /** The traffic model's known error, as docs/estimate.md measures it. */
  public static final String ESTIMATE_ERROR =
      "Against SUMO, their median error is 1% in CO2 and 2% in time; in gridlock, and where junctions and speed limits had to be assumed, it can pass 25%. See docs/estimate.md.";

  private static final String FASTEST = "aon";

  /** A sentence about a row or a strategy, which begins with its name. */
  public record Claim(String subject, String rest) {
    @Override
    public String toString() {
      return subject + rest;
    }
  }

  /** Returns what the changes do under each strategy, or else which rows are best. */
  public List<Claim> claims() {
    if (results.hasChanges()) {
      return results.best().stream()
          .filter(row -> row.stage() == Stage.AFTER)
          .flatMap(after -> before(after).map(before -> change(before, after)).stream())
          .toList();
    }
    if (results.rows().size() < 2) {
      return List.of();
    }
    Basis basis = results.basis();
    return List.of(
        basis == Basis.BPR
            ? lowest(Metric.TIME_REDUNDANCY, "has the lowest time redundancy", "")
            : lowest(basis.criterion(), "emits the least CO2 " + source(), " t"),
        lowest(basis.time(), "has the shortest mean trip " + source(), " s"));
  }

  /** Returns what a reader must know before trusting the figures. */
  public List<String> caveats(String metisVersion) {
    List<String> caveats = new ArrayList<>();
    if (results.basis() != Basis.SIMULATED
        && results.metrics().contains(Metric.ESTIMATED_CO2_TONNES)) {
      caveats.add(
          "\"Est.\" figures are estimates by METIS's traffic model, not SUMO's. " + ESTIMATE_ERROR);
    }
    if (results.basis() == Basis.ESTIMATED && results.most(Metric.ESTIMATED_UNFINISHED) > 0) {
      caveats.add(
          format(
              "Up to %,.0f vehicles in a run were still stuck when the model stopped. They count only until then, so do not trust the order of such rows.",
              results.most(Metric.ESTIMATED_UNFINISHED)));
    }
    List<String> versions = results.metisVersions();
    if (!versions.equals(List.of(metisVersion))) {
      caveats.add(
          (versions.size() == 1
                      ? "METIS %s made these figures, and this is %s."
                      : "This study mixes runs of METIS %s, whose routes may differ; this is %s.")
                  .formatted(String.join(" and ", versions), metisVersion)
              + (results.basis() == Basis.BPR
                  ? " Runs of 1.0.0 have no estimate of CO2, so the best goes by BPR time."
                  : "")
              + " --older-runs redo does the older runs again.");
    }
    if (results.most(Metric.UNROUTABLE) > 0) {
      caveats.add(
          "Trips with no route: up to %d in a run. A row that leaves more out looks better than it is; 'metis assign' explains lost trips."
              .formatted((int) results.most(Metric.UNROUTABLE)));
    }
    return caveats;
  }

  /** Returns what the traffic model assumed in the first run. Others differ only in the counts. */
  public List<String> assumptions() {
    return results
        .runs()
        .map(RunResult::assumptions)
        .filter(assumed -> !assumed.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Claim lowest(Metric metric, String phrase, String unit) {
    ResultRow row =
        Collections.min(results.rows(), Comparator.comparingDouble(each -> each.mean(metric)));
    String margin =
        results.rows().stream()
            .filter(other -> other.variant().strategy().equals(FASTEST))
            .findFirst()
            .map(fastest -> 100 * (1 - row.mean(metric) / fastest.mean(metric)))
            .filter(percent -> percent >= 0.05)
            .map(percent -> format(", %.1f%% less than if all take their fastest route", percent))
            .orElse("");
    String found = " %s: %s%s%s.".formatted(phrase, mean(row, metric), unit, margin);
    return new Claim(row.label(), found + runnerUp(row, metric, unit));
  }

  /** Names the next strategy, so that a near tie does not read as a win. */
  private String runnerUp(ResultRow winner, Metric metric, String unit) {
    return results.rows().stream()
        .filter(row -> !row.variant().strategy().equals(winner.variant().strategy()))
        .min(Comparator.comparingDouble(row -> row.mean(metric)))
        .filter(row -> !row.variant().strategy().equals(FASTEST))
        .map(row -> " Next is %s, with %s%s.".formatted(row.label(), mean(row, metric), unit))
        .orElse("");
  }

  private Optional<ResultRow> before(ResultRow after) {
    return results.rows().stream()
        .filter(row -> row.stage() == Stage.BEFORE && row.variant().equals(after.variant()))
        .findFirst();
  }

  private Claim change(ResultRow before, ResultRow after) {
    String moves =
        Stream.of(results.basis().criterion(), results.basis().time())
            .distinct()
            .map(metric -> move(before, after, metric))
            .collect(Collectors.joining(" and "));
    double cutOff = after.mean(Metric.UNROUTABLE) - before.mean(Metric.UNROUTABLE);
    return new Claim(
        after.variant().toString(),
        ": %s, the changes take %s.".formatted(source(), moves)
            + (cutOff > 0 ? format(" Trips that they cut off do not count: %,.0f.", cutOff) : ""));
  }

  private String move(ResultRow before, ResultRow after, Metric metric) {
    boolean time = metric == results.basis().time();
    double percent = 100 * (after.mean(metric) / before.mean(metric) - 1);
    return "%s from %s to %s %s%s"
        .formatted(
            time ? "the mean trip" : "CO2",
            mean(before, metric),
            mean(after, metric),
            time ? "s" : "t",
            Double.isFinite(percent) ? format(" (%+.1f%%)", percent) : "");
  }

  private String source() {
    return switch (results.basis()) {
      case SIMULATED -> "in SUMO";
      case ESTIMATED -> "by the estimate";
      case BPR -> "by BPR time, which ignores queues";
    };
  }

  private String mean(ResultRow row, Metric metric) {
    return format("%,." + results.decimals(metric) + "f", row.mean(metric));
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
