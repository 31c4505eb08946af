package org.metis.cli;

import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.metis.best.Contest;
import org.metis.best.Contest.Trial;
import org.metis.traffic.Estimate;

/** Prints estimates for people, always under a heading that says that they are estimates. */
final class EstimateTable {
  private static final String HEADING = "Estimated by the traffic model, not simulated in SUMO:";

  private EstimateTable() {}

  /** Prints a column for each estimate, under its label. */
  static void print(Map<String, Estimate> columns, PrintWriter out) {
    out.println(HEADING);
    out.printf("%-12s", "");
    columns.keySet().forEach(label -> out.printf("  %14s", Main.oneLine(label)));
    out.println();
    row("Vehicles", columns, estimate -> format("%,d", estimate.vehicles()), out);
    row("Unfinished", columns, estimate -> format("%,d", estimate.unfinished()), out);
    row("CO2", columns, estimate -> tonnes(estimate.co2Tonnes()), out);
    row("Mean trip", columns, estimate -> format("%,.1f s", estimate.meanSeconds()), out);
    row("Mean wait", columns, estimate -> format("%,.1f s", estimate.meanWaitingSeconds()), out);
    row("Teleports", columns, estimate -> format("%,d", estimate.teleports()), out);
    columns.forEach((label, estimate) -> printGridlock(label, estimate, out));
  }

  /** Prints a row for each candidate. */
  static void print(Contest contest, PrintWriter out) {
    out.println(HEADING);
    String layout = "%-24s  %12s  %10s  %8s  %4s%s%n";
    out.printf(layout, "Candidate", "CO2", "Mean trip", "Unserved", "Runs", "");
    for (Trial trial : contest.trials()) {
      out.printf(
          layout,
          Main.oneLine(trial.label()),
          tonnes(trial.co2Tonnes()),
          format("%,.1f s", trial.meanSeconds()),
          format("%,.0f", trial.unserved()),
          trial.runs(),
          trial.equals(contest.winner()) ? "  <- kept" : "");
    }
  }

  /** Returns a change in words, such as "12.5% less CO2". */
  static String change(double value, double reference, String quantity) {
    double percent = reference > 0 ? 100 * (value / reference - 1) : 0;
    return format("%.1f%% %s %s", Math.abs(percent), percent > 0 ? "more" : "less", quantity);
  }

  private static void printGridlock(String label, Estimate estimate, PrintWriter out) {
    estimate
        .gridlock()
        .ifPresent(
            gridlock ->
                out.println(
                    format(
                        "%s: traffic first locks up at junction '%s', at %,.0f s. Stuck vehicles were moved on.",
                        Main.oneLine(label),
                        Main.oneLine(estimate.graph().nodeId(gridlock.node())),
                        gridlock.beginSeconds())));
  }

  private static void row(
      String name,
      Map<String, Estimate> columns,
      Function<Estimate, String> cell,
      PrintWriter out) {
    out.printf("%-12s", name);
    columns.values().forEach(estimate -> out.printf("  %14s", cell.apply(estimate)));
    out.println();
  }

  private static String tonnes(double co2) {
    return co2 < 0.1 ? format("%.2f kg", 1000 * co2) : format("%,.3f t", co2);
  }

  @FormatMethod
  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }
}
