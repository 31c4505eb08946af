package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metis.cli.Run.metis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.json.JsonValue;
import org.metis.testing.RealData;

class EstimateCommandTest {
  private static final Path NETWORK = RealData.root().resolve("sample/town.net.xml");
  private static final Path TRIPS = RealData.root().resolve("sample/town.trips.xml");

  @TempDir Path folder;

  @Test
  void anEstimateIsLabelledAndLiesNearSumosFigures() {
    RealData.program("sumo");
    Path routes = folder.resolve("routes.xml");
    metis("assign", "-n", NETWORK, "-r", TRIPS, "-o", routes);

    JsonValue estimated =
        JsonValue.parse(metis("estimate", "-n", NETWORK, "-r", routes, "--json").out());
    JsonValue simulated =
        JsonValue.parse(metis("simulate", "-n", NETWORK, "-r", routes, "--json").out());

    assertThat(estimated.get("estimated").isTrue()).isTrue();
    for (String key : List.of("vehicles", "unfinished", "co2Tonnes", "meanSeconds", "teleports")) {
      assertThat(estimated.get(key).number())
          .as(key)
          .isCloseTo(simulated.get(key).number(), withinPercentage(5));
    }
    assertThat(metis("estimate", "-n", NETWORK, "-r", routes).out())
        .startsWith("Estimated by the traffic model");
  }

  @Test
  void assignSetsItsEstimateBesideThatOfTheFastestRoutes() {
    Path routes = folder.resolve("routes.xml");

    String said = metis("assign", "-n", NETWORK, "-r", TRIPS, "-o", routes, "--estimate").out();

    double tonnes =
        JsonValue.parse(metis("estimate", "-n", NETWORK, "-r", routes, "--json").out())
            .get("co2Tonnes")
            .number();
    assertThat(said).contains("Fastest routes", "less CO2", "%.2f kg".formatted(1000 * tonnes));
  }

  @Test
  void bestPrintsItsTableAndWritesTheWinnersRoutes() {
    Path best = folder.resolve("best.csv");
    Path winner = folder.resolve("winner.csv");

    String said =
        metis(
                "assign",
                "-n",
                NETWORK,
                "-r",
                TRIPS,
                "-o",
                best,
                "--strategy",
                "best",
                "--candidate",
                "aon",
                "--candidate",
                "metis,p=0.025")
            .out();
    metis("assign", "-n", NETWORK, "-r", TRIPS, "-o", winner, "--set", "p=0.025");

    assertThat(said).containsPattern("aon .*\\d\\R").containsPattern("metis p=0.025 .* <- kept");
    assertThat(best).hasSameTextualContentAs(winner);
  }

  @ParameterizedTest
  @CsvSource({
    "metis, aon, goes with --strategy best",
    "best, 'aon,forecast', repeat the flag",
    "best, nonsense, nonsense"
  })
  void aWrongCandidateIsBadUsage(String strategy, String candidate, String message) {
    Run run =
        metis(
            "assign",
            "-n",
            NETWORK,
            "-r",
            TRIPS,
            "-o",
            folder.resolve("r.xml"),
            "--strategy",
            strategy,
            "--candidate",
            candidate);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aRouteThatCannotBeDrivenIsReported() throws IOException {
    Path routes =
        Files.writeString(
            folder.resolve("r.csv"), "id,depart,edges\ngood,0,A0A1\nbad,0,A0A1 A0A1\n");

    Run run = metis("estimate", "-n", NETWORK, "-r", routes, "--json");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(JsonValue.parse(run.out()).get("unroutable").number()).isEqualTo(1);
    assertThat(run.err()).contains("bad", "leaves them out");
  }

  @Test
  void onOpenStreetMapItSaysWhatItAssumed() {
    Path map = RealData.root().resolve("sample/town.osm");
    Path points = RealData.root().resolve("sample/town.points.csv");

    Run run = metis("assign", "-n", map, "-r", points, "-o", folder.resolve("r.csv"), "--estimate");

    assertThat(run.err()).contains("no way across the junction");
  }
}
