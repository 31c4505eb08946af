package org.metis.best;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.RunSettings;
import org.metis.best.Contest.Trial;
import org.metis.demand.Demand;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;

/**
 * Tries several strategies side by side, drives each one's routes in the {@link TrafficModel}, and
 * keeps those with the least estimated CO2 or time. By default it tries the fastest routes, {@code
 * forecast}, and METIS at three penalties.
 *
 * <p>Candidates that come out close are driven twice more, since one chance jam can outweigh a
 * small lead. A candidate that leaves more trips without a route or an arrival never wins. The
 * result is the same on any number of threads. Immutable.
 */
public final class Best implements AssignmentStrategy {
  private static final Parameter<Objective> OBJECTIVE =
      Parameter.choice("objective", Objective.CO2).withDescription("what the winner has least of");

  private static final double[] PENALTIES = {0.01, 0.025, 0.05};

  /** Candidates within this multiple of the leader are close, and are driven this often in all. */
  private static final double CLOSE = 1.15;

  private static final int RUNS_WHEN_CLOSE = 3;

  /** Candidates within this multiple of the leader tie with it, and the earliest of them wins. */
  private static final double TIE = 1.01;

  private final Objective objective;
  private final List<Candidate> ownCandidates;
  private final Consumer<Contest> listener;

  /** What the winner has least of. */
  public enum Objective {
    /** The CO2 of all trips. */
    CO2,
    /** The mean time of a trip. */
    TIME
  }

  /**
   * A strategy to try.
   *
   * @param label its name in the contest, such as {@code metis p=0.025}
   * @param strategy the strategy, which may run while other candidates do
   */
  public record Candidate(String label, AssignmentStrategy strategy) {
    /** Refuses null. */
    public Candidate {
      requireNonNull(label, "label");
      requireNonNull(strategy, "strategy");
    }
  }

  /** Makes the strategy that seeks the least CO2 among the default candidates. */
  public Best() {
    this(OBJECTIVE.defaultValue(), List.of(), contest -> {});
  }

  private Best(Objective objective, List<Candidate> ownCandidates, Consumer<Contest> listener) {
    this.objective = requireNonNull(objective, "objective");
    this.ownCandidates = List.copyOf(ownCandidates);
    this.listener = requireNonNull(listener, "listener");
  }

  /** Returns a copy with this objective. */
  public Best withObjective(Objective other) {
    return new Best(other, ownCandidates, listener);
  }

  /** Returns a copy that tries these instead. Put the simplest first, since it wins a near tie. */
  public Best withCandidates(List<Candidate> others) {
    checkArgument(!others.isEmpty(), "best needs at least one candidate");
    return new Best(objective, others, listener);
  }

  /**
   * Returns a copy that tells a listener, on the calling thread, how each assignment was chosen.
   */
  public Best withListener(Consumer<Contest> other) {
    return new Best(objective, ownCandidates, other);
  }

  /** Returns the strategies that it tries, the simplest first. */
  public List<Candidate> candidates() {
    if (!ownCandidates.isEmpty()) {
      return ownCandidates;
    }
    List<Candidate> usual = new ArrayList<>();
    usual.add(
        new Candidate(
            "aon",
            (graph, demand, run) ->
                Assignment.cheapest(graph, demand, run, EdgeWeights.freeFlow(graph))));
    usual.add(
        objective == Objective.TIME
            ? new Candidate(
                "forecast objective=time", new Forecast().withObjective(Forecast.Objective.TIME))
            : new Candidate("forecast", new Forecast()));
    for (double p : PENALTIES) {
      usual.add(new Candidate("metis p=" + p, new Metis(MetisParams.builder().penalty(p).build())));
    }
    return List.copyOf(usual);
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    List<Trial> first =
        SideBySide.map(
            candidates(),
            run.phase(0, 0.8),
            (candidate, own) ->
                drive(candidate.label, candidate.strategy.assign(graph, demand, own), own));
    List<Trial> close = within(CLOSE, first);
    List<Trial> trials =
        SideBySide.map(
            first,
            run.phase(0.8, 1),
            (trial, own) ->
                close.size() > 1 && close.contains(trial) ? driveAgain(trial, own) : trial);
    Trial winner = within(TIE, trials).get(0);
    listener.accept(new Contest(trials, winner));
    return winner.assignment();
  }

  @Override
  public String description() {
    return "Tries aon, forecast and METIS, and keeps the routes with the best estimate.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(OBJECTIVE);
  }

  @Override
  public Best configured(ParameterValues values) {
    return withObjective(values.get(OBJECTIVE));
  }

  private static Trial drive(String label, Assignment assignment, RunSettings run) {
    Estimate estimate = TrafficModel.run(assignment, run);
    int unserved = assignment.unroutable().size() + estimate.unfinished();
    return new Trial(label, assignment, 1, estimate.co2Tonnes(), estimate.meanSeconds(), unserved);
  }

  private static Trial driveAgain(Trial first, RunSettings run) {
    double co2Tonnes = first.co2Tonnes();
    double seconds = first.meanSeconds();
    double unserved = first.unserved();
    for (int i = 1; i < RUNS_WHEN_CLOSE; i++) {
      Trial again = drive(first.label(), first.assignment(), run.withSeed(run.seed() + i));
      co2Tonnes += again.co2Tonnes();
      seconds += again.meanSeconds();
      unserved += again.unserved();
    }
    int runs = RUNS_WHEN_CLOSE;
    return new Trial(
        first.label(), first.assignment(), runs, co2Tonnes / runs, seconds / runs, unserved / runs);
  }

  /** Returns those that serve the most trips, and are within a multiple of the best of them. */
  private List<Trial> within(double multiple, List<Trial> trials) {
    double fewest = trials.stream().mapToDouble(Trial::unserved).min().orElseThrow();
    List<Trial> serving = trials.stream().filter(trial -> trial.unserved() == fewest).toList();
    double least = serving.stream().mapToDouble(this::score).min().orElseThrow();
    return serving.stream().filter(trial -> score(trial) <= multiple * least).toList();
  }

  private double score(Trial trial) {
    return objective == Objective.CO2 ? trial.co2Tonnes() : trial.meanSeconds();
  }
}
