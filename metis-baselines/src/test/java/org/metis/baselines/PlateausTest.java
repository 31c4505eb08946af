package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class PlateausTest {
  /** Beside the fastest way lie plateaus BC of 20 s and EF of 60 s, and the mere junction G. */
  private static final RoadGraph GRAPH =
      Tiny.graph(
          """
          A -50s-> G -51s-> D
          A -45s-> B -20s-> C -45s-> D
          A -40s-> E -30s-> X -30s-> F -40s-> D
          A -50s-> H -50s-> D
          """);

  @Test
  void ranksByTheLengthOfThePlateauAndNotOfTheRoute() {
    assertThat(Searches.nodes(new Plateaus(), GRAPH, "A to D"))
        .containsExactly("A H D", "A E X F D", "A B C D");
    assertThat(Searches.nodes(new Plateaus(9), GRAPH, "A to D"))
        .containsExactly("A H D", "A E X F D", "A B C D", "A G D");
  }

  @Test
  void theEarlierEdgeBreaksATie() {
    assertThat(Searches.nodes(new Plateaus(), Searches.THREE_WAYS, "A to D"))
        .containsExactly("A B D", "A C D", "A E D");
  }

  @Test
  void skipsPlateausThatLeadBackToWhereTheyLeft() {
    RoadGraph graph =
        Tiny.graph(
            """
            A -10s-> B -10s-> D
            B -1s-> X -500s-> Y -1s-> B
            A -1s-> P -400s-> Q -1s-> A
            A -20s-> C -20s-> D
            """);

    assertThat(Searches.nodes(new Plateaus(), graph, "A to D")).containsExactly("A B D", "A C D");
  }

  @Test
  void excusesALoopThatTheFastestRouteNeedsToo() {
    RoadGraph graph = Tiny.graph("A -5s-> S -5s-> A -10s-> D\nA -20s-> C -20s-> D -5s-> T");

    assertThat(Searches.nodes(new Plateaus(), graph, "AS to DT"))
        .containsExactly("A S A D T", "A S A C D T");
  }

  /** The oracle works on nodes, and so needs a city free of bans. */
  @Property(seed = "1", tries = 50)
  void matchesTheTextbookPlateaus(@ForAll long seed) {
    RoadGraph graph = withoutBans(RandomCity.of(seed, 6, 0).graph());
    var oracle = new Textbook(graph, 1, 33);
    Trip trip = Trip.of("t", 0, Place.node("n1"), Place.node("n33"));
    List<Route> expected = oracle.longestFirst();

    if (!expected.isEmpty()) {
      assertThat(Searches.routes(new Plateaus(expected.size()), graph, trip, 0))
          .isEqualTo(expected);
    }
  }

  private static RoadGraph withoutBans(RoadGraph graph) {
    RoadGraphBuilder builder = RoadGraph.builder();
    IntStream.range(0, graph.nodeCount()).forEach(node -> builder.node(graph.nodeId(node)));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      builder
          .edge(
              graph.edgeId(edge),
              graph.nodeId(graph.fromNode(edge)),
              graph.nodeId(graph.toNode(edge)))
          .lengthMetres(1)
          .freeFlowSeconds(graph.freeFlowSeconds(edge));
    }
    return builder.build();
  }

  private record Textbook(RoadGraph graph, int origin, int destination) {
    List<Route> longestFirst() {
      List<Integer> fastest = way(origin, destination);
      if (fastest.isEmpty()) {
        return List.of();
      }
      // An edge is on a plateau if the way to its end and the way from its start both take it.
      Map<Route, Double> lengths = new HashMap<>();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        List<Integer> to = way(origin, graph.toNode(edge));
        List<Integer> from = way(graph.fromNode(edge), destination);
        if (to.contains(edge) && from.contains(edge)) {
          lengths.merge(
              route(Stream.concat(to.stream(), from.stream().skip(1))),
              graph.freeFlowSeconds(edge),
              Double::sum);
        }
      }
      lengths.put(route(fastest.stream()), Double.POSITIVE_INFINITY);
      return lengths.keySet().stream()
          .filter(
              route -> Stream.of(Tiny.nodes(route).split(" ")).distinct().count() > route.size())
          .sorted(Comparator.comparing(lengths::get).reversed())
          .toList();
    }

    private Route route(Stream<Integer> edges) {
      return Route.of(graph, edges.mapToInt(edge -> edge).toArray());
    }

    private List<Integer> way(int from, int to) {
      Trip trip = Trip.of("t", 0, Place.node(graph.nodeId(from)), Place.node(graph.nodeId(to)));
      return Router.on(graph).cheapest(trip, EdgeWeights.freeFlow(graph)).stream()
          .flatMap(route -> Arrays.stream(route.edges()).boxed())
          .toList();
    }
  }
}
