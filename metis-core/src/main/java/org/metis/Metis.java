package org.metis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Assignment;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.Planner;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.live.FleetSession;
import org.metis.live.LiveSession;
import org.metis.routing.MostDiverseRoutes;
import org.metis.routing.RouteGenerator;
import org.metis.routing.RouteSelector;

/**
 * METIS: assigns each trip once, in order of departure, away from where earlier vehicles will be.
 * From Cornacchia, Nanni and Pappalardo, <i>One-Shot Traffic Assignment with Forward-Looking
 * Penalization</i> (2023), section 3.
 *
 * <p>It has three parts, each of which can be replaced: a {@link Penalisation} makes busy edges
 * dearer, a {@link RouteGenerator} finds alternatives under those weights, and a {@link
 * RouteSelector} picks one. A trip costs about ten guided searches. Immutable.
 */
public final class Metis implements OneTripAtATime {
  private final MetisParams params;
  private final @Nullable Penalisation penalisation;
  private final @Nullable RouteGenerator generator;
  private final @Nullable RouteSelector selector;

  /** Makes METIS with its default parameters. */
  public Metis() {
    this(MetisParams.defaults());
  }

  /** Makes METIS with the paper's three parts: FLEP, KMD and {@link KRoad}. */
  public Metis(MetisParams params) {
    this(params, null, null, null);
  }

  private Metis(
      MetisParams params,
      @Nullable Penalisation penalisation,
      @Nullable RouteGenerator generator,
      @Nullable RouteSelector selector) {
    this.params = requireNonNull(params, "params");
    this.penalisation = penalisation;
    this.generator = generator;
    this.selector = selector;
  }

  /** Assigns a demand with the paper's METIS, on all cores. */
  public static Assignment assign(RoadGraph graph, Demand demand, MetisParams params) {
    return new Metis(params).assign(graph, demand);
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    return OneTripAtATime.super.assign(graph, demand, run);
  }

  /** Opens a live session as the other form does, with {@link RunSettings#defaults}. */
  public LiveSession openSession(RoadGraph graph, Demand earlier) {
    return openSession(graph, earlier, RunSettings.defaults());
  }

  /**
   * Opens a live session on empty roads. {@link FleetSession#open} gives the same session with all
   * its calls.
   *
   * @param earlier a typical demand, such as yesterday's, from which K_road is estimated. Its trips
   *     do not count as traffic, and it is ignored if the selector was replaced
   * @param run its seed serves the whole session, and the rest only the estimate
   */
  public LiveSession openSession(RoadGraph graph, Demand earlier, RunSettings run) {
    return FleetSession.open(this, graph, earlier, run);
  }

  /** Returns a copy with this in place of FLEP. */
  public Metis withPenalisation(Penalisation other) {
    return new Metis(params, requireNonNull(other, "penalisation"), generator, selector);
  }

  /** Returns a copy with this in place of KMD. */
  public Metis withGenerator(RouteGenerator other) {
    return new Metis(params, penalisation, requireNonNull(other, "generator"), selector);
  }

  /** Returns a copy with this in place of the demand's own {@link KRoad}. */
  public Metis withSelector(RouteSelector other) {
    return new Metis(params, penalisation, generator, requireNonNull(other, "selector"));
  }

  @Override
  public String description() {
    return "The paper's strategy: steers each trip away from where earlier vehicles will be.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MetisParams.DECLARED;
  }

  /** Returns a copy with these parameters. Parts that were replaced stay as they are. */
  @Override
  public Metis configured(ParameterValues values) {
    return new Metis(MetisParams.of(values), penalisation, generator, selector);
  }

  @Override
  public double maxDetour() {
    return params.maxDetour();
  }

  /** Estimates K_road from the typical trips, unless the selector was replaced. */
  @Override
  public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
    return new MetisPlanner(
        graph,
        penalisation != null
            ? penalisation
            : Penalisation.forwardLooking(params.penalty(), params.slowdown()),
        generator != null
            ? generator
            : new MostDiverseRoutes(params.alternatives(), params.epsilon()),
        selector != null ? selector : KRoad.of(graph, typical, params, run),
        run);
  }
}
