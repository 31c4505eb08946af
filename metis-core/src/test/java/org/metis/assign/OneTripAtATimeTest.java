package org.metis.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Schedule;
import org.metis.testing.StrategyContract;
import org.metis.testing.Tiny;

class OneTripAtATimeTest extends StrategyContract {
  private static final RoadGraph GRAPH = Tiny.graph("A -50s-> B -50s-> Z\nA -60s-> C -60s-> Z");

  private final List<String> calls = new ArrayList<>();

  /** Shuns the first edge, knows nothing of any cap, and notes what it is asked to book. */
  private class Shunning implements OneTripAtATime {
    @Override
    public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
      EdgeWeights weights = EdgeWeights.freeFlow(graph);
      weights.set(0, 1000);
      return new Planner() {
        @Override
        public Optional<Route> route(Request request) {
          return request.router().cheapest(request.trip(), weights);
        }

        @Override
        public Runnable book(Schedule schedule) {
          calls.add("book " + schedule.trip().id());
          return () -> calls.add("withdraw " + schedule.trip().id());
        }
      };
    }
  }

  @Override
  protected AssignmentStrategy strategy() {
    return new Shunning().withMaxDetour(1.5);
  }

  @Test
  void theCapHoldsForAPlannerThatKnowsNothingOfIt() {
    AssignmentStrategy byName = new Shunning();
    var values = new ParameterValues(byName, Map.of("maxDetour", "1.1"));

    assertThat(nodes(byName)).isEqualTo("A C Z");
    assertThat(nodes(new Shunning().withMaxDetour(1.2))).isEqualTo("A C Z");
    assertThat(nodes(byName.configured(values))).isEqualTo("A B Z");
    assertThat(nodes(strategy().configured(values))).isEqualTo("A B Z");
    assertThat(strategy().name()).isEqualTo("shunning");
    assertThat(strategy().description()).isEmpty();
    assertThatThrownBy(() -> new Shunning().withMaxDetour(0.5)).hasMessageContaining("at least 1");
  }

  @Test
  void aCapOutlastsTheSettingOfOtherParameters() {
    OneTripAtATime unlisted =
        new Shunning() {
          @Override
          public List<Parameter<?>> parameters() {
            return List.of();
          }
        };

    assertThat(nodes(unlisted.withMaxDetour(1).configured(new ParameterValues(unlisted, Map.of()))))
        .isEqualTo("A B Z");
  }

  @Test
  void outcomesAreHandedOverAsTheyAreMadeAndBookingsEndAfterAnHour() {
    Demand demand = Tiny.demand("A to Z", "Z to A at 3720s", "A to Z at 3721s");

    new Shunning()
        .assign(GRAPH, demand, RunSettings.defaults(), done -> calls.add(done.trip().id()));

    assertThat(calls).containsExactly("t0", "book t0", "t1", "withdraw t0", "t2");
  }

  private static String nodes(AssignmentStrategy strategy) {
    return Tiny.nodes(strategy.assign(GRAPH, Tiny.demand("A to Z"))).get(0);
  }
}
