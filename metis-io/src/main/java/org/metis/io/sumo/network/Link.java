package org.metis.io.sumo.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.TurnSpec;
import org.metis.graph.VehicleClass;

/**
 * A connection from a lane of one road to a lane of the next. A turn has one or more.
 *
 * @param turn the turn that it belongs to
 * @param from the lane that it leaves
 * @param to the lane that it enters
 * @param via its first lane inside the junction, if the network has such lanes
 * @param ends who is admitted by the connection itself and by the lanes at both its ends
 * @param state SUMO's letter for its right of way where no signal rules
 * @param keepsClear whether drivers stay out of the junction while there is no room beyond it
 * @param sightMetres from how far a driver who gives way sees who comes, or 0 if as usual
 * @param signal the id of its signal, or null
 * @param signalIndex its letter's position in the states of that signal
 */
record Link(
    TurnSpec turn,
    Lane from,
    Lane to,
    @Nullable Lane via,
    Access ends,
    char state,
    boolean keepsClear,
    double sightMetres,
    @Nullable String signal,
    int signalIndex) {
  /** Returns those of a turn's links that are open to cars, or all if none is. */
  static List<Link> forCars(List<Link> all) {
    if (all.size() == 1) {
      return all;
    }
    List<Link> links = new ArrayList<>(all);
    links.removeIf(link -> !link.access().allows(VehicleClass.PASSENGER));
    return links.isEmpty() ? all : links;
  }

  boolean hasPriority() {
    return state == 'M' || state == 'O';
  }

  boolean hasStopSign() {
    return state == 's' || state == 'w';
  }

  /** Returns its lanes inside the junction: two if it has a waiting point. */
  List<Lane> inside() {
    if (via == null) {
      return List.of();
    }
    return via.onward == null ? List.of(via) : List.of(via, via.onward);
  }

  Access access() {
    if (via == null) {
      return ends;
    }
    Access admitted = ends.and(via.access);
    return via.onward == null ? admitted : admitted.and(via.onward.access);
  }
}
