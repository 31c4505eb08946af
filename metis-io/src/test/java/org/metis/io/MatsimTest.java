package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.assign.Assignment;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.testing.RealData;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class MatsimTest extends Scratch {
  /** From link "in" to link "out" by the fast road or the slow one, and back again. */
  private static final String NETWORK =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE network SYSTEM "network_v2.dtd">
      <network>
      <attributes><attribute name="coordinateReferenceSystem" class="java.lang.String">Atlantis</attribute></attributes>
      <nodes>
      <node id="1" x="0" y="0"/><node id="2" x="100" y="0"/>
      <node id="3" x="200" y="100"/><node id="4" x="300" y="0"/><node id="5" x="400" y="0"/>
      </nodes>
      <links capperiod="12:00:00">
      <link id="in" from="1" to="2" length="100" freespeed="10" capacity="12000" permlanes="1.6" modes="car, truck">
      <attributes><attribute name="disallowedNextLinks" class="x">{"truck":[["fast"],["up","down"]]}</attribute></attributes>
      </link>
      <link id="fast" from="2" to="4" length="200" freespeed="10" capacity="12000" permlanes="1" modes="car,truck"/>
      <link id="up" from="2" to="3" length="150" freespeed="10" capacity="12000" permlanes="1" modes="car,truck"/>
      <link id="down" from="3" to="4" length="150" freespeed="10" capacity="12000" permlanes="1" modes="car,truck"/>
      <link id="out" from="4" to="5" length="100" freespeed="10" capacity="12000" permlanes="1" modes="car,truck"/>
      <link id="back" from="5" to="1" length="400" freespeed="10" capacity="12000" permlanes="0.5"/>
      <link id="rail" from="2" to="4" length="200" freespeed="Infinity" capacity="Infinity" permlanes="1" modes="pt"/>
      </links>
      </network>
      """;

  private static final String PLANS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE population SYSTEM "population_v6.dtd">
      <population xml:lang="fr">
      <!-- a comment -->
      <person id="Zoë &amp; co">
      <attributes><attribute name="note" class="java.lang.String"> a &lt; b </attribute></attributes>
      <plan><activity type="h" link="in" end_time="05:00"/><leg mode="car"/><activity type="w" link="up"/></plan>
      <plan selected="yes" score="1.5">
      <attributes></attributes>
      <activity type="h" link="in" end_time="25:30"/>
      <leg mode="car"><attributes></attributes><route type="links" vehicleRefId="v" distance="9">in up down out</route></leg>
      <activity type="w" link="out" max_dur="00:10:00"/>
      <leg mode="walk" trav_time="60"><route type="generic"/></leg>
      <activity type="car interaction" x="350" y="1"/>
      <leg mode="car"/>
      <activity type="h" x="50" y="-1"/>
      </plan>
      </person>
      </population>
      """;

  @Test
  void readsLinksWithTheirModesAndBans() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));
    int in = graph.edgeIndex("in");

    assertThat(graph.capacityPerHour(in)).isEqualTo(1000);
    assertThat(graph.lanes(in)).isEqualTo(2);
    assertThat(graph.mayTurn(in, graph.edgeIndex("fast"), VehicleClass.PASSENGER)).isTrue();
    assertThat(graph.mayTurn(in, graph.edgeIndex("fast"), VehicleClass.TRUCK)).isFalse();
    assertThat(graph.mayTurn(in, graph.edgeIndex("rail"), VehicleClass.PASSENGER)).isFalse();
    assertThat(graph.access(graph.edgeIndex("back")).allows(VehicleClass.TRUCK)).isFalse();
    assertThat(graph.access(graph.edgeIndex("back")).allows(VehicleClass.TAXI)).isTrue();
    assertThat(notes()).contains("two or more next links, which routes may break: 1");
  }

  @Test
  void anyNamedModeKeepsToItsOwnLinks() throws IOException {
    ReadOptions options = options().modes(Set.of("pt")).build();
    RoadGraph graph =
        NetworkFiles.read(
            file(
                "network.xml",
                NETWORK
                    .replace("car, truck", "pt")
                    .replace("\"car,truck\"/>\n<link id=\"back", "\"pt\"/>\n<link id=\"back")),
            options);
    Path plans = file("plans.xml", PLANS.replace("mode=\"car\"><att", "mode=\"pt\"><att"));

    assertThat(routes(fastest(graph, DemandFiles.read(List.of(plans), graph, options))))
        .containsExactly("in rail out");
  }

  @Test
  void degreesBecomeMetresInTheNetworkAndThePlans() throws IOException {
    String system =
        "<attributes><attribute name='coordinateReferenceSystem'>EPSG:4326</attribute></attributes>";
    RoadGraph graph =
        network(
            file(
                "n.xml",
                "<network>"
                    + system
                    + "<nodes><node id='1' x='10' y='0'/><node id='2' x='10.01' y='0'/></nodes><links>"
                    + "<link id='a' from='1' to='2' length='1113' freespeed='10' capacity='9'/></links></network>"));
    Path plans =
        file(
            "p.xml",
            "<population>"
                + system
                + "<person id='1'><plan><act x='10.004' y='0' end_time='1'/>"
                + "<leg mode='car'/><act x='10.005' y='0'/></plan></person></population>");

    assertThat(graph.xMetres(1) - graph.xMetres(0)).isCloseTo(1113, within(1.0));
    assertThat(routes(fastest(graph, demand(plans, graph)))).containsExactly("a");
  }

  @Test
  void makesTripsOfTheSelectedPlansLegs() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));

    Demand demand = demand(file("plans.xml", PLANS), graph);

    assertThat(demand.trips()).extracting(Trip::id).containsExactly("Zoë & co_0", "Zoë & co_2");
    // The second leaves after 30 s of driving, 10 minutes of work and a minute's walk.
    assertThat(demand.trips()).extracting(Trip::departureSeconds).containsExactly(91800.0, 92490.0);
    assertThat(routes(fastest(graph, demand))).containsExactly("in fast out", "out back in");
    assertThat(notes()).contains("{walk=1}", "--link-activities");
  }

  @Test
  void writesOnlyTheRoutes() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));
    Path out = folder.resolve("out.xml");

    RouteFiles.write(fastest(graph, demand(file("plans.xml", PLANS), graph)), out);

    String expected =
        PLANS
            .replace("<attributes></attributes>", "<attributes/>")
            .replace(
                "distance=\"9\">in up down out",
                "distance=\"300\" start_link=\"in\" end_link=\"out\" trav_time=\"00:00:30\">in fast out")
            .replace(
                "<leg mode=\"car\"/>\n",
                "<leg mode=\"car\"><route type=\"links\" start_link=\"out\" end_link=\"in\" trav_time=\"00:00:50\" distance=\"500\">out back in</route></leg>\n");
    assertThat(Files.readString(out)).endsWith(expected.substring(expected.indexOf("<!DOCTYPE")));
    assertThat(routes(RouteFiles.read(out, graph))).containsExactly("in fast out", "out back in");
  }

  @Test
  void givesActivitiesTheirLinksOnRequest() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));
    ReadOptions options = options().linkActivities(true).build();
    Path out = folder.resolve("out.xml");

    RouteFiles.write(
        fastest(graph, DemandFiles.read(List.of(file("plans.xml", PLANS)), graph, options)), out);

    assertThat(Files.readString(out)).contains("y=\"1\" link=\"out\"/>", "y=\"-1\" link=\"in\"/>");
  }

  @Test
  void version4ListsNodes() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));
    Path plans =
        file(
            "plans.xml",
            "<plans><person id='1'><plan><act link='in' end_time='06:00'/><leg mode='car'><route dist='1'>2 3 4</route></leg>"
                + "<act link='out' dur='1'/><leg mode='car'><route> </route></leg><act link='out'/></plan></person></plans>");
    Path out = folder.resolve("out.xml");

    RouteFiles.write(fastest(graph, demand(plans, graph)), out);

    assertThat(routes(RouteFiles.read(plans, graph))).containsExactly("in up down out", "out");
    assertThat(Files.readString(out))
        .contains("<route dist=\"300\">2 4</route>", "<route></route>");
  }

  @ParameterizedTest
  @CsvSource({
    "end_time=\"25:30\", end_time=\"noon\", a time such as",
    "end_time=\"25:30\", '', never leaves",
    "link=\"in\" end_time=\"25:30\", facility=\"f\" end_time=\"1\", facilities",
    "link=\"in\" end_time=\"25:30\", link=\"gone\" end_time=\"1\", gone"
  })
  void aBadLegCostsThatLegAndStaysAsItWas(String good, String bad, String reason)
      throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));
    Assignment routes = fastest(graph, demand(file("plans.xml", PLANS.replace(good, bad)), graph));
    Path out = folder.resolve("out.xml");

    RouteFiles.write(routes, out);

    assertThat(routes.unroutable().get(0).reason()).contains(reason);
    assertThat(Files.readString(out)).contains("distance=\"9\">in up down out");
  }

  @Test
  void refusesWhatItCannotUse() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));
    Path plans = file("plans.xml", PLANS);
    Path out = folder.resolve("out.xml");
    Assignment routes = fastest(graph, demand(plans, graph));
    Path table = file("more.csv", "id,depart,from_edge,to_edge\nextra,0,in,out\n");
    Demand mixed = DemandFiles.read(List.of(plans, table), graph, options().build());

    assertRefused(
        () -> network(file("n.xml", NETWORK.replace("to=\"5\"", "to=\"9\""))),
        "line 16",
        "to=\"9\"");
    assertRefused(
        () -> network(file("n.xml", NETWORK.replace("[[", "["))), "link 'in'", "must look like");
    assertRefused(
        () -> demand(file("p.xml", PLANS.replace("\"car\"", "\"drt\"")), graph),
        "drt=2",
        "--modes");
    assertRefused(
        () -> DemandFiles.read(List.of(plans), graph, options().limit(Limit.TRIPS, 1).build()),
        "TRIPS");
    assertRefused(() -> RouteFiles.write(fastest(graph, mixed), out), "'extra'", ".csv");
    Files.writeString(plans, PLANS + " ");
    assertRefused(() -> RouteFiles.write(routes, out), "has changed");
    assertThat(out).doesNotExist();
  }

  @Test
  void damageGivesClearErrors() throws IOException {
    RoadGraph graph = network(file("network.xml", NETWORK));

    Damage.check(
        NETWORK.getBytes(StandardCharsets.UTF_8), folder.resolve("n.xml"), 150, this::network);
    Damage.check(
        PLANS.getBytes(StandardCharsets.UTF_8),
        folder.resolve("p.xml"),
        150,
        file -> RouteFiles.write(fastest(graph, demand(file, graph)), folder.resolve("out.xml")));
  }

  @ParameterizedTest
  @CsvSource({
    "equil/network, equil/plans100, car, 201",
    "melun/melun_drt_network, melun/melun_drt_population, drt, 7863"
  })
  void theSamplesLoseNothingInARoundTrip(String network, String population, String mode, int legs)
      throws Exception {
    ReadOptions options = options().modes(Set.of(mode)).build();
    RoadGraph graph = NetworkFiles.read(RealData.file("matsim/" + network + ".xml.gz"), options);
    Path plans = RealData.file("matsim/" + population + ".xml.gz");
    Assignment routes = fastest(graph, DemandFiles.read(List.of(plans), graph, options));
    Path out = folder.resolve("out.xml.gz");

    RouteFiles.write(routes, out);

    Assignment again = RouteFiles.read(List.of(out), graph, options);
    assertThat(again.routed()).hasSize(legs);
    assertThat(routes(again)).containsExactlyInAnyOrderElementsOf(routes(routes));
    assertThat(withoutRoutes(out).isEqualNode(withoutRoutes(plans))).isTrue();
  }

  private static Document withoutRoutes(Path file) throws Exception {
    var factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      Document document = factory.newDocumentBuilder().parse(in);
      NodeList live = document.getElementsByTagName("route");
      List<Node> found = new ArrayList<>();
      for (int i = 0, count = live.getLength(); i < count; i++) {
        found.add(live.item(i));
      }
      found.forEach(route -> route.getParentNode().removeChild(route));
      return document;
    }
  }
}
