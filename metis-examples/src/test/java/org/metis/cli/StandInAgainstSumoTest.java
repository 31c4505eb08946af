package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.Stats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.demand.Demand;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.RouteFiles;
import org.metis.io.file.DuarouterOption;
import org.metis.testing.RealData;
import org.w3c.dom.Element;

/** Holds the stand-in against the installed duarouter, sumo and scripts, of whatever version. */
class StandInAgainstSumoTest extends Kite {
  private static final String CROSSING_FLOWS =
      """
      <flow id='a' end='900' period='47' from='WX' to='XE'/>
      <flow id='b' end='900' period='47' from='NX' to='XS'/>
      """;

  private Path network = TownFiles.NETWORK;

  @Override
  Path network() {
    return network;
  }

  @Test
  void theTableHasEveryOptionOfTheInstalledDuarouter() throws Exception {
    // Its template is not always well-formed XML.
    String template = sumoProgram("duarouter", "--save-template", "stdout").out();
    var rows =
        Pattern.compile("<(\\S+) value=\"(.*?)\"(?: synonymes=\"(.*?)\")?").matcher(template);
    List<String> names = new ArrayList<>();
    boolean isTablesVersion = template.contains("duarouter 1.27");
    while (rows.find()) {
      DuarouterOption option = DuarouterOption.named(rows.group(1)).orElseThrow();
      names.add(option.name());
      if (rows.group(3) != null) {
        assertThat(option.names()).contains(rows.group(3).split(" "));
      }
      if (isTablesVersion && !rows.group(2).isEmpty()) {
        assertThat(option.defaultText()).as(option.name()).isEqualTo(rows.group(2));
      }
    }
    assertThat(names).hasSizeGreaterThan(100);
    if (isTablesVersion) {
      assertThat(DuarouterOption.all()).map(DuarouterOption::name).isEqualTo(names);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("metis.scenarios", 4));
  }

  /** Even seeds charge for junctions as duarouter does. Odd ones tell it not to, as plain aon. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aDrawnScenarioGivesDuaroutersVehiclesAtTheSameCost(int seed) throws Exception {
    var drawn = new DrawnScenario(seed);
    buildNetwork(drawn.nodes(), drawn.edges());
    String additional =
        write("zones.xml", drawn.zones()) + "," + write("closures.xml", drawn.closures());
    Path weights = write("weights.xml", drawn.weights());
    Path demand = write("demand.xml", drawn.demand());
    List<Object> theirs =
        new ArrayList<>(List.of("-n", network, "-a", additional, "--write-costs"));
    theirs.addAll(List.of("--unsorted-input", "--no-internal-links=" + (seed % 2 == 1), "-w"));
    boolean readsRerouters = !sumoProgram("duarouter", "--version").out().contains(" 1.1");
    theirs.add(weights + (readsRerouters ? "" : "," + write("w.xml", drawn.closuresAsWeights())));

    String mode = seed % 2 == 0 ? "--as-duarouter" : "--verbose";
    Run run = onNetwork("-r", demand, "-o", output(), "-a", additional, "-w", weights, mode);

    assertThat(run.exitCode()).as(run.err()).isZero();
    Map<String, Double> best = costs(theirs, "-r", demand);
    Map<String, Double> ours = costs(theirs, "-r", output(), "--skip-new-routes");
    assertThat(ours.keySet()).hasSizeGreaterThan(50).isEqualTo(best.keySet());
    ours.forEach(
        (id, cost) -> assertThat(cost).as(id).isCloseTo(best.get(id), withinPercentage(1)));
    assertThat(drive("-a", additional)).hasSameSizeAs(ours.keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gawron", "logit"})
  void routeChoiceGivesDuaroutersProbabilities(String method) throws Exception {
    Path demand =
        demand(
            """
            <vehicle id='v' depart='0'><routeDistribution last='0'>
              <route cost='100' probability='0.7' edges='AD DG GH HE EF FC'/>
              <route cost='300' probability='0.3' edges='AD DG GH HI IF FC'/>
            </routeDistribution></vehicle>
            """);
    Object[] flags = {
      "--route-choice-method", method, "--gawron.beta=0.3", "--gawron.a=0.7", "-r", demand, "-o"
    };
    sumoProgram("duarouter", join(flags, "theirs.xml", "-n", network));
    onNetwork(join(flags, output(), "--as-duarouter"));

    for (String attribute : List.of("cost", "probability")) {
      List<String> theirs = attributes(folder.resolve("theirs.alt.xml"), "route", attribute);
      List<String> ours = attributes(folder.resolve("out.rou.alt.xml"), "route", attribute);
      assertThat(ours).hasSize(3);
      for (int i = 0; i < 3; i++) {
        assertThat(Double.valueOf(ours.get(i)))
            .isCloseTo(Double.valueOf(theirs.get(i)), within(1e-3));
      }
    }
  }

  @Test
  void sumoDrivesKeptAndTriggeredFlowsInheritedTypesAndPoints() throws Exception {
    Path types = folder.resolve("types.xml");
    String demand =
        """
        <vType id='small' length='4'/><vType id='large' refId='small' length='6'/>
        <vTypeDistribution id='fleet'><vType refId='small'/><vType refId='large'/></vTypeDistribution>
        <flow id='f' type='fleet' end='40' number='20' from='AD' to='HI'/>
        <trip id='point' depart='1' fromXY='100,0' toXY='300,400'><stop x='0' y='300' duration='3'/></trip>
        <flow id='shuttle' begin='triggered' number='1' period='10' from='AD' to='EF' line='L'/>
        <person id='rider' depart='5'><ride from='AD' to='EF' lines='L'/></person>
        """;
    assign(demand, "--keep-flows", "--weights.random-factor", 9, "--vtype-output", types);

    assertThat(written("routeDistribution", "last")).hasSize(1);
    assertThat(drive("-a", types)).hasSize(22);
    assertThat(attributes(folder.resolve("arrived.xml"), "ride", "vehicle"))
        .containsExactly("shuttle.0");
  }

  @Test
  void aNemaSignalsRingsRunSideBySide() throws Exception {
    var nodeElements = new StringBuilder("<nodes><node id='X' x='0' y='0' type='traffic_light'/>");
    var edgeElements = new StringBuilder("<edges>");
    for (String arm : List.of("N 0 300", "S 0 -300", "W -300 0", "E 300 0")) {
      Object[] parts = arm.split(" ");
      nodeElements.append("<node id='%s' x='%s' y='%s'/>".formatted(parts));
      edgeElements.append(
          "<edge id='%1$sX' from='%1$s' to='X' numLanes='2'/><edge id='X%1$s' from='X' to='%1$s' numLanes='2'/>"
              .formatted(parts));
    }
    buildNetwork(
        nodeElements + "</nodes>", edgeElements + "</edges>", "--tls.default-type", "NEMA");
    RoadGraph graph = NetworkFiles.read(network);
    Demand demand = DemandFiles.read(demand(CROSSING_FLOWS), graph);
    assign(CROSSING_FLOWS);

    double predicted =
        Stats.meanOf(
            new Forecast()
                .assign(graph, demand).routed().stream()
                    .map(routed -> routed.arrivalSeconds() - routed.trip().departureSeconds())
                    .toList());
    double driven =
        Stats.meanOf(
            drive().stream().map(trip -> Double.valueOf(trip.getAttribute("duration"))).toList());
    assertThat(predicted).isBetween(driven / 1.5, driven * 1.5);
  }

  @Test
  void randomTripsValidatesAndDuaIterateIteratesThroughUs() throws Exception {
    script("randomTrips.py", "-o", "city.trips.xml", "-e", 20, "--seed", 1, "--validate");
    List<String> valid = attributes(folder.resolve("city.trips.xml"), "trip", "id");
    sumoProgram("duarouter", "-n", network, "-r", "city.trips.xml", "-o", "checked.xml");

    script(
        "assign/duaIterate.py", "-t", "city.trips.xml", "-l", 2, "sumo--xml-validation", "never");

    Path last = folder.resolve("001/city_001.rou.xml");
    Path routes = Files.exists(last) ? last : last.resolveSibling("city_001.rou.xml.gz");
    assertThat(valid).hasSizeGreaterThan(10);
    assertThat(RouteFiles.read(routes, NetworkFiles.read(network)).routed())
        .map(routed -> routed.trip().id())
        .isEqualTo(valid);
    Run theirs = sumoProgram("duarouter", "-c", "000/iteration_000_city.duarcfg");
    assertThat(theirs.err()).doesNotContain("Error");
  }

  private void script(String name, Object... arguments) throws Exception {
    Path home = Path.of(System.getenv().getOrDefault("SUMO_HOME", "/usr/share/sumo"));
    Assumptions.assumeTrue(Files.exists(home.resolve("tools/" + name)), "needs SUMO's tools");
    String call =
        Child.metis("256m", "assign", "--as-duarouter", "--strategy", "aon").stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    Path standIn = write("router", "#!/bin/sh\nexec " + call + " \"$@\"\n");
    standIn.toFile().setExecutable(true);
    Object[] start = {
      "env",
      "DUAROUTER_BINARY=" + standIn,
      "SUMO_HOME=" + home,
      RealData.program("python3"),
      "-B",
      home.resolve("tools/" + name),
      "-n",
      network
    };
    Run run = Child.run(folder, List.of(join(start, arguments)));
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  private void buildNetwork(String nodeFile, String edgeFile, Object... more) throws Exception {
    network = folder.resolve("built.net.xml");
    Object[] files = {
      "-n", write("n.xml", nodeFile), "-e", write("e.xml", edgeFile), "-o", network
    };
    sumoProgram("netconvert", join(join(files, more), "--no-turnarounds"));
  }

  /** Returns duarouter's cost for each vehicle, which is known by its id, departure and type. */
  private Map<String, Double> costs(List<Object> flags, Object... more) throws Exception {
    sumoProgram("duarouter", join(join(flags.toArray(), more), "-o", "costs.xml"));
    Map<String, Double> costs = new TreeMap<>();
    for (Element vehicle : elements(folder.resolve("costs.xml"), "vehicle")) {
      Element route = (Element) vehicle.getElementsByTagName("route").item(0);
      costs.put(
          Stream.of("id", "depart", "type").map(vehicle::getAttribute).toList().toString(),
          Double.valueOf(route.getAttribute("cost")));
    }
    return costs;
  }

  private List<Element> drive(Object... more) throws Exception {
    Object[] flags = {
      "-n", network, "-r", output(), "--tripinfo-output", "arrived.xml", "-e", 9000
    };
    sumoProgram("sumo", join(flags, more));
    return elements(folder.resolve("arrived.xml"), "tripinfo");
  }

  private Run sumoProgram(String name, Object... arguments) throws Exception {
    Object[] program = {RealData.program(name), "-X", "never"};
    Run run = Child.run(folder, List.of(join(program, arguments)));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private static Object[] join(Object[] first, Object... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray();
  }
}
