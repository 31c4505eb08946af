package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.function.Supplier;
import org.metis.assign.Lookahead;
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
  /** Bounds the searches for one trip. */
  private static final int MOST_BANS = 16;

  private final Supplier<Traffic> emptyRoads;
  private final Planner cheapest;

  /** The turns that the present search may not take. */
  private final IntArrayList banned = new IntArrayList();

  private Traffic traffic;
  private double clockSeconds;

  ForecastPlanner(RoadGraph graph, Supplier<Traffic> emptyRoads) {
    this.emptyRoads = emptyRoads;
    traffic = emptyRoads.get();
    cheapest = Planner.cheapest(TurnWeights.of(graph, new CurrentPrices()));
  }

  @Override
  public Optional<Route> route(Request request) {
    return route(request, cheapest::route);
  }

  @Override
  public Optional<Lookahead> lookahead() {
    return cheapest
        .lookahead()
        .map(
            ahead ->
                trip -> {
                  Lookahead.Remainder search = ahead.begin(trip);
                  return request -> route(request, search);
                });
  }

  /** A driver would not go round to dodge a queue, so a search that does is made again. */
  private Optional<Route> route(Request request, Lookahead.Remainder search) {
    traffic.priceFor(request.trip());
    Optional<Route> route = search.route(request);
    try {
      while (route.isPresent() && banned.size() < MOST_BANS) {
        int turn = Loops.needlessTurn(request.trip(), route.get());
        if (turn == RoadGraph.ABSENT) {
          break;
        }
        banned.add(turn);
        Optional<Route> other = search.route(request);
        route = other.isPresent() ? other : route;
      }
    } finally {
      banned.clear();
    }
    return route;
  }

  @Override
  public Schedule schedule(Request request, Route route) {
    traffic.priceFor(request.trip());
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
      if (!banned.isEmpty() && banned.contains(turn)) {
        price.set(price.seconds(), Double.POSITIVE_INFINITY);
      }
    }

    @Override
    public double emptyCost(int turn) {
      return traffic.emptyCost(turn);
    }
  }
}
