package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.TownFiles.ADDITIONAL;
import static org.metis.cli.TownFiles.FEATURES;
import static org.metis.cli.TownFiles.NETWORK;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.testing.RealData;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Holds {@code assign} against the real duarouter, od2trips and sumo. */
class AssignAgainstSumoTest {
  private TownFiles town;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    town = new TownFiles(folder);
  }

  /** The town's limits differ so much that junction costs change no route, so routes count too. */
  @ParameterizedTest
  @CsvSource({"0, 90000, 39", "22, 100, 20"})
  void everyFeatureComesOutAsFromDuarouter(int begin, int end, int count) throws Exception {
    Path theirs = town.folder().resolve("duarouter.xml");
    sumoProgram(
        "duarouter",
        "-n",
        NETWORK,
        "-a",
        ADDITIONAL,
        "-r",
        FEATURES,
        "-o",
        theirs,
        "-b",
        begin,
        "-e",
        end,
        "--junction-taz",
        "--skip-new-routes",
        "--ptline-routing",
        "--unsorted-input");

    Run run = town.assign(FEATURES, "-a", ADDITIONAL, "-b", begin, "-e", end, "--strategy", "aon");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(comparable(town.output())).hasSize(count).isEqualTo(comparable(theirs));
    Map<String, String> theirTypes = elements(theirs, "vType");
    theirTypes.remove("bus"); // It comes from the additional file, so SUMO has it already.
    assertThat(elements(town.output(), "vType"))
        .containsAllEntriesOf(theirTypes)
        .doesNotContainKey("bus");
  }

  @Test
  void aMatrixGivesTheTripsOfOd2trips() throws Exception {
    Path matrix = town.write("od.fma", "$OR;D2\n7.30 8.00\n2\nwest east 6\neast west 2.5\n");
    Path trips = town.folder().resolve("od2trips.xml");
    sumoProgram("od2trips", "-n", ADDITIONAL, "-d", matrix, "-o", trips);
    town.assign(trips, "-a", ADDITIONAL, "--strategy", "aon");
    List<String> theirs = withoutIdAndTime(town.output());

    town.assign(matrix, "-a", ADDITIONAL, "--strategy", "aon", "-b", "7:30:00", "-e", "8:00:00");

    assertThat(withoutIdAndTime(town.output())).hasSize(17).isEqualTo(theirs);
  }

  @Test
  void sumoDrivesEveryFeatureAndEveryStop() throws Exception {
    Path awkward =
        town.demand(
            """
            <trip id="behind" depart="0" from="DG" to="DG" departPos="90" arrivalPos="20"/>
            <trip id="back" depart="9" from="AD" to="FC" via="HI">
              <stop lane="DG_0" endPos="90" duration="1"/><stop lane="DG_0" endPos="30" duration="1"/>
            </trip>
            <trip id="stays" depart="0" fromJunction="Y" toJunction="Y"/>
            """);
    town.assign(FEATURES, "-a", ADDITIONAL, "-r", awkward, "--reroute");

    Run run = simulate("-n", NETWORK, "-a", ADDITIONAL, "--stop-output", "stops.xml");

    assertThat(run.out()).contains("Inserted: 42\n", "Running: 0");
    assertThat(run.err()).doesNotContain("ignoring", "Error");
    assertThat(Files.readAllLines(town.folder().resolve("stops.xml")))
        .filteredOn(line -> line.contains("<stopinfo"))
        .hasSize(13);
  }

  @Test
  void sumoDrivesAllOfWildau() throws Exception {
    Path configuration = RealData.file("sumo/wildau/flow1_Spaet.sumocfg");
    Run run = Run.metis("assign", "-c", configuration, "-o", town.output());

    assertThat(run.out()).startsWith("Routed 2,502 of 2,502 trips");
    assertThat(simulate("-c", configuration, "--mesosim", "-e", 68400).out())
        .contains("Inserted: 2502\n");
  }

  @Test
  void bolognasBusesKeepTheirRoutesAndItsTypesStayInTheirFile() throws Exception {
    Path configuration = RealData.file("sumo/bologna/run.sumocfg");
    Run run = Run.metis("assign", "-c", configuration, "-o", town.output(), "--reroute");

    assertThat(run.out()).startsWith("Routed 11,176 of 11,176 trips").contains("176 kept");
    assertThat(elements(town.output(), "vType")).isEmpty();
  }

  /**
   * Leaves out what docs/sumo.md lists as different: trips between points, and the person who sets
   * out before the begin. Newer versions of duarouter also name junctions as zones.
   */
  private static Map<String, String> comparable(Path file) throws Exception {
    Map<String, String> all = elements(file, "vehicle|person");
    all.keySet().removeAll(List.of("points", "lonLat"));
    all.computeIfPresent("walker", (id, text) -> all.containsKey("plain") ? text : null);
    all.replaceAll((id, text) -> text.replaceAll(", (from|to)Taz=[AF]\\b", ""));
    return all;
  }

  private Run simulate(Object... inputs) throws Exception {
    List<Object> words = new ArrayList<>(List.of(inputs));
    words.addAll(List.of("-r", town.output(), "--no-step-log", "--duration-log.statistics"));
    return sumoProgram("sumo", words.toArray());
  }

  private Run sumoProgram(String name, Object... arguments) throws Exception {
    List<Object> words = new ArrayList<>(List.of(RealData.program(name), "-X", "never"));
    words.addAll(List.of(arguments));
    Run run = Child.run(town.folder(), words);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private static List<String> withoutIdAndTime(Path file) throws Exception {
    return elements(file, "vehicle").values().stream()
        .map(text -> text.replaceAll("\\b(id|depart)=[^,]*", ""))
        .sorted()
        .toList();
  }

  /** Reads with the JDK's parser, so that nothing of ours judges our own output. */
  private static Map<String, String> elements(Path file, String names) throws Exception {
    var all =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("*");
    Map<String, String> byId = new TreeMap<>();
    for (int i = 0; i < all.getLength(); i++) {
      Element element = (Element) all.item(i);
      if (element.getTagName().matches(names)) {
        byId.put(element.getAttribute("id"), canonical(element));
      }
    }
    return byId;
  }

  /** Sorts attributes, and rounds numbers to duarouter's two decimals. */
  private static String canonical(Element element) {
    Map<String, String> attributes = new TreeMap<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      String value = attribute.getNodeValue();
      attributes.put(
          attribute.getNodeName(),
          value.matches("[\\d.]+")
              ? String.format(Locale.ROOT, "%.2f", Double.valueOf(value))
              : value);
    }
    var text = new StringBuilder(element.getTagName() + attributes);
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      text.append(child instanceof Element inner ? canonical(inner) : "");
    }
    return text.toString();
  }
}
