package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.cli.Run.metis;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.json.JsonValue;
import org.metis.testing.RealData;

class PlanningCommandsTest {
  /** From 1 to 2 directly in 10 minutes and a toll of 3, or by 3 in 20. A vehicle adds a minute. */
  private static final String NETWORK =
      """
      <NUMBER OF ZONES> 2
      <NUMBER OF LINKS> 3
      <END OF METADATA>
      ~ from to capacity length (km) time b power speed toll type ;
      1 2 10 5 10 1 1 0 3 1 ;
      1 3 20 9 20 1 1 0 0 1 ;
      3 2 1 0 0 0 1 0 0 1 ;
      """;

  @TempDir Path folder;
  private Path net;
  private Path trips;
  private Path out;

  @BeforeEach
  void writeFiles() throws IOException {
    net = Files.writeString(folder.resolve("two_net.tntp"), NETWORK);
    trips = demand("Origin 1\n2 : 30;");
    out = folder.resolve("out.csv");
  }

  @Test
  void solvesFractionalDemandWithTollsAndSkimsIt() throws IOException {
    Path skim = folder.resolve("skim.csv");

    Run run =
        metis(
            "equilibrium",
            "-n",
            net,
            "-r",
            demand("Origin 1\n2 : 20.5;"),
            "-o",
            out,
            "--minutes-per-toll",
            1,
            "--skim",
            skim,
            "--json");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("Round 1: relative gap");
    assertThat(JsonValue.parse(run.out()).get("vehicles").number()).isEqualTo(20.5);
    assertThat(Files.readAllLines(out)).contains("1_2,1,2,13.75,1.375,600,1425,1605");
    assertThat(Files.readAllLines(skim)).anyMatch(row -> row.matches("1,2,.*,1605"));
  }

  @Test
  void saysWhichCellsHaveNoRoute() throws IOException {
    Run run = metis("equilibrium", "-n", net, "-r", demand("Origin 2\n1 : 0.25;"));

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).contains("0.25 vehicles", "'2_1'");
  }

  @Test
  void measuresTheGapOfAnyRoutes() {
    metis("assign", "-n", net, "-r", trips, "-o", out, "--strategy", "aon");
    assertThat(measure().get("relativeGap").number()).isEqualTo(0.5);
    assertThat(measure("--gap-between", "edges").get("relativeGap").number()).isZero();

    metis("assign", "-n", net, "-r", trips, "-o", out, "--strategy", "equilibrium");
    assertThat(measure().get("relativeGap").number()).isZero();
    assertThat(measure("--minutes-per-toll", "1").get("relativeGap").number())
        .isCloseTo(60 / 960.0, within(1e-12));
  }

  @Test
  void listsWhoUsesARoad() throws IOException {
    metis("assign", "-n", net, "-r", trips, "-o", out, "--strategy", "equilibrium");
    Path loads = folder.resolve("loads.csv");
    Path users = folder.resolve("users.csv");

    JsonValue through =
        measure("--through", "3_2", "--edges", "" + loads, "--through-trips", "" + users)
            .get("through");

    assertThat(through.get("trips").items()).hasSize(10);
    assertThat(through.get("loads").keys()).containsExactly("1_3", "3_2");
    assertThat(loads).hasContent("edge,from_node,to_node,volume,share\n1_3,1,3,10,1\n3_2,3,2,10,1");
    assertThat(Files.readAllLines(users)).hasSize(11);
    assertThat(metis("measure", "-n", net, "-r", out, "--through", "1_2").out())
        .contains("Trips through 1_2: 20", "100.0 % of its traffic");
    assertThat(metis("measure", "-n", net, "-r", out, "--through", "9").err())
        .contains("no edge '9'");
  }

  @Test
  void skimsAtFreeFlowAndUnderRoutes() throws IOException {
    Path skim = folder.resolve("skim.csv");

    Run run = metis("skim", "-n", net, "-o", skim);

    assertThat(run.err()).contains("no route, blank in a table and infinite in OMX: 1");
    assertThat(Files.readString(skim))
        .matches(
            "from_zone,to_zone,time_s,distance_m,co2_g,cost_s\n1,1,0,0,0,0\n1,2,600,5000,[.\\d]+,600\n2,1,,,,\n2,2,0,0,0,0\n");

    metis("assign", "-n", net, "-r", trips, "-o", out, "--strategy", "aon");
    metis("skim", "-n", net, "-r", out, "-o", skim);
    assertThat(Files.readString(skim)).contains("1,2,1200,9000,");
    assertThat(metis("skim", "-n", net, "-r", out, "-o", skim, "--times", "model").exitCode())
        .isZero();
    assertThat(metis("skim", "-n", Diamond.write(folder), "-o", skim).err()).contains("--zones");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SiouxFalls", "Anaheim"})
  void reachesThePublishedFlows(String city) throws IOException {
    String stem = RealData.file("tntp/" + city).toString();

    metis(
        "equilibrium",
        "-n",
        stem + "_net.tntp",
        "-r",
        stem + "_trips.tntp",
        "--gap",
        1e-10,
        "-o",
        out);

    Map<String, Double> ours = new HashMap<>();
    Files.readAllLines(out).stream()
        .skip(1)
        .map(row -> row.split(","))
        .forEach(cells -> ours.put(cells[0], Double.valueOf(cells[3])));
    List<String> published = Files.readAllLines(Path.of(stem + "_flow.tntp"));
    double total = 0;
    double error = 0;
    for (String row : published.subList(1, published.size())) {
      String[] cells = row.strip().split("\\s+", -1);
      total += Double.parseDouble(cells[2]);
      error += Math.abs(Double.parseDouble(cells[2]) - ours.get(cells[0] + "_" + cells[1]));
    }
    assertThat(error / total).isLessThan(1e-5);
  }

  @Test
  void reachesChicagosPublishedObjective() {
    String stem = RealData.file("tntp/ChicagoSketch").toString();

    Run run =
        metis(
            "equilibrium",
            "-n",
            stem + "_net.tntp",
            "-r",
            stem + "_trips.tntp.gz",
            "--gap",
            1e-10,
            "--minutes-per-mile",
            0.04,
            "--minutes-per-toll",
            0.02);

    assertThat(run.out()).contains("17,313,018.74 minutes");
  }

  private Path demand(String cells) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "trips", ".tntp"), cells);
  }

  private JsonValue measure(String... flags) {
    Object[] fixed = {"measure", "-n", net, "-r", out, "--json"};
    Run run = metis(ObjectArrays.concat(fixed, flags, Object.class));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return JsonValue.parse(run.out());
  }
}
