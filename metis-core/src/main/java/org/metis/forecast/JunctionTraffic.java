package org.metis.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.forecast.Motion.Passage;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.Price;
import org.metis.routing.Schedule;

/**
 * Traffic on city streets, where delay arises at junctions. A turn's price comes from the {@link
 * Queues} that the {@link ArrivalRates} give, and is kept until those change.
 */
final class JunctionTraffic implements Traffic {
  /** For how many bins a junction keeps its prices. A power of two. */
  private static final int SLOTS = 4;

  private static final int STALE = -1;

  private final RoadGraph graph;
  private final Survey survey;
  private final ArrivalRates rates;
  private final Spillback spillback;
  private final Queues queues = new Queues();

  /** By node, once it has had traffic. */
  private final @Nullable KeptPrices[] kept;

  // By how much the vehicle that is priced for loses more than the default car.
  private double sluggishness;
  private double slowness;

  private static final class KeptPrices {
    int era;

    /** For each slot, the bin whose prices it holds. */
    final int[] bins = new int[SLOTS];

    /** For each slot and turn, its time and then its cost. */
    final float[] prices;

    KeptPrices(Junction junction) {
      prices = new float[2 * SLOTS * junction.turns.length];
      Arrays.fill(bins, STALE);
    }
  }

  JunctionTraffic(RoadGraph graph, Survey survey) {
    this.graph = graph;
    this.survey = survey;
    kept = new KeptPrices[graph.nodeCount()];
    rates = new ArrivalRates(graph.turnCount(), this::forgetPrices);
    spillback = new Spillback(graph, survey, this::forgetPrices);
  }

  @Override
  public void advanceTo(double nowSeconds) {
    rates.advanceTo(nowSeconds);
    spillback.standing.advanceTo(nowSeconds);
  }

  @Override
  public void priceFor(Trip trip) {
    sluggishness = Car.sluggishness(trip.dynamics());
    slowness = Math.max(0, 1 / trip.dynamics().speedFactor() - 1);
  }

  @Override
  public void priceStart(int edge, Price price) {
    Passage start = survey.start(edge);
    set(price, start.seconds(), start.seconds() + start.fuel(), start.pullingSeconds(), edge);
  }

  @Override
  public void priceTurn(int id, double atSeconds, Price price) {
    Turn turn = survey.turn(id);
    Junction junction = turn.junction;
    KeptPrices own = kept[junction.node];
    double seconds = turn.emptySeconds;
    double cost = turn.emptyCost;
    if (own != null) {
      int bin = rates.binAhead(atSeconds);
      int slot = bin & (SLOTS - 1);
      if (own.bins[slot] != bin || own.era != era()) {
        priceJunction(junction, own, bin);
      }
      int at = 2 * (slot * junction.turns.length + turn.place);
      seconds = own.prices[at];
      cost = own.prices[at + 1];
    }
    if (sluggishness == 0 && slowness == 0) {
      price.set(seconds, cost);
    } else {
      set(price, seconds, cost, turn.pullingSeconds, graph.toEdge(id));
    }
  }

  @Override
  public double emptyCost(int turn) {
    return survey.turn(turn).emptyCost;
  }

  @Override
  public Runnable add(Schedule schedule) {
    Route route = schedule.route();
    int[] turns = new int[Math.max(0, route.size() - 1)];
    double[] atSeconds = new double[turns.length];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = graph.turnBetween(route.edge(i), route.edge(i + 1));
      atSeconds[i] = schedule.endSeconds(i);
    }
    Trip trip = schedule.trip();
    Runnable arriving =
        rates.add(turns, atSeconds, trip.departureSeconds(), Car.parts(trip.dynamics()));
    Runnable standing = spillback.add(schedule, turns);
    return () -> {
      arriving.run();
      standing.run();
    };
  }

  /** A quicker vehicle saves time, but its cost stays the car's, which bounds the search. */
  private void set(Price price, double seconds, double cost, double pullingSeconds, int edge) {
    double extra = sluggishness * pullingSeconds + slowness * graph.freeFlowSeconds(edge);
    price.set(Math.max(graph.freeFlowSeconds(edge), seconds + extra), cost + Math.max(0, extra));
  }

  private int era() {
    return rates.era() + spillback.standing.era();
  }

  private void priceJunction(Junction junction, KeptPrices own, int bin) {
    if (own.era != era()) {
      own.era = era();
      Arrays.fill(own.bins, STALE);
    }
    int slot = bin & (SLOTS - 1);
    own.bins[slot] = bin;
    Service[] services = queues.price(junction, rates, bin);
    spillback.holdUp(junction, bin, services);
    int at = 2 * slot * junction.turns.length;
    for (Turn turn : junction.turns) {
      float cost = (float) services[turn.place].cost;
      own.prices[at++] = (float) services[turn.place].seconds;
      // Traffic may lengthen a turn's green, but the search needs a bound.
      own.prices[at++] = cost > turn.emptyCost ? cost : turn.emptyCost;
    }
  }

  private void forgetPrices(int turn, int firstBin) {
    Junction junction = survey.turn(turn).junction;
    KeptPrices own = kept[junction.node];
    if (own == null) {
      kept[junction.node] = new KeptPrices(junction);
      return;
    }
    for (int slot = 0; slot < SLOTS; slot++) {
      own.bins[slot] = own.bins[slot] >= firstBin ? STALE : own.bins[slot];
    }
  }
}
