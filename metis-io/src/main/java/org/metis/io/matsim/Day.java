package org.metis.io.matsim;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.metis.demand.Trip;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlElement;

/** One plan: its legs, numbered from 0, with the activities around them and their departures. */
final class Day {
  private final List<XmlElement> steps;
  private final IntArrayList stepOfLeg = new IntArrayList();
  private final ToDoubleFunction<Optional<Trip>> estimate;
  private final Map<Integer, Trip> trips = new HashMap<>();
  private final DoubleArrayList departures = new DoubleArrayList();

  /**
   * Reads a plan.
   *
   * @param estimate gives the time of a leg that states none, from its trip if it has one
   */
  Day(XmlElement plan, ToDoubleFunction<Optional<Trip>> estimate) {
    this.estimate = estimate;
    steps = plan.children();
    for (int step = 0; step < steps.size(); step++) {
      if (steps.get(step).name().equals("leg")) {
        stepOfLeg.add(step);
      }
    }
  }

  int legCount() {
    return stepOfLeg.size();
  }

  /** Returns a leg's place among the plan's children. */
  int step(int leg) {
    return stepOfLeg.getInt(leg);
  }

  XmlElement leg(int leg) {
    return steps.get(step(leg));
  }

  XmlElement activityBefore(int leg) throws InputException {
    return activity(leg, -1);
  }

  XmlElement activityAfter(int leg) throws InputException {
    return activity(leg, 1);
  }

  /** Keeps a leg's trip, in case a later departure depends on how long it takes. */
  void remember(int leg, Trip trip) {
    trips.put(leg, trip);
  }

  /**
   * Returns the leg's own {@code dep_time}, or else the {@code end_time} of the activity before it,
   * or else the arrival there plus that activity's duration. No leg leaves before an earlier one.
   */
  double departureSeconds(int leg) throws InputException {
    for (int next = departures.size(); next <= leg; next++) {
      double seconds = MatsimValues.seconds(leg(next), "dep_time");
      if (Double.isNaN(seconds)) {
        seconds = endSeconds(next);
      }
      departures.add(next == 0 ? seconds : Math.max(seconds, departures.getDouble(next - 1)));
    }
    return departures.getDouble(leg);
  }

  private double endSeconds(int leg) throws InputException {
    XmlElement activity = activityBefore(leg);
    double end = MatsimValues.seconds(activity, "end_time");
    if (!Double.isNaN(end)) {
      return end;
    }
    double duration = MatsimValues.seconds(activity, activity.has("dur") ? "dur" : "max_dur");
    // MATSim's own stops between the legs of one journey last no time, and may not say so.
    if (Double.isNaN(duration) && activity.attribute("type", "").endsWith(" interaction")) {
      duration = 0;
    }
    if (Double.isNaN(duration)) {
      throw activity.error("needs an end_time or a duration, or the person never leaves");
    }
    return duration + (leg == 0 ? 0 : departures.getDouble(leg - 1) + travelSeconds(leg - 1));
  }

  private double travelSeconds(int leg) throws InputException {
    double seconds = MatsimValues.seconds(leg(leg), "trav_time");
    for (XmlElement route : leg(leg).children("route")) {
      seconds = Double.isNaN(seconds) ? MatsimValues.seconds(route, "trav_time") : seconds;
    }
    return Double.isNaN(seconds)
        ? estimate.applyAsDouble(Optional.ofNullable(trips.get(leg)))
        : seconds;
  }

  private XmlElement activity(int leg, int offset) throws InputException {
    int step = step(leg) + offset;
    if (step < 0 || step == steps.size() || !Activities.isActivity(steps.get(step).name())) {
      throw leg(leg).error("needs an activity before it and one after it");
    }
    return steps.get(step);
  }
}
