package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.cli.Run.metis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.json.JsonValue;

class MeasureCommandTest {
  private static final String ROUTES =
      """
      <routes>
        <route id="north" edges="DA AB BD DA"/>
        <vehicle id="a" depart="0" route="north"/>
        <vehicle id="b" depart="30"><route edges="DA AC CD DA"/></vehicle>
        %s
      </routes>
      """;

  @TempDir Path folder;
  private Path net;
  private Path routes;

  @BeforeEach
  void writeFiles() throws IOException {
    net = Diamond.write(folder);
    routes = Files.writeString(folder.resolve("routes.xml"), ROUTES.formatted(""));
  }

  @Test
  void measuresAnyonesRoutes() {
    Run run = metis("measure", "-n", net, "-r", routes, "--json");

    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonValue json = JsonValue.parse(run.out());
    assertThat(json.get("trips").number()).isEqualTo(2);
    assertThat(json.get("roadCoverage").number()).isEqualTo(100);
    assertThat(json.get("redundancy").number()).isEqualTo(8 / 5.0);
    assertThat(json.get("timeRedundancy").number()).isEqualTo(8 / 5.0);
    assertThat(json.get("freeFlowSeconds").number()).isEqualTo(2797);
    assertThat(json.get("bprSeconds").number())
        .isCloseTo(
            2797 + 0.15 * (2396 * Math.pow(4 / 950.0, 4) + 401 * Math.pow(1 / 950.0, 4)),
            within(1e-10));
  }

  @Test
  void detoursAreAgainstTheFastestRouteBetweenTheSameEdges() {
    JsonValue json = JsonValue.parse(metis("measure", "-n", net, "-r", routes, "--json").out());

    // Both go round from DA to DA, which alone takes 599 s.
    assertThat(json.get("meanDetour").number()).isCloseTo(1398.5 / 599, within(1e-12));
    assertThat(json.get("detour95").number()).isEqualTo(1399.0 / 599);
    assertThat(json.get("worstDetour").number()).isEqualTo(1399.0 / 599);
    assertThat(metis("measure", "-n", net, "-r", routes).out())
        .contains("100.00 %", "2,797 s", "worst 2.336");
  }

  @Test
  void writesEachEdgesLoad() throws IOException {
    Path edges = folder.resolve("edges.csv");

    assertThat(metis("measure", "-n", net, "-r", routes, "--edges", edges).exitCode()).isZero();

    assertThat(Files.readAllLines(edges))
        .hasSize(6)
        .anyMatch(row -> row.matches("DA,.*,4,0.004211,.*,1,1"));
  }

  @Test
  void saysWhichRoutesItCouldNotMeasure() throws IOException {
    Files.writeString(
        routes, ROUTES.formatted("<vehicle id='gap' depart='40'><route edges='AB CD'/></vehicle>"));

    Run run = metis("measure", "-n", net, "-r", routes, "--json");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err())
        .containsSubsequence(
            "Given a route that it cannot drive: 1", "trip 'gap'", "leave them out");
    assertThat(run.out()).contains("\"trips\":2", "\"unroutable\":1");
    assertThat(metis("measure", "-n", net, "-r", routes, "--ignore-errors").exitCode()).isZero();
  }

  @Test
  void neverOverwritesItsInput() throws IOException {
    String table = "id,depart,edges\na,0,AB BD\n";
    Path input = Files.writeString(folder.resolve("routes.csv"), table);

    assertThat(metis("measure", "-n", net, "-r", input, "--edges", input).exitCode()).isNotZero();

    assertThat(input).hasContent(table);
  }
}
