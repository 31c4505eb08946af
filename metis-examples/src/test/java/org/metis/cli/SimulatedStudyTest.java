package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.io.simulation.Sumo;
import org.metis.json.JsonValue;
import org.metis.testing.RealData;

/** The commands that start the real SUMO, on a small grid. */
class SimulatedStudyTest {
  @TempDir Path folder;
  private Path scenario;

  @BeforeEach
  void writeScenario() throws Exception {
    String netgenerate = RealData.program("netgenerate").toString();
    Process process =
        new ProcessBuilder(netgenerate, "--grid", "--grid.number=3", "-o", "grid.net.xml")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(process.waitFor()).isZero();
    write("types.xml", "<additional><vType id='van' vClass='delivery' sigma='0.9'/></additional>");
    write("more.xml", "<additional><include href='types.xml'/></additional>");
    write(
        "trips.xml",
        "<routes><flow id='f' type='van' begin='0' end='90' number='30' from='A0A1' to='B2C2'/>"
            + "</routes>");
    scenario =
        write(
            "grid.sumocfg",
            """
            <configuration>
              <net-file value="grid.net.xml"/>
              <route-files value="trips.xml"/>
              <additional-files value="more.xml"/>
            </configuration>
            """);
  }

  @Test
  void aStudysFirstRunIsWhatAssignAndSimulateGive() throws IOException {
    Path routes = folder.resolve("routes.xml");
    Run.metis("assign", "-c", scenario, "-o", routes);
    Run simulated = Run.metis("simulate", "-c", scenario, "-r", routes, "--json");
    JsonValue json = JsonValue.parse(simulated.out());

    Run run = compare("--strategies=metis,duarouter,due,reroute", "--set=due.rounds=2");

    assertThat(json.keys())
        .startsWith("vehicles", "unfinished", "co2Tonnes", "meanSeconds", "teleports");
    assertThat(run.exitCode()).as(run.err()).isZero();
    List<String> table = Files.readAllLines(folder.resolve("out/results.csv"));
    assertThat(table).hasSize(5);
    assertThat(Double.parseDouble(table.get(1).split(",")[4]))
        .isCloseTo(json.get("co2Tonnes").number(), withinPercentage(1e-5));
    assertThat(table.get(0)).contains(",estimatedCo2Tonnes,").endsWith(",sumoVersion");
    assertThat(table.get(1)).endsWith("," + Sumo.find().version());
    assertThat(run.out()).contains("CO2 t").doesNotContain("Est.");
    int trips = List.of(table.get(0).split(",")).indexOf("trips");
    assertThat(table.subList(1, 5)).allMatch(line -> line.split(",")[trips].equals("30"));
  }

  @Test
  void laterRunsSeedSumoAnewAndAnIncludedFileIsPartOfTheKey() throws IOException {
    compare("--strategies=aon", "--runs=2");

    String row = Files.readAllLines(folder.resolve("out/results.csv")).get(1);
    assertThat(Double.parseDouble(row.split(",")[5])).as("the deviation of CO2").isPositive();
    assertThat(compare("--strategies=aon", "--dry-run").err()).contains("1 stored");
    write("types.xml", Files.readString(folder.resolve("types.xml")).replace("0.9", "0.1"));
    assertThat(compare("--strategies=aon", "--dry-run").err()).contains("0 stored");
  }

  @Test
  void simulateTakesAnEndAndSumosOptionsButNoFlagForRouting() {
    assertThat(Run.metis("simulate", "-c", scenario, "-e", "10").out()).contains("Unfinished  4");
    assertThat(Run.metis("simulate", "-c", scenario, "--", "--scale", "2").out())
        .contains("Vehicles    60");
    assertThat(Run.metis("simulate", "-c", scenario, "--reroute").exitCode()).isEqualTo(2);
    assertThat(Run.metis("simulate", "--help").out()).doesNotContain("--reroute");
  }

  private Run compare(String flag, String other) {
    return Run.metis(
        "compare", "-c", scenario, "-o", folder.resolve("out"), "--simulate", flag, other);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
