package org.metis.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.study.Paper;
import org.metis.study.Plan;
import org.metis.study.StrategyCatalogue;
import org.metis.study.Sweep;
import org.metis.study.Variant;
import picocli.CommandLine.Option;

/** The flags that say what a study runs. */
final class PlanOptions {
  @Option(
      names = "--strategies",
      paramLabel = "NAME",
      split = ",",
      description =
          "What to compare: strategies, and SUMO's duarouter, due and reroute."
              + " Default: the paper's nine and, without --paper, forecast.")
  List<String> names = new ArrayList<>();

  @Option(
      names = {"--sweep", "--set"},
      paramLabel = "[NAME.]KEY=VALUES",
      description = "Values to try, such as metis.p=0.01,0.025. Several sweeps multiply.")
  List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--adoption",
      paramLabel = "SHARES",
      description = "Shares of trips that follow each strategy, such as 0,0.5,1.")
  @Nullable String adoption;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Seeded runs of each row. Default: 1, or 10 with --paper.")
  @Nullable Integer runs;

  @Option(
      names = "--paper",
      description =
          "Follows the paper's protocol: its ranges, repeats and ablations, simulated."
              + " That is 290 simulations; --dry-run counts them.")
  boolean paper;

  Plan plan(StrategyCatalogue catalogue) {
    List<String> chosen = new ArrayList<>(names.isEmpty() ? Paper.STRATEGIES : names);
    if (names.isEmpty() && !paper) {
      chosen.add("forecast");
    }
    List<String> texts = new ArrayList<>(sweeps);
    if (adoption != null) {
      texts.add(Variant.ADOPTION + "=" + adoption);
    }
    return Usage.checked(
        () -> {
          List<Sweep> parsed = texts.stream().map(Sweep::parse).toList();
          return paper
              ? Plan.paper(catalogue, chosen, parsed, runs == null ? Paper.RUNS : runs)
              : Plan.of(catalogue, chosen, parsed, runs == null ? 1 : runs);
        });
  }
}
