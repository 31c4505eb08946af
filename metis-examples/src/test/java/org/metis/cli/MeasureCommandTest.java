package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.cli.Run.metis;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    JsonObject json = JsonParser.parseString(run.out()).getAsJsonObject();
    assertThat(json.get("trips").getAsString()).isEqualTo("2");
    assertThat(json.get("roadCoverage").getAsDouble()).isEqualTo(100);
    assertThat(json.get("redundancy").getAsDouble()).isEqualTo(8 / 5.0);
    assertThat(json.get("timeRedundancy").getAsDouble()).isEqualTo(8 / 5.0);
    assertThat(json.get("freeFlowSeconds").getAsDouble()).isEqualTo(2797);
    assertThat(json.get("bprSeconds").getAsDouble())
        .isCloseTo(
            2797 + 0.15 * (2396 * Math.pow(4 / 950.0, 4) + 401 * Math.pow(1 / 950.0, 4)),
            within(1e-10));
  }

  @Test
  void detoursAreAgainstTheFastestRouteBetweenTheSameEdges() {
    JsonObject json =
        JsonParser.parseString(metis("measure", "-n", net, "-r", routes, "--json").out())
            .getAsJsonObject();

    // Both go round from DA to DA, which alone takes 599 s.
    assertThat(json.get("meanDetour").getAsDouble()).isCloseTo(1398.5 / 599, within(1e-12));
    assertThat(json.get("detour95").getAsDouble()).isEqualTo(1399.0 / 599);
    assertThat(json.get("worstDetour").getAsDouble()).isEqualTo(1399.0 / 599);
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
