package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.Run.metis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.generate.DemandGenerator;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;

class DemandCommandTest {
  @TempDir Path folder;
  private Path net;
  private Path out;

  @BeforeEach
  void writeNetwork() throws IOException {
    net = Diamond.write(folder);
    out = folder.resolve("trips.xml");
  }

  @Test
  void writesTheGeneratorsTrips() throws IOException {
    Run run =
        metis(
            "demand", "-n", net, "--trips", 50, "-o", out, "--seed", 4, "-b", 600, "-e", 900,
            "--tile", 400, "--decay", 200);

    assertThat(run.exitCode()).as(run.err()).isZero();
    RoadGraph graph = NetworkFiles.read(net);
    DemandGenerator generator =
        DemandGenerator.defaults()
            .withPeriodSeconds(600, 900)
            .withTileMetres(400)
            .withDecayMetres(200);
    assertThat(DemandFiles.read(out, graph).trips())
        .isEqualTo(generator.generate(graph, 50, 4).trips());
  }

  @Test
  void followsAMatrixAndSaysWhatItLeftOut() throws IOException {
    Path matrix =
        Files.writeString(
            folder.resolve("od.csv"), "from_node,to_node,count\nB,D,30\nB,nowhere,2\n");

    Run run = metis("demand", "-n", net, "--trips", 100, "-o", out, "--od", matrix, "-b", 7200);

    assertThat(run.err()).contains("2 of the matrix's 32 trips");
    List<Trip> trips = DemandFiles.read(out, NetworkFiles.read(net)).trips();
    assertThat(trips).hasSize(100).allMatch(trip -> trip.destination().equals(Place.edge("DA")));
    assertThat(trips.stream().map(Trip::origin).distinct()).hasSize(4);
    assertThat(trips)
        .allMatch(trip -> trip.departureSeconds() >= 7200 && trip.departureSeconds() < 10_800);
  }

  @ParameterizedTest
  @CsvSource({
    "--trips=-1, -1",
    "--trips=2000000000, 2000000000",
    "--trips=5 --tile=0, 0.0",
    "--trips=5 --decay=-3, -3.0"
  })
  void refusesAValueOutOfRange(String flags, String value) {
    Run run =
        metis(
            Stream.concat(Stream.of("demand", "-n", net, "-o", out), Stream.of(flags.split(" ")))
                .toArray());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("but was " + value);
    assertThat(out).doesNotExist();
  }

  @Test
  void neverOverwritesItsInput() throws IOException {
    String before = Files.readString(net);

    assertThat(metis("demand", "-n", net, "--trips", 5, "-o", net).exitCode()).isNotZero();

    assertThat(net).hasContent(before);
  }
}
