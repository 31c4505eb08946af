package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.cli.Run.metis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.baselines.AlternativeRouting;
import org.metis.baselines.MostDiverse;
import org.metis.baselines.PathPenalisation;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.json.JsonValue;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.routing.TripSearch;
import org.metis.testing.RealData;

/** The strategies and measures against the output of the paper's authors' code on Baltimore. */
class StrategiesOnRealCitiesTest {
  private static final String NET = "cities/baltimore.net.xml.gz";
  private static final String TRIPS = "expected/baltimore-1000.trips.xml";

  @Test
  void kmdAndPpFindTheExpectedAlternatives() throws IOException {
    RoadGraph graph = NetworkFiles.read(RealData.file(NET));
    List<Trip> trips = DemandFiles.read(RealData.file(TRIPS), graph).trips().subList(0, 100);
    Router router = Router.on(graph);
    List<String> found = new ArrayList<>();

    for (AlternativeRouting generator :
        List.of(new MostDiverse(3, 0.3), new PathPenalisation(3, 0.2))) {
      for (Trip trip : trips) {
        TripSearch search = router.search(trip, EdgeWeights.freeFlow(graph)).orElseThrow();
        for (Route route : generator.alternatives(search, new SplittableRandom(0))) {
          found.add(
              String.format(
                  Locale.ROOT,
                  "%s\t%s\t%.6f\t%s",
                  generator.name(),
                  trip.id(),
                  route.freeFlowSeconds(),
                  route));
        }
      }
    }

    assertThat(found).containsExactlyElementsOf(rows("expected/baltimore-alternatives.tsv"));
  }

  @Test
  void theExpectedRoutesHaveTheExpectedMeasures(@TempDir Path folder) throws IOException {
    Map<String, Double> departures =
        DemandFiles.read(RealData.file(TRIPS), NetworkFiles.read(RealData.file(NET)))
            .trips()
            .stream()
            .collect(Collectors.toMap(Trip::id, Trip::departureSeconds));
    var table = new StringBuilder("id,depart,edges\n");
    for (String row : rows("expected/baltimore-metis.tsv")) {
      String[] cells = row.split("\t");
      table.append("%s,%s,%s\n".formatted(cells[0], departures.get(cells[0]), cells[1]));
    }

    JsonValue json = measure(Files.writeString(folder.resolve("routes.csv"), table));

    assertThat(json.get("trips").number()).isEqualTo(1000);
    assertThat(json.get("roadCoverage").number()).isCloseTo(78.643568437, within(1e-9));
    assertThat(json.get("redundancy").number()).isCloseTo(8.515098082, within(1e-9));
    assertThat(json.get("timeRedundancy").number()).isCloseTo(3.185171022, within(1e-9));
  }

  @Test
  void allOrNothingTakesTheExpectedTime(@TempDir Path folder) {
    Path routes = folder.resolve("aon.rou.xml");
    metis(
        "assign",
        "--strategy",
        "aon",
        "-n",
        RealData.file(NET),
        "-r",
        RealData.file(TRIPS),
        "-o",
        routes);

    JsonValue json = measure(routes);

    assertThat(json.get("freeFlowSeconds").number()).isCloseTo(183_886.884, within(1e-3));
    assertThat(json.get("worstDetour").number()).isOne();
  }

  private static JsonValue measure(Path routes) {
    Run run = metis("measure", "--json", "-n", RealData.file(NET), "-r", routes);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return JsonValue.parse(run.out());
  }

  private static List<String> rows(String name) throws IOException {
    return Files.readAllLines(RealData.file(name)).stream().skip(1).toList();
  }
}
