package org.metis.routing.internal;

import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.Route;

/**
 * Where on a route a trip makes its stops. Each lies at the first place on its edge that is not
 * behind the stop before it. A stop that the route never reaches is left out.
 */
public final class Halts {
  private final List<Stop> stops;
  private final int[] positions;

  /** Finds a trip's stops on a route. */
  public Halts(Trip trip, Route route) {
    stops = trip.stops();
    positions = new int[stops.size()];
    int lastPosition = 0;
    double lastMetres = 0;
    for (int i = 0; i < positions.length; i++) {
      Stop stop = stops.get(i);
      int edge = route.graph().edgeIndex(stop.edgeId());
      int position = stop.metres() < lastMetres ? lastPosition + 1 : lastPosition;
      while (position < route.size() && route.edge(position) != edge) {
        position++;
      }
      positions[i] = position < route.size() ? position : -1;
      if (position < route.size()) {
        lastPosition = position;
        lastMetres = Math.min(stop.metres(), route.graph().lengthMetres(edge));
      }
    }
  }

  /** Returns the stops at the positions of the route from one until just before another. */
  public List<Stop> between(int fromPosition, int untilPosition) {
    List<Stop> found = new ArrayList<>(0);
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] >= fromPosition && positions[i] < untilPosition) {
        found.add(stops.get(i));
      }
    }
    return found;
  }

  /** Returns how long the stops at a position take, if the first begins at this time. */
  public double seconds(int position, double atSeconds) {
    double seconds = atSeconds;
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] == position) {
        seconds = stops.get(i).leaveSeconds(seconds);
      }
    }
    return seconds - atSeconds;
  }
}
