package org.metis.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.live.TripStatus.State;
import org.metis.routing.Schedule;
import org.metis.testing.RandomCity;

class FleetPropertiesTest {
  private static final double DAY = 86_400;

  @Property(seed = "1", tries = 12)
  void aQuoteChangesNothing(@ForAll Kind kind, @ForAll long seed) {
    var day = new RandomDay(seed);
    var random = new SplittableRandom(seed);
    FleetSession plain = kind.open(day.city);
    FleetSession asked = kind.open(day.city);
    List<Trip> trips = day.city.demand().trips();

    for (int i = 0; i < day.calls.size(); i++) {
      double ahead = new double[] {0, 50, 2000, DAY}[random.nextInt(4)] * random.nextDouble();
      asked.quote(trips.get(i / 3).withDepartureSeconds(asked.clockSeconds() + ahead), 2);

      assertThat(day.play(asked, i, i + 1)).isEqualTo(day.play(plain, i, i + 1));
    }
    assertThat(asked.counts()).isEqualTo(plain.counts());
  }

  @Property(seed = "1", tries = 12)
  void aQuoteIsWhatARequestThenGets(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 4, 100);
    var random = new SplittableRandom(seed);
    FleetSession session = kind.open(city);
    session.advanceTo(0);

    for (Trip like : city.demand().trips()) {
      Trip trip =
          random.nextInt(4) > 0 ? like : like.withDepartureSeconds(DAY + random.nextInt(99));
      Outcome quoted = session.quote(trip);

      assertThat(session.route(trip)).isEqualTo(quoted);
    }
  }

  @Property(seed = "1", tries = 12)
  void tripsForTomorrowChangeNoAnswerToday(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 4, 120);
    var random = new SplittableRandom(seed);
    FleetSession plain = kind.open(city);
    FleetSession booking = kind.open(city);

    for (Trip trip : city.demand().trips()) {
      // Under the same id, and even before the first request of today.
      booking.route(trip.withDepartureSeconds(DAY + random.nextInt(300)));

      assertThat(booking.route(trip)).isEqualTo(plain.route(trip));
      assertThat(booking.clockSeconds()).isEqualTo(plain.clockSeconds());
    }
  }

  @Property(seed = "1", tries = 12)
  void aDemandWithLongGapsStillGetsTheBatchsRoutes(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 4, 150);
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : city.demand().trips()) {
      double gaps = new double[] {25_000, 29_000, DAY}[trips.size() / 50];
      trips.add(trip.withDepartureSeconds(gaps + trip.departureSeconds()));
    }

    assertGetsTheBatchsRoutes(kind, new RandomCity(city.graph(), Demand.of(trips)));
  }

  @Test
  void aDemandThatGoesOnAfterAGapTakesTheClockWithIt() {
    RandomCity city = RandomCity.of(1, 3, 1200);
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : city.demand().trips()) {
      trips.add(trip.withDepartureSeconds((trips.size() < 20 ? 0 : DAY) + 5 * trips.size()));
    }

    for (Kind kind : List.of(Kind.METIS, Kind.FORECAST)) {
      FleetSession session =
          assertGetsTheBatchsRoutes(kind, new RandomCity(city.graph(), Demand.of(trips)));

      assertThat(session.clockSeconds()).isEqualTo(DAY + 5 * 1199);
      assertThat(session.counts().bookings()).isLessThan(900);
    }
  }

  @Property(seed = "1", tries = 12)
  void reportsThatMatchThePredictionChangeNoAnswer(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 4, 100);
    FleetSession quiet = kind.open(city);
    FleetSession reporting = kind.open(city);
    List<Schedule> underWay = new ArrayList<>();

    for (Trip trip : city.demand().trips()) {
      double now = trip.departureSeconds();
      underWay.removeIf(schedule -> schedule.arrivalSeconds() <= now);
      for (Schedule schedule : underWay) {
        TripStatus status = reporting.report(schedule.trip().id(), predicted(schedule, now), now);

        assertThat(status.state()).isIn(State.ON_TIME, State.ARRIVED);
      }
      Outcome outcome = reporting.route(trip);

      assertThat(outcome).isEqualTo(quiet.route(trip));
      if (outcome instanceof RoutedTrip) {
        underWay.add(reporting.schedule(trip.id()).orElseThrow());
      }
    }
  }

  private static FleetSession assertGetsTheBatchsRoutes(Kind kind, RandomCity city) {
    FleetSession session = kind.open(city);
    assertThat(city.demand().trips().stream().map(session::route).toList())
        .isEqualTo(kind.strategy.assign(city.graph(), city.demand()).outcomes());
    return session;
  }

  private static Position predicted(Schedule schedule, double seconds) {
    int at = 0;
    while (schedule.endSeconds(at) <= seconds) {
      at++;
    }
    RoadGraph graph = schedule.route().graph();
    int edge = schedule.route().edge(at);
    double start = schedule.startSeconds(at);
    double share = (seconds - start) / (schedule.endSeconds(at) - start);
    return Position.on(graph.edgeId(edge), share * graph.lengthMetres(edge));
  }
}
