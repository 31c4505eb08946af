package org.metis.forecast;

import java.util.Optional;
import java.util.function.Supplier;
import org.metis.assign.Planner;
import org.metis.assign.Request;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.Price;
import org.metis.routing.Prices;
import org.metis.routing.Schedule;
import org.metis.routing.TurnWeights;

/** The step of {@code forecast}: the cheapest route at the prices of the traffic booked so far. */
final class ForecastPlanner implements Planner {
  private final Supplier<Traffic> emptyRoads;
  private final Planner cheapest;
  private Traffic traffic;
  private double clockSeconds;

  ForecastPlanner(RoadGraph graph, Supplier<Traffic> emptyRoads) {
    this.emptyRoads = emptyRoads;
    traffic = emptyRoads.get();
    cheapest = Planner.cheapest(TurnWeights.of(graph, new CurrentPrices()));
  }

  @Override
  public Optional<Route> route(Request request) {
    return cheapest.route(request);
  }

  @Override
  public Schedule schedule(Request request, Route route) {
    return cheapest.schedule(request, route);
  }

  @Override
  public Runnable book(Schedule schedule) {
    return traffic.add(schedule);
  }

  @Override
  public void setClock(double seconds) {
    if (seconds < clockSeconds) {
      traffic = emptyRoads.get();
    }
    clockSeconds = seconds;
    traffic.advanceTo(seconds);
  }

  /** Lets the weights, which take long to prepare, outlive a change of the traffic. */
  private final class CurrentPrices implements Prices {
    @Override
    public void priceStart(int edge, Price price) {
      traffic.priceStart(edge, price);
    }

    @Override
    public void priceTurn(int turn, double atSeconds, Price price) {
      traffic.priceTurn(turn, atSeconds, price);
    }

    @Override
    public double emptyCost(int turn) {
      return traffic.emptyCost(turn);
    }
  }
}
