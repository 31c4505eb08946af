package org.metis.live;

import static java.util.Comparator.comparingDouble;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.metis.assign.Timeline;
import org.metis.live.Journey.Tracking;
import org.metis.routing.Schedule;

/**
 * A session's journeys, and the timelines on which they count as traffic. The first timeline stays
 * at the present. Two more are made when needed, and are moved to the time of each question about
 * the near or the far future, so that no such question disturbs the present.
 */
final class Ledger {
  private static final int NEAR = 1;
  private static final int FAR = 2;

  private final Supplier<Timeline> newTimeline;
  private final Timeline present;
  private final Timeline[] timelines = new Timeline[FAR + 1];
  private final List<Timeline> made = new ArrayList<>();
  private final ListMultimap<String, Journey> byId = ArrayListMultimap.create(16, 1);

  /** Each journey once, under a time that is no later than the one at which it is forgotten. */
  private final NavigableSet<Due> reminders =
      new TreeSet<>(comparingDouble(Due::seconds).thenComparingLong(due -> due.journey.number));

  private long nextNumber;

  private record Due(double seconds, Journey journey) {}

  Ledger(Supplier<Timeline> newTimeline) {
    this.newTimeline = newTimeline;
    present = newTimeline.get();
    made.add(present);
  }

  double clockSeconds() {
    return present.clockSeconds();
  }

  Timeline present() {
    return present;
  }

  /** Returns a timeline that can be moved on to another time than the present. */
  Timeline ahead(double seconds, boolean isFar) {
    int index = isFar ? FAR : NEAR;
    boolean isNew = timelines[index] == null;
    if (isNew) {
      timelines[index] = newTimeline.get();
      made.add(timelines[index]);
    }
    if (isNew || timelines[index].clockSeconds() > seconds) {
      refill(timelines[index], seconds);
    }
    return timelines[index];
  }

  /** Sets the present, and forgets the journeys that have long been over by then. */
  void setClock(double seconds) {
    if (seconds < clockSeconds()) {
      refill(present, seconds);
    }
    present.advanceTo(seconds);
    while (!reminders.isEmpty() && reminders.first().seconds <= seconds) {
      Journey journey = reminders.first().journey;
      reminders.remove(reminders.first());
      if (journey.forgetSeconds() <= seconds) {
        remove(journey);
      } else {
        remind(journey);
      }
    }
  }

  void add(Journey journey) {
    journey.number = nextNumber++;
    byId.put(journey.id(), journey);
    book(journey, journey.booked);
    remind(journey);
  }

  void remove(Journey journey) {
    withdraw(journey);
    byId.remove(journey.id(), journey);
    reminders.remove(new Due(journey.reminderSeconds, journey));
  }

  /** Replaces a journey's booking. */
  void rebook(Journey journey, Schedule schedule) {
    withdraw(journey);
    book(journey, schedule);
    if (journey.forgetSeconds() < journey.reminderSeconds) {
      reminders.remove(new Due(journey.reminderSeconds, journey));
      remind(journey);
    }
  }

  /** Starts afresh with these journeys. */
  void replaceAll(double clockSeconds, List<Journey> journeys) {
    byId.clear();
    reminders.clear();
    made.forEach(timeline -> timeline.restart(clockSeconds));
    journeys.forEach(this::add);
  }

  Collection<Journey> journeys() {
    return byId.values();
  }

  /** Returns the trips with an id, in order of departure. */
  List<Journey> withId(String id) {
    List<Journey> found = new ArrayList<>(byId.get(id));
    found.removeIf(journey -> journey.tracking == Tracking.REPLACED);
    found.sort(comparingDouble(Journey::departureSeconds).thenComparingLong(j -> j.number));
    return found;
  }

  /**
   * Returns the trip that a vehicle speaks of: its last to have left, or else its first to come.
   */
  Optional<Journey> current(String id) {
    Journey current = null;
    for (Journey journey : withId(id)) {
      if (current == null || journey.departureSeconds() <= clockSeconds()) {
        current = journey;
      }
    }
    return Optional.ofNullable(current);
  }

  /** Returns a vehicle's first trip that is not over, or else its last. */
  Optional<Journey> next(String id) {
    return withId(id).stream()
        .filter(journey -> !journey.isOverAt(clockSeconds()))
        .findFirst()
        .or(() -> current(id));
  }

  private void book(Journey journey, Schedule schedule) {
    journey.booked = schedule;
    journey.bookedUntilSeconds = present.expirySeconds(schedule);
    made.forEach(timeline -> timeline.add(schedule));
  }

  private void withdraw(Journey journey) {
    made.forEach(timeline -> timeline.remove(journey.booked));
  }

  private void remind(Journey journey) {
    journey.reminderSeconds = journey.forgetSeconds();
    reminders.add(new Due(journey.reminderSeconds, journey));
  }

  private void refill(Timeline timeline, double seconds) {
    timeline.restart(seconds);
    reminders.forEach(due -> timeline.add(due.journey.booked));
  }
}
