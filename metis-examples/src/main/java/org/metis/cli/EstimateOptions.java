package org.metis.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.baselines.AllOrNothing;
import org.metis.best.Best;
import org.metis.best.Contest;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;
import picocli.CommandLine.Option;

/** The flags by which {@code assign} uses the traffic model. */
final class EstimateOptions {
  private static final String FASTEST = "Fastest routes";

  @Option(
      names = "--estimate",
      order = 11,
      description = "Estimates the routes' CO2 and time, beside those of the fastest routes.")
  private boolean asked;

  @Option(
      names = "--candidate",
      paramLabel = "NAME[,KEY=VALUE]",
      order = 12,
      description =
          "A strategy for 'best' to try in place of its own, such as metis,p=0.1. May be repeated.")
  private List<String> candidates = new ArrayList<>();

  private @Nullable Contest contest;

  boolean isAsked() {
    return asked;
  }

  /** Gives {@code best} its candidates, and has it keep its table for the {@link #report}. */
  AssignmentStrategy applyTo(AssignmentStrategy strategy, Strategies known) {
    if (!(strategy instanceof Best best)) {
      checkArgument(candidates.isEmpty(), "--candidate goes with --strategy best");
      return strategy;
    }
    Best heard = best.withListener(held -> contest = held);
    return candidates.isEmpty()
        ? heard
        : heard.withCandidates(candidates.stream().map(text -> candidate(text, known)).toList());
  }

  /** Prints how {@code best} chose, and the estimate if it was asked for. */
  void report(
      Assignment assignment, String name, RunSettings run, InputOptions input, PrintWriter out) {
    if (contest != null) {
      EstimateTable.print(contest, out);
    }
    if (!asked) {
      return;
    }
    Estimate own;
    Estimate fastest;
    try (var progress = new Progress("Estimating", input.err())) {
      RunSettings shown = run.withProgress(progress);
      own = TrafficModel.run(assignment, shown.phase(0, 0.4));
      Assignment selfish =
          new AllOrNothing().assign(assignment.graph(), assignment.demand(), shown.phase(0.4, 0.5));
      fastest = TrafficModel.run(selfish, shown.phase(0.5, 1));
    }
    own.assumptions().forEach(input::note);
    Map<String, Estimate> columns = new LinkedHashMap<>();
    columns.put(name, own);
    columns.put(FASTEST, fastest);
    EstimateTable.print(columns, out);
    out.printf(
        "Against the fastest routes that is an estimated %s and %s.%n",
        EstimateTable.change(own.co2Tonnes(), fastest.co2Tonnes(), "CO2"),
        EstimateTable.change(own.meanSeconds(), fastest.meanSeconds(), "time"));
    if (own.co2Tonnes() > fastest.co2Tonnes() && contest == null) {
      out.println(
          "These routes do not pay here. --strategy best tries several, and keeps the best.");
    }
  }

  private static Best.Candidate candidate(String text, Strategies known) {
    List<String> words = Splitter.on(CharMatcher.anyOf(", ")).omitEmptyStrings().splitToList(text);
    checkArgument(!words.isEmpty(), "--candidate needs the name of a strategy");
    Map<String, String> settings = new LinkedHashMap<>();
    for (String setting : words.subList(1, words.size())) {
      String[] parts = setting.split("=", 2);
      checkArgument(
          parts.length == 2,
          "--candidate %s: '%s' is no KEY=VALUE; repeat the flag for each strategy",
          text,
          setting);
      settings.put(parts[0], parts[1]);
    }
    return new Best.Candidate(String.join(" ", words), known.create(words.get(0), settings));
  }
}
