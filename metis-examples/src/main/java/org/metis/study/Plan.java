package org.metis.study;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What a study runs: strategies, times their sweeps, times their repeats. Immutable. */
public final class Plan {
  private static final int MOST_JOBS = 100_000;

  private final List<Variant> variants;
  private final List<String> ablations;
  private final int runs;
  private final boolean paper;

  private Plan(List<Variant> variants, List<String> ablations, int runs, boolean paper) {
    checkArgument(runs >= 1, "runs must be at least 1, but was %s", runs);
    checkArgument(
        (long) runs * variants.size() <= MOST_JOBS, "a study may have %s runs at most", MOST_JOBS);
    this.variants = variants;
    this.ablations = ablations;
    this.runs = runs;
    this.paper = paper;
  }

  /**
   * Plans every combination of each strategy's sweeps.
   *
   * @throws IllegalArgumentException for an unknown strategy or parameter, or a bad value
   */
  public static Plan of(
      StrategyCatalogue catalogue, List<String> names, List<Sweep> sweeps, int runs) {
    return new Plan(variants(catalogue, names, sweeps), List.of(), runs, false);
  }

  /**
   * Plans the paper's protocol. A given sweep takes the place of the paper's range for that
   * parameter. The ablations wait for the rest, since they take METIS's best setting.
   */
  public static Plan paper(
      StrategyCatalogue catalogue, List<String> names, List<Sweep> sweeps, int runs) {
    List<Sweep> all = new ArrayList<>();
    for (String text : Paper.SWEEPS) {
      Sweep range = Sweep.parse(text);
      String strategy = range.strategy();
      if (names.contains(strategy)
          && sweeps.stream().noneMatch(given -> overlap(catalogue, strategy, given, range))) {
        all.add(range);
      }
    }
    all.addAll(sweeps);
    List<String> ablations = names.contains(Paper.METIS) ? Paper.ABLATIONS : List.of();
    List<String> first = names.stream().filter(name -> !ablations.contains(name)).toList();
    return new Plan(variants(catalogue, first, all), ablations, runs, true);
  }

  /** Returns the jobs that wait for no other. */
  public List<Job> firstJobs() {
    return jobs(variants);
  }

  /** Returns the jobs that follow from the results of {@link #firstJobs}. */
  public List<Job> laterJobs(Results first) {
    return first.best().stream()
        .filter(row -> row.variant().strategy().equals(Paper.METIS))
        .flatMap(row -> ablationsOf(row.variant()).stream())
        .toList();
  }

  /** Returns the number of first and later jobs. */
  public int size() {
    return firstJobs().size() + ablationsOf(Variant.of(Paper.METIS)).size();
  }

  public boolean has(SumoReference reference) {
    return variants.stream().anyMatch(variant -> variant.strategy().equals(reference.toString()));
  }

  private List<Job> ablationsOf(Variant metis) {
    return jobs(ablations.stream().map(name -> new Variant(name, metis.settings())).toList());
  }

  private List<Job> jobs(List<Variant> chosen) {
    return chosen.stream()
        .flatMap(each -> IntStream.range(0, repeats(each)).mapToObj(run -> new Job(each, run)))
        .toList();
  }

  private int repeats(Variant variant) {
    return paper && Paper.WITHOUT_CHANCE.contains(variant.strategy()) ? 1 : runs;
  }

  private static List<Variant> variants(
      StrategyCatalogue catalogue, List<String> names, List<Sweep> sweeps) {
    checkArgument(!names.isEmpty(), "name at least one strategy");
    names.forEach(name -> catalogue.check(Variant.of(name)));
    for (Sweep sweep : sweeps) {
      checkArgument(
          names.stream().anyMatch(name -> applies(catalogue, name, sweep)),
          "the sweep of '%s' concerns none of the strategies %s",
          (sweep.strategy() + "." + sweep.key()).replaceFirst("^\\.", ""),
          names);
    }
    List<Variant> all = new ArrayList<>();
    for (String name : names.stream().distinct().toList()) {
      List<Variant> own = List.of(Variant.of(name));
      Set<String> swept = new HashSet<>();
      for (Sweep sweep : sweeps) {
        if (applies(catalogue, name, sweep)) {
          checkArgument(swept.add(sweep.key()), "%s.%s is swept twice", name, sweep.key());
          checkArgument(
              (long) own.size() * sweep.values().size() <= MOST_JOBS,
              "a study may have %s runs at most",
              MOST_JOBS);
          own = sweep.spread(own);
        }
      }
      own.forEach(catalogue::check);
      all.addAll(own);
    }
    return all;
  }

  private static boolean applies(StrategyCatalogue catalogue, String strategy, Sweep sweep) {
    return sweep.strategy().isEmpty()
        ? !catalogue.namesOf(strategy, sweep.key()).isEmpty()
        : sweep.strategy().equals(strategy);
  }

  private static boolean overlap(
      StrategyCatalogue catalogue, String strategy, Sweep given, Sweep range) {
    return applies(catalogue, strategy, given)
        && catalogue.namesOf(strategy, range.key()).contains(given.key());
  }
}
