package org.metis.forecast;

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
  private final RoadGraph graph;
  private final Survey survey;
  private final ArrivalRates rates;
  private final Spillback spillback;
  private final Queues queues = new Queues();
  private final KeptPrices kept;

  // By how much the vehicle that is priced for loses more than the default car.
  private double sluggishness;
  private double slowness;

  JunctionTraffic(RoadGraph graph, Survey survey) {
    this.graph = graph;
    this.survey = survey;
    kept = new KeptPrices(graph.turnCount());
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
    price.set(start.seconds(), start.seconds() + start.fuel());
    fitToVehicle(price, start.pullingSeconds(), edge);
  }

  @Override
  public void priceTurn(int id, double atSeconds, Price price) {
    if (kept.has(id)) {
      int bin = rates.binAhead(atSeconds);
      int era = rates.era() + spillback.standing.era();
      if (!kept.isFresh(id, bin, era)) {
        Junction junction = survey.turn(id).junction;
        Service[] services = queues.price(junction, rates, bin);
        spillback.holdUp(junction, bin, services);
        kept.store(junction, bin, era, services);
      }
      kept.read(id, bin, price);
    } else {
      Turn turn = survey.turn(id);
      price.set(turn.emptySeconds, turn.emptyCost);
    }
    if (sluggishness != 0 || slowness != 0) {
      fitToVehicle(price, survey.turn(id).pullingSeconds, graph.toEdge(id));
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
  private void fitToVehicle(Price price, double pullingSeconds, int edge) {
    double extra = sluggishness * pullingSeconds + slowness * graph.freeFlowSeconds(edge);
    price.set(
        Math.max(graph.freeFlowSeconds(edge), price.seconds() + extra),
        price.cost() + Math.max(0, extra));
  }

  private void forgetPrices(int turn, int firstBin) {
    if (kept.has(turn)) {
      kept.forget(turn, firstBin);
    } else {
      kept.open(survey.turn(turn).junction);
    }
  }
}
