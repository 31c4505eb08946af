package org.metis.forecast;

import java.util.Arrays;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.Price;
import org.metis.routing.Schedule;

/**
 * Traffic on city streets, where delay arises at junctions. A turn's price is its {@link TurnCosts
 * cost on empty roads}, plus the {@link Queues} that the {@link ArrivalRates} give.
 */
final class JunctionTraffic implements Traffic {
  /** How many bins' prices a junction keeps until its rates change. A power of two. */
  private static final int SLOTS = 4;

  private static final int STALE = -1;

  private final RoadGraph graph;
  private final Turns turns;
  private final TurnCosts empty;
  private final ArrivalRates rates;
  private final Queues queues;

  /** Per junction and slot: the bin whose prices are kept. */
  private final int[] pricedBin;

  /** Per turn and slot: what load adds to time, then what it adds to cost. */
  private final float[] surcharges;

  JunctionTraffic(RoadGraph graph, Objective objective) {
    this.graph = graph;
    turns = new Turns(graph);
    empty = new TurnCosts(graph, turns, objective);
    pricedBin = new int[graph.nodeCount() * SLOTS];
    surcharges = new float[graph.turnCount() * SLOTS * 2];
    rates = new ArrivalRates(graph.turnCount(), this::forgetPrices);
    queues = new Queues(turns, empty, new Capacities(graph, turns), rates);
    Arrays.fill(pricedBin, STALE);
  }

  @Override
  public void advanceTo(double nowSeconds) {
    if (rates.advanceTo(nowSeconds)) {
      Arrays.fill(pricedBin, STALE);
    }
  }

  @Override
  public void priceStart(int edge, Price price) {
    empty.priceStart(edge, price);
  }

  @Override
  public void priceTurn(int turn, double atSeconds, Price price) {
    int bin = rates.binAhead(atSeconds);
    int slot = bin & (SLOTS - 1);
    int junction = turns.junction[turn];
    if (pricedBin[junction * SLOTS + slot] != bin) {
      pricedBin[junction * SLOTS + slot] = bin;
      priceJunction(junction, bin, slot);
    }
    int at = 2 * (slot * graph.turnCount() + turn);
    price.set(empty.seconds[turn] + surcharges[at], empty.cost[turn] + surcharges[at + 1]);
  }

  @Override
  public double emptyCost(int turn) {
    return empty.cost[turn];
  }

  @Override
  public Runnable add(Schedule schedule) {
    Route route = schedule.route();
    int[] taken = new int[Math.max(0, route.size() - 1)];
    Arrays.setAll(taken, i -> graph.turnBetween(route.edge(i), route.edge(i + 1)));
    double[] atSeconds = new double[taken.length];
    Arrays.setAll(atSeconds, schedule::endSeconds);
    return rates.add(taken, atSeconds, schedule.trip().departureSeconds());
  }

  private void priceJunction(int junction, int bin, int slot) {
    int[] own = turns.at[junction];
    queues.solve(own, bin);
    for (int i = 0; i < own.length; i++) {
      int at = 2 * (slot * graph.turnCount() + own[i]);
      surcharges[at] = (float) queues.delaySeconds[i];
      surcharges[at + 1] = (float) queues.cost[i];
    }
  }

  private void forgetPrices(int turn) {
    int first = turns.junction[turn] * SLOTS;
    Arrays.fill(pricedBin, first, first + SLOTS, STALE);
  }
}
