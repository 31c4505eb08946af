package org.metis;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.assign.Parameter;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.assign.UnroutableTrip;
import org.metis.assign.UnroutableTrip.Cause;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.Movement;
import org.metis.graph.Projection;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.graph.Zone;
import org.metis.routing.Router;
import org.metis.testing.Tiny;

/** A wrong value fails where it is given, and not in the middle of a run. */
class MisuseTest {
  private static final String LINE = "A -10s-> B -10s-> C";

  static Stream<Arguments> nulls() {
    Trip trip = Tiny.trip("t", "A to C");
    RoadGraphBuilder builder = Tiny.builder(LINE);
    return Stream.of(
        call("params", () -> new Metis(null)),
        call("penalisation", () -> new Metis().withPenalisation(null)),
        call("generator", () -> new Metis().withGenerator(null)),
        call("selector", () -> new Metis().withSelector(null)),
        call("progress", () -> RunSettings.defaults().withProgress(null)),
        call("cancellation", () -> RunSettings.defaults().withCancellation(null)),
        call("description", () -> Parameter.fraction("f", 0).withDescription(null)),
        call("cause", () -> Parameter.choice("cause", Cause.BLOCKED).check(null)),
        call("id", () -> Place.edge(null)),
        call("id", () -> Place.node(null)),
        call("zone", () -> Place.zone(null)),
        call("reason", () -> Place.unknown(null)),
        call("attachment", () -> trip.withAttachment(null)),
        call("attachment", () -> Tiny.demand().withAttachment(null)),
        call("trip", () -> new RoutedTrip(null, Route.of(Tiny.graph(LINE)), 0)),
        call("route", () -> new RoutedTrip(trip, null, 0)),
        call("trip", () -> new UnroutableTrip(null, Cause.BLOCKED, "")),
        call("cause", () -> new UnroutableTrip(trip, null, "")),
        call("reason", () -> new UnroutableTrip(trip, Cause.BLOCKED, null)),
        call("a node's id", () -> builder.node(null)),
        call("an edge's id", () -> builder.edge(null, "A", "B")),
        call("access", () -> builder.edge("e", "A", "B").access(null)),
        call("curve", () -> builder.edge("f", "A", "B").bprCurve(null)),
        call("access", () -> builder.turn("AB", "BC").access(null)),
        call("movement", () -> builder.turn("AB", "BC").movement(null)),
        call("foe", () -> builder.turn("AB", "BC").foe(null)),
        call("projection", () -> builder.projection(null)),
        call("definition", () -> new Projection(null, 0, 0)),
        call("id", () -> new Zone(null, Map.of(), Map.of())),
        call("rightOfWay", () -> Movement.UNKNOWN.withRightOfWay(null)),
        call("graph", () -> Router.on(null)));
  }

  @ParameterizedTest
  @MethodSource("nulls")
  void aNullIsNamedAtOnce(String name, ThrowingCallable call) {
    assertThatNullPointerException().isThrownBy(call).withMessage(name);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aZonesWeightsAreFiniteAndNotNegative(double weight) {
    Map<String, Double> good = Map.of("AB", 0.0);
    Map<String, Double> bad = Map.of("BC", weight);
    String message = "zone 'z': the weight of edge 'BC' must be finite and at least 0, but was ";

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Zone("z", good, bad))
        .withMessage(message + weight);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Zone("z", bad, good))
        .withMessage(message + weight);
  }

  @Test
  void aProjectionsOffsetIsFinite() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Projection("", Double.NaN, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Projection("", 0, Double.NaN));
  }

  @Test
  void aGeneratorThatGivesNoRouteIsBlamed() {
    RoadGraph graph = Tiny.graph(LINE);
    Metis barren = new Metis().withGenerator((search, random) -> List.of());

    assertThatIllegalStateException()
        .isThrownBy(() -> barren.assign(graph, Tiny.demand("A to C")))
        .withMessageContainingAll("generator", "trip 't0'");
  }

  private static Arguments call(String name, ThrowingCallable call) {
    return arguments(name, call);
  }
}
