package org.metis.traffic.engine;

import org.jspecify.annotations.Nullable;
import org.metis.graph.Route;

/**
 * What a driver knows of the lanes along a route: where each leads, and how far the route can be
 * followed from it without a change. A leg is a position in the route.
 */
final class LanePlan {
  /** Drivers do not tell apart lanes that both go on for further than this. */
  private static final float FAR_METRES = 3000;

  final Road[] roads;

  /** Where each leg's lanes begin in the other arrays. */
  private final int[] firstLane;

  private final @Nullable Crossing[] exits;
  private final float[] reachMetres;
  private final byte[] changes;

  LanePlan(Route route, StreetMap map) {
    roads = new Road[route.size()];
    firstLane = new int[roads.length + 1];
    for (int leg = 0; leg < roads.length; leg++) {
      roads[leg] = map.road(route.edge(leg));
      firstLane[leg + 1] = firstLane[leg] + roads[leg].lanes.length;
    }
    exits = new Crossing[firstLane[roads.length]];
    reachMetres = new float[exits.length];
    changes = new byte[exits.length];
    for (int leg = roads.length - 1; leg >= 0; leg--) {
      if (leg < roads.length - 1) {
        chooseExits(leg, map.crossings(roads[leg], roads[leg + 1]));
      }
      rankLanes(leg);
    }
  }

  /** Returns the crossing by which a lane leads to the next leg, if it does. */
  @Nullable Crossing exit(int leg, Lane lane) {
    return exits[firstLane[leg] + lane.index];
  }

  /** Returns how far from its start a lane follows the route. */
  double reachMetres(int leg, Lane lane) {
    return reachMetres[firstLane[leg] + lane.index];
  }

  /** Returns how many lanes further from the kerb the nearest best lane is; below 0 if nearer. */
  int changes(int leg, Lane lane) {
    return changes[firstLane[leg] + lane.index];
  }

  private void chooseExits(int leg, Crossing[] crossings) {
    for (Crossing crossing : crossings) {
      int slot = firstLane[leg] + crossing.from.index;
      if (merit(leg, crossing) > merit(leg, exits[slot])) {
        exits[slot] = crossing;
      }
    }
  }

  private void rankLanes(int leg) {
    Lane[] lanes = roads[leg].lanes;
    double best = Double.NEGATIVE_INFINITY;
    for (Lane lane : lanes) {
      Crossing exit = exit(leg, lane);
      double beyond = exit == null ? 0 : 1 + reachMetres(leg + 1, exit.to);
      reachMetres[firstLane[leg] + lane.index] =
          (float)
              (lane.metres + (leg == roads.length - 1 ? FAR_METRES : Math.min(FAR_METRES, beyond)));
      best = Math.max(best, merit(leg, exit));
    }
    for (int i = 0; lanes.length > 1 && i < lanes.length; i++) {
      int nearest = Byte.MAX_VALUE;
      for (Lane other : lanes) {
        if (merit(leg, exit(leg, other)) == best && Math.abs(other.index - i) < Math.abs(nearest)) {
          nearest = other.index - i;
        }
      }
      changes[firstLane[leg] + i] = (byte) nearest;
    }
  }

  /** An exit is the better the further it leads, and then the fewer changes it leaves to do. */
  private double merit(int leg, @Nullable Crossing exit) {
    return exit == null
        ? Double.NEGATIVE_INFINITY
        : reachMetres(leg + 1, exit.to) - 0.01 * Math.abs(changes(leg + 1, exit.to));
  }
}
