package org.metis.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.DrivingSide;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.testing.Tiny;

class RunStoreTest {
  private static final Job JOB = new Job(Variant.of("metis").with("p", "0.1"), 0);
  private static final Versions NOW = new Versions("1.1.0", "SUMO 1.15");
  private static final RunResult RESULT =
      new RunResult(
          NOW,
          Map.of(Metric.CO2_TONNES, 0.1, Metric.MEAN_BPR_SECONDS, Double.POSITIVE_INFINITY),
          ImmutableIntArray.of(3, 0),
          List.of("Signals are fixed."),
          "packed");

  @TempDir Path folder;

  /** Users keep such files for years: neither the name nor the content may lose its meaning. */
  @Test
  void aRunOfTheFirstFormatStillOpens() throws IOException {
    String key = "faf4e692c4004e8369f9094fa236da56";
    Files.writeString(
        folder.resolve(key + ".json"),
        """
        {"format":1,"key":"%s","job":"metis p=0.1","later":true,
         "values":{"co2Tonnes":1.5,"peakLoad":Infinity,"later":7},"volumes":[3,0]}
        """
            .formatted(key));

    assertThat(store("inputs", NOW, OlderRuns.KEEP).find(JOB))
        .contains(
            new RunResult(
                new Versions("1.0.0", NOW.sumo()),
                Map.of(Metric.CO2_TONNES, 1.5, Metric.PEAK_LOAD, Double.POSITIVE_INFINITY),
                ImmutableIntArray.of(3, 0),
                List.of(),
                ""));
  }

  @Test
  void aRunComesBackWithItsVersionsUnlessItIsToBeRedone() throws IOException {
    store("inputs", NOW, OlderRuns.KEEP).put(JOB, RESULT);
    var later = new Versions("1.2.0", NOW.sumo());

    assertThat(store("inputs", later, OlderRuns.KEEP).find(JOB)).contains(RESULT);
    assertThat(store("inputs", later, OlderRuns.REDO).find(JOB)).isEmpty();
    assertThat(store("inputs", NOW, OlderRuns.REDO).find(JOB)).contains(RESULT);
  }

  @Test
  void runsOfAnotherSumoAreNamed() throws IOException {
    store("inputs", NOW, OlderRuns.KEEP).put(JOB, RESULT);
    var upgraded = new Versions(NOW.metis(), "SUMO 1.27");

    assertThat(store("other", upgraded, OlderRuns.KEEP).whyNotStored(List.of(JOB)))
        .singleElement()
        .asString()
        .contains("made with SUMO 1.15, and this is SUMO 1.27");
    assertThat(store("other", NOW, OlderRuns.KEEP).whyNotStored(List.of(JOB))).isEmpty();
  }

  @Test
  void whatTheFirstReleaseDidNotKnowChangesOnlyTheWholeHash() {
    RoadGraph graph = Tiny.graph("A -30s-> B");
    Demand demand = Tiny.demand("A to B");
    String edge = graph.edgeId(0);
    Trip tall = demand.trips().get(0).withTraits(Map.of("height", 4.0));

    List<RunStore.Inputs> hashes =
        Stream.of(
                new Fingerprint().add(graph).add(demand),
                new Fingerprint().add(graph).add(demand.withTrips(List.of(tall))),
                changed(graph, city -> city.drivingSide(DrivingSide.LEFT)).add(demand),
                changed(graph, city -> city.edge(edge).toll(2)).add(demand),
                changed(graph, city -> city.edge(edge).rule(EdgeRule.costFactor(2))).add(demand))
            .map(print -> print.finish(false))
            .toList();

    assertThat(hashes).extracting(RunStore.Inputs::whole).doesNotHaveDuplicates();
    assertThat(hashes.stream().map(RunStore.Inputs::asInFirstRelease).distinct()).hasSize(1);
  }

  private static Fingerprint changed(RoadGraph graph, Consumer<RoadGraphBuilder> change) {
    RoadGraphBuilder builder = graph.toBuilder();
    change.accept(builder);
    return new Fingerprint().add(builder.build());
  }

  private RunStore store(String inputs, Versions versions, OlderRuns older) {
    return new RunStore(folder, new RunStore.Inputs(inputs + "+", inputs, true), versions, older);
  }
}
