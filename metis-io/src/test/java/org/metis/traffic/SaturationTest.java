package org.metis.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.routing.EdgeWeights;
import org.metis.testing.RealData;

/** Overloads one junction of each kind, and counts what gets through in SUMO and in the model. */
class SaturationTest {
  private static final int FULL_SECONDS = 300;
  private static final int END_SECONDS = 2100;

  private static final String ARMS =
      """
      <node id="W" x="-300" y="0"/><node id="E" x="300" y="0"/>
      <node id="S" x="0" y="-300"/><node id="N" x="0" y="300"/>
      """;

  private static final String RING =
      """
      <node id="w" x="-20" y="0"/><node id="e" x="20" y="0"/>
      <node id="s" x="0" y="-20"/><node id="n" x="0" y="20"/>
      """;

  @TempDir Path folder;

  /**
   * A junction and its traffic.
   *
   * @param edges ids such as {@code WC}, from W to C, then perhaps the lanes and the priority
   * @param streams the routes, and each one's vehicles an hour; those that are counted have a star
   */
  record Site(String name, String nodes, String edges, String... streams) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Site> sites() {
    String crossroads = "WC CW EC CE SC CS NC CN";
    String ring = "Ww wW Ee eE Ss sS Nn nN ws:1:2 se:1:2 en:1:2 nw:1:2";
    String mainRoad = "WC:1:2 CW:1:2 EC:1:2 CE:1:2 SC CS NC CN";
    String[] allWays = {
      "*WC CE 900",
      "*WC CS 300",
      "*EC CW 900",
      "*EC CS 200",
      "*SC CN 900",
      "*NC CS 900",
      "*NC CE 200"
    };
    return List.of(
        new Site(
            "priority, across",
            centre("priority"),
            mainRoad,
            "WC CE 400",
            "EC CW 400",
            "*SC CN 1500"),
        new Site("priority, left", centre("priority"), mainRoad, "WC CE 700", "*EC CS 1500"),
        new Site("priority, right", centre("priority"), mainRoad, "WC CE 700", "*SC CE 1500"),
        new Site("stop sign", centre("priority_stop"), mainRoad, "WC CE 300", "*SC CN 1500"),
        new Site("right before left", centre("right_before_left"), crossroads, allWays),
        new Site("fixed signal", centre("traffic_light\" tlType=\"static"), crossroads, allWays),
        new Site(
            "actuated signal", centre("traffic_light\" tlType=\"actuated"), crossroads, allWays),
        new Site(
            "signal on two lanes",
            centre("traffic_light\" tlType=\"static"),
            "WC:2 CW:2 EC:2 CE:2 SC:2 CS:2 NC:2 CN:2",
            "*WC CE 1800",
            "*WC CN 200",
            "*EC CW 1500",
            "*EC CN 500",
            "*SC CN 2000"),
        new Site(
            "roundabout, quiet ring", ARMS + RING, ring, "Ww ws se eE 300", "*Ss se en nN 1800"),
        new Site(
            "roundabout, busy ring",
            ARMS + RING,
            ring,
            "Ww ws se eE 500",
            "Nn nw ws se eE 200",
            "Ee en nw ws sS 200",
            "*Ss se en nN 1800"),
        new Site(
            "merge",
            centre("priority").replace("x=\"0\" y=\"-300\"", "x=\"-300\" y=\"-60\""),
            "WC:1:2 SC CE:1:2",
            "*WC CE 1000",
            "*SC CE 1500"),
        new Site("lane drop", centre("priority"), "WC:2 CE", "*WC CE 3600"));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void theFlowAtSaturationIsWithinATenthOfSumos(Site site) throws Exception {
    writeNetwork(site);
    writeTraffic(site);

    long inSumo = countInSumo();
    long inModel = countInModel();

    System.out.printf("%s: %d an hour in SUMO, %d in the model%n", site, 2 * inSumo, 2 * inModel);
    assertThat(inSumo).as("saturated").isBetween(100L, (long) (0.9 * countedDemand(site)));
    assertThat(inModel).isCloseTo(inSumo, withinPercentage(10));
  }

  private static String centre(String type) {
    return ARMS + "<node id=\"C\" x=\"0\" y=\"0\" type=\"%s\"/>".formatted(type);
  }

  private void writeNetwork(Site site) throws Exception {
    var edges = new StringBuilder();
    for (String edge : site.edges.split(" ")) {
      String[] parts = (edge + ":1:1").split(":");
      edges.append(
          "<edge id=\"%s\" from=\"%s\" to=\"%s\" numLanes=\"%s\" priority=\"%s\" speed=\"13.89\"/>"
              .formatted(parts[0], edge.charAt(0), edge.charAt(1), parts[1], parts[2]));
    }
    if (site.edges.contains("ws")) {
      edges.append("<roundabout nodes=\"w s e n\" edges=\"ws se en nw\"/>");
    }
    Files.writeString(folder.resolve("nodes.xml"), "<nodes>" + site.nodes + "</nodes>");
    Files.writeString(folder.resolve("edges.xml"), "<edges>" + edges + "</edges>");
    run("netconvert", "-n nodes.xml -e edges.xml -o site.net.xml --no-turnarounds");
  }

  /** Departures are random but written out, so that both get the very same ones. */
  private void writeTraffic(Site site) throws IOException {
    var random = new SplittableRandom(1);
    var routes = new StringBuilder("<routes>");
    int vehicles = 0;
    for (int second = 0; second < END_SECONDS; second++) {
      for (String stream : site.streams) {
        if (random.nextDouble() * 3600 < perHour(stream)) {
          routes.append(
              """
              <vehicle id="%s%d" depart="%d" departLane="best" departSpeed="max">
                <route edges="%s"/>
              </vehicle>
              """
                  .formatted(
                      stream.startsWith("*") ? "counted" : "other",
                      vehicles++,
                      second,
                      stream.replaceAll("\\*| \\d+", "")));
        }
      }
    }
    Files.writeString(folder.resolve("site.rou.xml"), routes + "</routes>");
  }

  private long countInSumo() throws Exception {
    run(
        "sumo",
        "-n site.net.xml -r site.rou.xml --tripinfo-output trips.xml --no-step-log --end "
            + END_SECONDS
            + " --xml-validation.net never --xml-validation.routes never"
            + " --ignore-junction-blocker 20 --time-to-impatience 30 --time-to-teleport 120");
    return Pattern.compile("id=\"counted[^>]* arrival=\"(\\d+)")
        .matcher(Files.readString(folder.resolve("trips.xml")))
        .results()
        .filter(found -> Integer.parseInt(found.group(1)) >= FULL_SECONDS)
        .count();
  }

  private long countInModel() throws IOException {
    RoadGraph graph = NetworkFiles.read(folder.resolve("site.net.xml"));
    var demand = DemandFiles.read(folder.resolve("site.rou.xml"), graph);
    var assignment =
        Assignment.cheapest(graph, demand, RunSettings.defaults(), EdgeWeights.freeFlow(graph));
    return TrafficModel.run(assignment).trips().stream()
        .filter(one -> one.trip().id().startsWith("counted"))
        .mapToDouble(one -> one.trip().departureSeconds() + one.seconds())
        .filter(arrival -> arrival >= FULL_SECONDS && arrival < END_SECONDS)
        .count();
  }

  private static double countedDemand(Site site) {
    double perHour = 0;
    for (String stream : site.streams) {
      perHour += stream.startsWith("*") ? perHour(stream) : 0;
    }
    return perHour * (END_SECONDS - FULL_SECONDS) / 3600;
  }

  private static int perHour(String stream) {
    return Integer.parseInt(stream.replaceAll(".* ", ""));
  }

  private void run(String program, String arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(RealData.program(program).toString()));
    command.addAll(List.of((arguments + " -W --xml-validation never").split(" ")));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(said).isZero();
  }
}
