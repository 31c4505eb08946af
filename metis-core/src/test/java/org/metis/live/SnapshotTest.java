package org.metis.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.metis.Metis;
import org.metis.assign.OneTripAtATime;
import org.metis.demand.Dynamics;
import org.metis.demand.Emissions;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.live.TripStatus.State;
import org.metis.routing.EdgeWeights;
import org.metis.testing.Tiny;

class SnapshotTest {
  private static final String ROADS =
      """
      A -100s-> B -100s-> C -100s-> D -100s-> E
      B -300s-> F -300s-> D
      """;
  private static final RoadGraph GRAPH = Tiny.graph(ROADS);
  private static final Zone DEPOT = new Zone("depot", Map.of("AB", 2.0), Map.of("DE", 1.0));

  /** Has a value in every field that a trip has. */
  private static final Trip LORRY =
      Trip.of(
              "lörry",
              10,
              new Position(Place.zone(DEPOT), Map.of("AB", 500.0)),
              Position.on("DE", 200))
          .withVehicle(new Vehicle(VehicleClass.TRUCK, 20))
          .withWaypoints(List.of("CD"))
          .withStops(List.of(new Stop("CD", 900, 60, 5, true)))
          .withTraits(Map.of("height", 4.0))
          .withDynamics(
              Dynamics.of(VehicleClass.TRAILER).withEmissions(Emissions.COACH).withRollingStart());

  @Property(seed = "1", tries = 24)
  void aRestoredSessionAnswersAsTheOriginalDoes(
      @ForAll Kind kind, @ForAll long seed, @ForAll @IntRange(max = 200) int cut)
      throws IOException {
    var day = new RandomDay(seed);
    FleetSession original = kind.open(day.city);
    day.play(original, 0, cut);
    FleetSession restored = kind.open(day.city);
    new RandomDay(seed).play(restored, 0, cut % 20); // What it knew before must not show.

    restored.restore(new ByteArrayInputStream(saved(original)));

    assertThat(saved(restored)).isEqualTo(saved(original));
    assertThat(day.play(restored, cut, day.calls.size()))
        .isEqualTo(day.play(original, cut, day.calls.size()));
    assertThat(restored.counts()).isEqualTo(original.counts());
  }

  /** The sample is a snapshot of {@link #busySession}, and must open in every later release. */
  @Test
  void theSampleOfVersionOneOpensWhole() throws IOException {
    FleetSession session = FleetSession.open(new Metis(), GRAPH);
    try (InputStream sample = getClass().getResourceAsStream("version-1.snapshot")) {
      session.restore(sample);
    }

    assertThat(session.clockSeconds()).isEqualTo(250);
    assertThat(session.counts()).isEqualTo(new SessionCounts(3, 1, 4, 6, 1));
    assertThat(session.schedule("lörry").orElseThrow().trip()).isEqualTo(LORRY);
    assertThat(session.schedule("tomorrow").orElseThrow().arrivalSeconds()).isEqualTo(86_600);
    assertThat(session.schedule("rerouted").orElseThrow().route()).hasToString("BF FD DE");
    assertThat(session.report("late", Position.on("AB", 500), 250))
        .isEqualTo(new TripStatus(State.LATE, 600, 200));
    // BC is closed until 400 s, and CD is driven at half speed.
    assertThat(session.quote(Tiny.trip("q", "B to D at 250s"), 1).get(0).arrivalSeconds())
        .isEqualTo(700);
  }

  @Test
  void everyCutAndEveryChangedByteIsRefusedAndChangesNothing() throws IOException {
    byte[] whole = saved(busySession());
    FleetSession session = FleetSession.open(new Metis(), GRAPH);
    byte[] before = saved(session);

    for (int at = 0; at < whole.length; at++) {
      byte[] altered = whole.clone();
      altered[at] ^= 1;
      refuses(session, Arrays.copyOf(whole, at), "cut short after " + at + " bytes");
      refuses(
          session,
          altered,
          at < 8 ? "no snapshot" : at < 12 ? "version" : at < 16 ? "" : "altered");
    }
    assertThat(saved(session)).isEqualTo(before);
  }

  @Test
  void aBodyOfNonsenseUnderARightChecksumIsRefused() throws IOException {
    byte[] forged = saved(busySession());
    int end = forged.length - 32;
    Arrays.fill(forged, 400, end, (byte) 0x7f);
    System.arraycopy(
        Hashing.sha256().hashBytes(forged, 16, end - 16).asBytes(), 0, forged, end, 32);

    refuses(FleetSession.open(new Metis(), GRAPH), forged, "makes no sense");
  }

  @Test
  void aForeignSnapshotIsRefusedWithTheCause() throws IOException {
    byte[] snapshot = saved(busySession());
    RoadGraph longer = Tiny.graph(ROADS.replace("-300s-> D", "-301s-> D"));

    refuses(FleetSession.open(new Metis(), longer), snapshot, "saved on another network");
    refuses(
        FleetSession.open(new Forecast(), GRAPH),
        snapshot,
        "saved by a session of 'metis', but this is one of 'forecast'");
    refuses(busySession(), "<routes/>".getBytes(StandardCharsets.UTF_8), "no snapshot");
  }

  @Test
  void aStreamMayGoOnAfterTheSnapshotOfAnyStrategy() throws IOException {
    EdgeWeights weights = EdgeWeights.freeFlow(GRAPH);
    OneTripAtATime fastest = (graph, typical, run) -> r -> r.router().cheapest(r.trip(), weights);
    FleetSession first = FleetSession.open(fastest, GRAPH);
    first.route(Tiny.trip("van", "A to E"));
    first.reroute("van", Place.unknown("in a field"), 5);
    var out = new ByteArrayOutputStream();
    first.save(out);
    out.write(7);
    var in = new ByteArrayInputStream(out.toByteArray());

    FleetSession second = FleetSession.open(fastest, GRAPH);
    second.restore(in);

    assertThat(in.read()).isEqualTo(7);
    assertThat(second.counts()).isEqualTo(new SessionCounts(1, 0, 1, 2, 1));
  }

  static FleetSession busySession() {
    FleetSession session = FleetSession.open(new Metis(), GRAPH);
    session.route(Tiny.trip("late", "A to E"));
    session.route(Tiny.trip("rerouted", "A to E").withFixedRoute(List.of("AB", "BC", "CD", "DE")));
    session.route(LORRY);
    session.route(Tiny.trip("lost", "E to A at 10s"));
    session.route(Tiny.trip("tomorrow", "A to C at 86400s").withFixedRoute(List.of("AB", "BC")));
    session.reroute("rerouted", Place.edge("BF"), 120);
    session.report("late", Position.on("AB", 500), 250);
    session.closeRoad("BC", 200, 400);
    session.observeSpeed("CD", 5, 1000);
    return session;
  }

  static byte[] saved(FleetSession session) throws IOException {
    var out = new ByteArrayOutputStream();
    session.save(out);
    return out.toByteArray();
  }

  private static void refuses(FleetSession session, byte[] bytes, String cause) {
    assertThatThrownBy(() -> session.restore(new ByteArrayInputStream(bytes)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }
}
