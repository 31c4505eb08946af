package org.metis.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.io.internal.XmlElement;
import org.metis.testing.RealData;

/** Runs the real SUMO on a grid of three by three junctions, A0 to C2. */
class SumoTest {
  private static final String CAR =
      "<vehicle id='v' depart='0' %s><route edges='A0B0 B0C0 C0C1'/></vehicle>";

  @TempDir static Path shared;
  private static Path network;
  private static Sumo sumo;
  @TempDir Path folder;

  @BeforeAll
  static void generateNetwork() throws Exception {
    RealData.program("sumo");
    network = shared.resolve("a, b.net.xml");
    run("netgenerate", "--grid", "--grid.number=3", "-o", shared.resolve("n.xml").toString());
    Files.copy(shared.resolve("n.xml"), network);
    sumo = Sumo.find();
  }

  @Test
  void agreesWithSumoCalledByHand() throws Exception {
    String flow = "<flow id='f' begin='0' end='20' number='30' from='A0B0' to='C1C2' %s/>";
    // These are the defaults of SUMO 1.15, and we must give its result on every version.
    Path routes =
        routes(
            "<vType id='DEFAULT_VEHTYPE' emissionClass='HBEFA3/PC_G_EU4'/>"
                + flow.formatted("departLane='first' departSpeed='0'"));
    Path infos = folder.resolve("infos.xml");
    run(
        "sumo",
        "--net-file=" + shared.resolve("n.xml"),
        "--route-files=" + routes,
        "--xml-validation=never",
        "--time-to-impatience=30",
        "--device.emissions.probability=1",
        "--tripinfo-output=" + infos);
    String byHand = Files.readString(infos);
    List<Double> shares = new ArrayList<>();

    SimulationResult result = sumo.withProgress(shares::add).simulate(scenario(flow.formatted("")));

    assertThat(result.vehicles()).isEqualTo(30);
    assertThat(result.unfinished()).isZero();
    assertThat(sum(byHand, "departDelay")).isPositive();
    assertThat(result.meanSeconds())
        .isCloseTo((sum(byHand, "duration") + sum(byHand, "departDelay")) / 30, within(1e-9));
    assertThat(result.co2Tonnes()).isCloseTo(sum(byHand, "CO2_abs") / 1e9, within(1e-12));
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @Test
  void theUsersOwnDefaultsAreNotPinnedOver() {
    var vehicle = new XmlElement(network, 1, "trip", List.of("departLane", "1"), List.of(), "");

    assertThat(PinnedDefaults.vehicle(vehicle, List.of()).attributes())
        .containsExactly("departLane", "1", "departSpeed", "0");
    assertThat(PinnedDefaults.vehicle(vehicle, List.of("--default.departspeed=max")))
        .isEqualTo(vehicle);
  }

  @Test
  void aTrainEmitsAsOnTheOlderVersion() {
    var type = new XmlElement(network, 1, "vType", List.of("vClass", "rail"), List.of(), "");

    assertThat(PinnedDefaults.type(type).attribute("emissionClass")).isEqualTo("HBEFA3/HDV_D_EU0");
  }

  @Test
  void countsVehiclesThatStillDriveOrWait() throws IOException {
    var crowd = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      crowd.append(CAR.formatted("").replace("'v'", "'v" + i + "'"));
    }

    SimulationResult result = sumo.simulate(scenario(crowd.toString()).withEndSeconds(10));

    assertThat(result.vehicles()).isEqualTo(20);
    assertThat(result.unfinished()).isEqualTo(20);
    assertThat(result.meanSeconds()).isEqualTo(10);
  }

  @Test
  void runsOnPastLateDepartures() throws IOException {
    SimulationResult result =
        sumo.simulate(scenario(CAR.formatted("").replace("'0'", "'8:00:00'")));

    assertThat(result.vehicles()).isEqualTo(1);
    assertThat(result.unfinished()).isZero();
  }

  @Test
  void keepsAnEmissionClassThatTheUserSet() throws IOException {
    String electric = "<vType id='%s' emissionClass='Zero'/>";

    assertThat(co2(CAR.formatted(""))).isPositive();
    assertThat(co2(electric.formatted("e") + CAR.formatted("type='e'"))).isZero();
    assertThat(co2(electric.formatted("DEFAULT_VEHTYPE") + CAR.formatted(""))).isZero();
  }

  @Test
  void leavesTheScenariosFolderAsItWas() throws IOException {
    write("types.xml", "<additional><vType id='slow' maxSpeed='5'/></additional>");
    Path additional =
        write(
            "more.xml",
            """
            <additional>
              <include href="types.xml"/>
              <e1Detector id="d" lane="A0B0_0" pos="9" freq="60" file="counts.xml"/>
              <edgeData id="e" file="absent/edges.xml"/>
            </additional>
            """);
    // duarouter repeats such a type in its routes.
    Scenario scenario =
        scenario("<vType id='slow' maxSpeed='5'/>" + CAR.formatted("type='slow'"))
            .withAdditionalFiles(List.of(additional));

    assertThat(sumo.simulate(scenario).meanSeconds()).isGreaterThan(55);
    assertThat(folder.toFile().list()).containsOnly("types.xml", "more.xml", "routes.xml");
    assertThat(scenario.inputFiles())
        .containsExactly(
            network, additional, folder.resolve("types.xml"), folder.resolve("routes.xml"));
  }

  @Test
  void anOptionTakesThePlaceOfThePapersSetting() throws IOException {
    Scenario brief = scenario(CAR.formatted("")).withMoreOptions(List.of("--end", "5"));

    assertThat(sumo.simulate(brief).unfinished()).isEqualTo(1);
  }

  @Test
  void passesOnSumosReason() {
    assertThatIOException()
        .isThrownBy(() -> sumo.simulate(scenario(CAR.formatted("").replace("B0C0", "nowhere"))))
        .withMessageStartingWith("sumo failed with exit code 1: ")
        .withMessageContaining("nowhere")
        .withMessageNotContaining("\n");
    assertThatIOException()
        .isThrownBy(() -> sumo.simulate(scenario("")))
        .withMessageStartingWith("no vehicle departs");
  }

  @Test
  void sumosRoutersGiveRoutesById() throws IOException {
    Scenario trips =
        scenario(
            """
            <vType id="own" maxSpeed="9"/>
            <trip id="a" type="own" depart="0" from="A0B0" to="C0C1"/>
            <trip id="bus" line="7" depart="9" from="A0B0" to="B0C0"/>
            """);
    var expected = Map.of("a", List.of("A0B0", "B0C0", "C0C1"), "bus", List.of("A0B0", "B0C0"));

    assertThat(sumo.duarouter(trips)).isEqualTo(expected);
    assertThat(sumo.duaIterate(trips, 2)).isEqualTo(expected);
  }

  private double co2(String content) throws IOException {
    return sumo.simulate(scenario(content)).co2Tonnes();
  }

  private Scenario scenario(String content) throws IOException {
    return Scenario.of(network, List.of(routes(content)));
  }

  private Path routes(String content) throws IOException {
    return write("routes.xml", "<routes>" + content + "</routes>");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double sum(String xml, String attribute) {
    return Pattern.compile(" " + attribute + "=\"([^\"]+)\"")
        .matcher(xml)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .sum();
  }

  private static void run(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(printed).isZero();
  }
}
