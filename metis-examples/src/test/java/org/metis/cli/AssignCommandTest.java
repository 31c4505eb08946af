package org.metis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.metis.cli.TownFiles.ADDITIONAL;
import static org.metis.cli.TownFiles.FEATURES;
import static org.metis.cli.TownFiles.NETWORK;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignCommandTest extends OverEarlierOutput {
  private static final String GOOD = "<trip id='good' depart='5' from='AD' to='EF'/>\n";

  @Test
  void lostTripsAreExplainedByCauseAndTheOthersWritten() throws IOException {
    Path demand =
        town.demand(
            """
            <trip id="typo" depart="0" from="AD" to="ZZ"/>
            <trip id="busway" depart="1" from="AB" to="BE"/>
            <trip id="island" depart="2" from="AD" to="XY"/>
            """
                + GOOD);
    Path list = town.folder().resolve("lost.csv");

    Run run = town.assign(demand, "--unroutable", list);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).startsWith("Routed 1 of 4 trips with metis");
    assertThat(run.err())
        .containsSubsequence(
            "Unknown edge or place: 1",
            "trip 'typo': the network has no edge 'ZZ'",
            "Closed to the vehicle's class: 1",
            "trip 'busway': edge 'BE' is closed to class passenger",
            "In a cut-off part of the network: 1",
            "trip 'island'",
            "(2 edges)",
            "Roads that touch but share no node: 1",
            "touches edge 'XY' at 400.0,400.0");
    assertThat(town.routes()).containsExactly(entry("good", "AD DE EF"));
    assertThat(list).content().hasLineCount(4).contains("typo", "busway", "island");
    assertThat(town.assign(demand, "--ignore-errors").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "^^|: is empty",
        "<routes>~<trip id='a' depart='0' from='AD' to='EF'/>~<trip id='b' dep|, line 3: is cut off",
        "<routes>~<trip id='a' depart='0' from='AD' to='EF'/>|, line 2: is cut off",
        "<routes>~<trip id='a' depart='0' via='AD'/>~<trip id='a' depart='0' via='AD'/></routes>"
            + "|, line 3: trip 'a' repeats the id",
        "{Mondays}|, line 1: is cut off or is not JSON",
        "[1]|, line 1, column 2: a JSON demand must look like",
        "<routes>~<trip id='a' depart='noon' via='AD'/></routes>|, line 2: trip 'a' has depart=\"noon\"",
        "<routes>~<trip id='a' depart='0' via='AD'></routes>|, line 2: is not well-formed XML"
      })
  void badDemandGetsOneLineAndLeavesTheOutput(String text, String message) throws IOException {
    Path demand = town.write("bad.xml", text.replace('~', '\n'));

    assertRefused(town.assign(demand), demand + message);
  }

  @Test
  void anAbsentFileOrSwappedArgumentsGetOneLine() throws IOException {
    Path absent = town.folder().resolve("absent.xml");
    Path demand = town.demand(GOOD);

    assertRefused(town.assign(absent), absent + ": there is no such file");
    assertRefused(Run.metis("assign", "-c", absent), absent + ": there is no such file");
    assertRefused(Run.metis("assign", "-n", demand, "-r", NETWORK, "-o", town.output()), "swapped");
    assertRefused(town.assign(NETWORK), "swapped");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path demand = town.demand(GOOD);
    Path sameFile = town.folder().resolve(".").resolve(demand.getFileName());

    assertRefused(Run.metis("assign", "-n", NETWORK, "-r", demand, "-o", sameFile), "is an input");
    assertRefused(town.assign(demand, "--unroutable", demand), "is an input");
    assertThat(demand).content().contains(GOOD);
  }

  @ParameterizedTest
  @CsvSource({
    "--set=p=-1, p",
    "--strategy=metiss, 'did you mean'",
    "--adoption=2, adoption",
    "-b=noon, --begin",
    "--threads=-1, threads",
    "--limit=TRIPS=0, TRIPS",
    "--snap-distance=-1, snap"
  })
  void badFlagsAreRefusedBeforeAnyFileIsRead(String flag, String message) {
    Run run = town.assign(town.folder().resolve("absent.xml"), flag);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void noTripsGiveAnEmptyRouteFile() throws IOException {
    assertThat(town.assign(town.demand("")).exitCode()).isZero();
    assertThat(town.routes()).isEmpty();
  }

  @Test
  void unsortedTripsAreWrittenInOrder() throws IOException {
    town.assign(town.demand(GOOD + "<trip id='first' depart='1' from='CF' to='CF'/>"));

    assertThat(town.output()).content().containsSubsequence("first", "good");
    assertThat(town.routes()).containsExactly(entry("first", "CF"), entry("good", "AD DE EF"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"metis", "aon", "forecast"})
  void noRouteTakesATurnClosedToItsClass(String strategy) throws IOException {
    town.assign(
        town.demand(
            """
            <vType id="lorry" vClass="truck"/>
            <flow id="lorry" type="lorry" from="DE" to="EH" number="20" end="20"/>
            <trip id="car" depart="0" from="DE" to="EH"/>
            """),
        "--strategy",
        strategy);

    assertThat(town.routes()).hasSize(21).containsEntry("car", "DE EH");
    assertThat(town.routes().values()).filteredOn(edges -> edges.contains("DE EH")).hasSize(1);
  }

  @Test
  void aConfigurationSuppliesWhatTheFlagsLeaveOut() throws IOException {
    Path scenario = Files.createDirectory(town.folder().resolve("a, b"));
    Files.copy(NETWORK, scenario.resolve("net.xml"));
    Files.move(
        town.demand("<flow id='f' via='AD' begin='0' period='10'/>"), scenario.resolve("1.xml"));
    Files.move(town.demand("<trip id='lost' depart='25' via='ZZ'/>"), scenario.resolve("2.xml"));
    Path configuration =
        town.write(
            "a, b/run.duarcfg",
            """
            <configuration>
              <input><net-file value="net.xml"/><trip-files v="1.xml, 2.xml"/></input>
              <output value="../out.rou.xml"/>
              <time><begin value="0:00:20"/><end value="100"/></time>
              <ignore-errors value="true"/><repair value="true"/><step-length value="1"/>
            </configuration>
            """);

    Run run = Run.metis("assign", "-c", configuration, "-e", 40, "--repair", "-X", "never");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(town.routes()).containsOnlyKeys("f.2", "f.3");
    assertThat(run.err()).contains("no effect here: --step-length.", "trip 'lost'");
  }

  @Test
  void outputIsGzippedByNameAndTheSameOnAnyThreads() throws IOException {
    Path packed = town.folder().resolve("out.xml.gz");
    town.assign(FEATURES, "-a", ADDITIONAL, "--threads", 1);
    Run.metis(
        "assign",
        "-n",
        NETWORK,
        "-t",
        FEATURES,
        "-d",
        ADDITIONAL,
        "-o",
        packed,
        "--routing-threads",
        3);

    try (var in = new GZIPInputStream(Files.newInputStream(packed))) {
      assertThat(town.output()).binaryContent().isEqualTo(in.readAllBytes());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, UTF-16, false, de", "UTF-16LE, UTF-16, true, tr", "ISO-8859-1, ISO-8859-1, false, tr",
    "windows-1252, windows-1252, false, de", "UTF-8, UTF-8, true, de", "UTF-8, UTF-8, false, tr"
  })
  void encodingsLineEndsGzipAndLocalesChangeNothing(
      String charset, String declared, boolean marked, String language) throws IOException {
    String network = Files.readString(NETWORK).replace("DE", "Straße");
    String demand =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <routes>
          <vType id="Müll" vClass="taxi" maxSpeed="12.5"/>
          <flow id="İ" type="Müll" begin="0.5" end="9" number="4" from="AD" to="EF"/>
        </routes>
        """
            .replace("İ", "&#304;");
    Path cleanNetwork = town.write("clean.net.xml", network);
    Run.metis(
        "assign", "-n", cleanNetwork, "-r", town.write("clean.xml", demand), "-o", town.output());
    String clean = Files.readString(town.output(), UTF_8);
    Files.delete(town.output());
    String mark = marked ? Character.toString(0xFEFF) : "";
    Path oddNetwork = gzipped("net.txt", mark + network.replace("UTF-8", declared), charset);
    Path oddDemand = gzipped("trips", mark + demand.replace("UTF-8", declared), charset);

    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      Run.metis("assign", "-n", oddNetwork, "-r", oddDemand, "-o", town.output());
    } finally {
      Locale.setDefault(usual);
    }

    assertThat(clean).contains("AD Straße EF", "id=\"İ.1\" depart=\"2.625\" type=\"Müll\"");
    assertThat(town.output()).content(UTF_8).isEqualTo(clean);
  }

  @Test
  void inspectGivesTheIslandsOfEachClass() {
    Run run = Run.metis("inspect", "-n", NETWORK, "-a", ADDITIONAL);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "Nodes  11, of which 1 have signals",
            "Edges  26",
            "Zones  2",
            "+proj=utm",
            "passenger, private",
            "open edges: 24; on the mainland: 22; other islands: 1",
            "island 1: 2 edges, such as 'XY'",
            "bus",
            "open edges: 26; on the mainland: 24",
            "touches edge 'XY'");
  }

  private Path gzipped(String name, String text, String charset) throws IOException {
    Path file = town.folder().resolve(name);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    }
    return file;
  }
}
