package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.Run.metis;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.testing.RandomCity;
import org.metis.testing.RealData;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;

class WhatIfTest {
  private static final Path SAMPLE = RealData.root().resolve("sample");

  @TempDir Path folder;

  @Property(tries = 4, seed = "1")
  void aRebuiltRandomCityGivesTheSameRoutesAndEstimate(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 30);

    assertRebuildsAlike(city.graph(), city.demand());
  }

  @Test
  void soDoTheSampleTownsWithTheirSignalsAndRules() throws IOException {
    for (List<String> names :
        List.of(
            List.of("town.net.xml", "town.trips.xml"), List.of("town.osm", "town.points.csv"))) {
      RoadGraph graph = NetworkFiles.read(SAMPLE.resolve(names.get(0)));

      assertRebuildsAlike(graph, DemandFiles.read(SAMPLE.resolve(names.get(1)), graph));
    }
  }

  @Test
  void noRouteTakesAClosedEdge() throws IOException {
    assertThat(assign().exitCode()).isZero();
    assertThat(Files.readString(output())).contains("32#0");

    Run closed = assign("--changes", SAMPLE.resolve("bridge-closed.csv"));

    assertThat(closed.exitCode()).as(closed.err()).isZero();
    assertThat(Files.readAllLines(output())).hasSize(101).noneMatch(row -> row.contains("32#0"));
  }

  @Test
  void anUnknownEdgeIsAnErrorThatNamesTheRow() throws IOException {
    Path table = Files.writeString(folder.resolve("closed.csv"), "edge,closed\n32#0,true\n77,true");

    Run run = assign("--changes", table);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("closed.csv", "row 3", "'77' is no edge");
    assertThat(output()).doesNotExist();
  }

  @Test
  void aDrivingSideIsLeftOrRight() {
    assertThat(assign("--driving-side", "Left").exitCode()).isZero();
    assertThat(assign("--driving-side", "middle").err()).contains("left or right", "'middle'");
  }

  private static void assertRebuildsAlike(RoadGraph graph, Demand demand) {
    RoadGraph rebuilt = graph.toBuilder().build();
    for (AssignmentStrategy strategy : Strategies.load().all()) {
      assertThat(outcome(strategy.assign(rebuilt, demand)))
          .as(strategy.name())
          .isEqualTo(outcome(strategy.assign(graph, demand)));
    }
  }

  private static List<Object> outcome(Assignment result) {
    Estimate estimate = TrafficModel.run(result);
    return List.of(
        result.routed().stream().map(r -> r.route() + " until " + r.arrivalSeconds()).toList(),
        estimate.co2Tonnes(),
        estimate.meanSeconds());
  }

  private Path output() {
    return folder.resolve("routes.csv");
  }

  private Run assign(Object... flags) {
    Object[] usual = {
      "assign",
      "-n",
      SAMPLE.resolve("town.osm"),
      "-r",
      SAMPLE.resolve("town.points.csv"),
      "-o",
      output()
    };
    return metis(ObjectArrays.concat(usual, flags, Object.class));
  }
}
