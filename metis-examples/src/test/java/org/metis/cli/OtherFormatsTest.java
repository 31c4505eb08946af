package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.Run.metis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.testing.RealData;

/** The commands on networks and demand that are not SUMO's. */
class OtherFormatsTest {
  @TempDir Path folder;

  static Stream<String> strategies() {
    return Strategies.load().all().stream().map(AssignmentStrategy::name);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void everyStrategyMakesAMapFromAnExtractAndATable(String strategy) throws IOException {
    Path city = RealData.file("osm/monaco.osm.gz");
    Path trips =
        Files.writeString(
            folder.resolve("trips.csv"),
            """
            id,depart,from_lon,from_lat,to_lon,to_lat
            a,7:30,7.4150,43.7300,7.4320,43.7460
            b,7:31,7.4320,43.7460,7.4200,43.7370
            """);
    Path map = folder.resolve("routes.geojson");

    Run run = metis("assign", "-n", city, "-r", trips, "-o", map, "--strategy", strategy);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out() + run.err()).contains("Moved 4 points");
    assertThat(Files.readAllLines(map)).filteredOn(line -> line.contains("LineString")).hasSize(2);
  }

  /** SUMO has no route of no edges, so in its format the two trips that stay drive the one edge. */
  @ParameterizedTest
  @CsvSource({"routes.csv, 10", "routes.xml, 12"})
  void measureReadsBackTripsThatStayInTheirZone(String name, int volume) throws IOException {
    Path network = Files.writeString(folder.resolve("a_net.tntp"), "1 2 10 1 1 0.15 4\n");
    Path trips = Files.writeString(folder.resolve("a_trips.tntp"), "Origin 1\n1 : 2; 2 : 10;\n");
    Path routes = folder.resolve(name);
    Path loads = folder.resolve("loads.csv");

    Run assign = metis("assign", "-n", network, "-r", trips, "-o", routes);
    Run measure = metis("measure", "-n", network, "-r", routes, "--edges", loads);

    assertThat(assign.exitCode() + measure.exitCode()).as(assign.err() + measure.err()).isZero();
    assertThat(Files.readAllLines(loads).get(1)).startsWith("1_2,1,2,1000,1,10," + volume + ",");
  }
}
