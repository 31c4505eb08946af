package org.metis.io.sumo;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.InputException;
import org.metis.io.file.MissingDetailException;
import org.metis.io.file.ReadOptions;
import org.metis.io.sumo.demand.SumoDemandReader;
import org.metis.io.sumo.demand.UnreadAttributes;

class SumoDemandReaderTest {
  private static RoadGraph graph;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions.Builder options = Town.options().notes(notes::add);

  @BeforeAll
  static void readTown() throws IOException {
    graph = Town.graph();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "from='DE' to='EH'>|DE EH",
        "from='DE' to='EH' type='lorry'>|DE EF FI IH HE ED DA AB BC CF FE EH",
        "from='AB' to='EH' type='bus'>|AB BE EH",
        "from='AB' to='AB'>|AB",
        "from='DG' to='DG' departPos='90' arrivalPos='20'>|DG GH HE ED DG",
        "from='DG' to='DG' departPos='20' arrivalPos='-20'>|DG",
        "via='AD EH'>|AD DE EH",
        "from='AD' to='GH'><stop lane='DG_0' endPos='90'/><stop edge='DG' endPos='30'/>|AD DG GH HE ED DG GH",
        "from='AD' to='FC' via='HI'><stop lane='DG_0'/>|AD DG GH HI IF FC",
        "from='AD' to='CB' via='DE'><stop lane='IF_0'/>|AD DE EH HI IF FC CB",
        "from='AD' type='bus'><stop trainStop='market'/>|AD DE EF FC CB BE",
        "fromTaz='A' toTaz='F'>|AD DE EF",
        "from='DE' to='EF' fromTaz='west' toTaz='east'>|DE EF",
        "fromXY='202,50' to='EH' type='bus'>|BE EH",
        "fromXY='203,20' to='BA'>|CB BA",
        "from='AD' to='FC' viaXY='300,398'>|AD DE EH HI IF FC",
        "from='AD' to='FC'><stop busStop='x'/>|no file defines its busStop 'x'; give the additional file",
        "fromTaz='north' to='FC'>|no file defines zone 'north'; give the additional file",
        "from='AD' to='FC' viaJunctions='Z'>|the network has no node 'Z'",
        "fromJunction='Z' toJunction='Z'>|the network has no road for it at node 'Z'"
      })
  void aTripGoesWhereItsAttributesAndStopsSay(String rest, String outcome) throws IOException {
    Demand demand =
        read("<vType id='lorry' vClass='truck'/><trip id='a' depart='0' " + rest + "</trip>");

    assertThat(Town.outcomes(Town.fastest(graph, demand))).containsExactly(outcome);
  }

  @Test
  void aPointThatMovesIsReportedAndOneFarAwayIsLost() throws IOException {
    options.snapMetres(100);
    Demand demand = read("<trip id='a' depart='0' fromXY='100,-41.6' toXY='100,-901.6'/>");

    assertThat(demand.trips().get(0).start().metresByEdge()).containsOnlyKeys("AB", "BA");
    assertThat(Town.outcomes(Town.fastest(graph, demand)).get(0)).contains("900 m");
    assertThat(notes).singleElement().asString().contains("40 m");
  }

  @Test
  void pointsAreRefusedWithoutShapes() {
    options.detail(false);

    assertThatThrownBy(() -> read("<trip id='a' depart='0' fromXY='1,1' to='AB'/>"))
        .isInstanceOf(MissingDetailException.class);
  }

  @Test
  void aZonesTripsSpreadByWeightOverTheEdgesThatCanServe() throws IOException {
    Demand demand =
        read(
            """
            <flow id="f" fromTaz="z" toTaz="east" begin="0" end="100" number="2000"/>
            <taz id="z">
              <tazSource id="AD" weight="3"/><tazSource id="GH" weight="1"/>
              <tazSource id="DE" weight="0"/><tazSource id="BE" weight="5"/>
              <tazSource id="XY" weight="5"/>
            </taz>
            """);
    Map<Place, Long> starts = demand.trips().stream().collect(groupingBy(Trip::origin, counting()));

    assertThat(starts).containsOnlyKeys(Place.edge("AD"), Place.edge("GH"));
    assertThat(starts.get(Place.edge("AD"))).isBetween(1440L, 1560L);
  }

  @Test
  void zonesWinOverEdgesOnRequest() throws IOException {
    options.preferZones(true);
    Demand demand = read("<trip id='a' depart='0' from='DE' to='EF' fromTaz='west' toTaz='east'/>");

    assertThat(Town.outcomes(Town.fastest(graph, demand))).containsExactly("AD DE EF FI");
  }

  @ParameterizedTest
  @CsvSource({"probability='0.25'", "period='exp(0.25)'"})
  void randomFlowsKeepTheirRateAndFollowTheSeed(String rate) throws IOException {
    String flow = "<flow id='f' from='AD' to='FC' begin='100' end='8100' " + rate + "/>";
    List<Trip> trips = read(flow).trips();

    assertThat(trips).hasSizeBetween(1870, 2130).isEqualTo(read(flow).trips());
    assertThat(trips).allMatch(t -> t.departureSeconds() >= 100 && t.departureSeconds() < 8100);
    options.seed(1);
    assertThat(read(flow).trips()).isNotEqualTo(trips);
  }

  @Test
  void beginAndEndCutFlowsWithoutRenamingTheirVehicles() throws IOException {
    options.beginSeconds(30).endSeconds(80);
    Demand demand =
        read(
            """
            <flow id="f" from="AD" to="FC" begin="0" end="100" period="20"/>
            <flow id="g" from="AD" to="FC" number="2"/>
            <trip id="now" from="AD" to="FC" depart="begin"/>
            <trip id="late" from="AD" to="FC" depart="80"/>
            """);

    assertThat(departures(demand))
        .containsExactly("g.0@30", "now@30", "f.2@40", "g.1@55", "f.3@60");
    assertThat(notes).singleElement().asString().contains("left out");
  }

  @Test
  void definitionsMayFollowTheirUseInALaterFile() throws IOException {
    Path first =
        Town.routeFile(
            folder,
            "<vehicle id='a' depart='0' type='t' route='r'/><trip id='b' depart='0' via='AB'/>");
    Path second = Town.routeFile(folder, "<vType id='t' vClass='bus'/><route id='r' edges='BE'/>");
    Demand demand = SumoDemandReader.read(List.of(first, second), graph, options.build());

    assertThat(Town.outcomes(Town.fastest(graph, demand))).containsExactly("BE", "AB");
  }

  @Test
  void classAndTopSpeedComeFromTheType() throws IOException {
    Demand demand =
        read(
            """
            <vType id="fast" maxSpeed="20"/>
            <vType id="calm" maxSpeed="50" desiredMaxSpeed="12"/>
            <vType id="old" vClass="public_transport"/>
            <vTypeDistribution id="mix" vTypes="fast calm" probabilities="0 1"/>
            <trip id="a" depart="0" via="AB" type="fast"/>
            <trip id="b" depart="0" via="AB" type="mix"/>
            <trip id="c" depart="0" via="AB" type="old"/>
            <trip id="d" depart="0" via="AB" type="DEFAULT_BIKETYPE"/>
            """);

    assertThat(demand.trips())
        .map(Trip::vehicle)
        .containsExactly(
            Vehicle.CAR,
            new Vehicle(VehicleClass.PASSENGER, 12),
            Vehicle.of(VehicleClass.BUS),
            new Vehicle(VehicleClass.BICYCLE, 20 / 3.6));
  }

  @Test
  void reroutingFreesAllButPublicTransport() throws IOException {
    String detour = "AD DG GH HE EF";
    String vehicles =
        """
        <route id="r" edges="AD DG GH HE EF"/>
        <vehicle id="car" depart="0" route="r"/>
        <vehicle id="bus" depart="1" route="r" type="bus"/>
        <vehicle id="line" depart="2" route="r" line="7"/>
        <vehicle id="stops" depart="3" route="r"><stop edge="GH"/></vehicle>
        """;
    assertThat(Town.outcomes(Town.fastest(graph, read(vehicles)))).containsOnly(detour);

    options.reroute(true);
    Demand freed = read(vehicles);

    assertThat(Town.outcomes(Town.fastest(graph, freed)))
        .containsExactly("AD DE EF", detour, detour, detour);
    assertThat(freed.trips().get(3).waypoints()).containsExactly("GH");
  }

  @Test
  void aRouteFileIsReadableWithoutItsTypes() throws IOException {
    Demand demand = read("<vehicle id='a' depart='0' type='x'><route edges='AB BE'/></vehicle>");

    assertThat(Town.outcomes(Town.fastest(graph, demand))).containsExactly("AB BE");
    assertThat(notes).singleElement().asString().contains("such as 'x'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$OR;D2/* from to/7.30 8.00/2.0/west east 10.25/east west 4.75/",
        "* note/$VMR/4/7.30 8.00/2/2/west east/0 10.25/4.75/0/$NAMES/west W/",
        "<data><interval id=\"car\" begin=\"7:30:00\" end=\"28800\">"
            + "<tazRelation from=\"west\" to=\"east\" count=\"20.5\"~>"
            + "<tazRelation from=\"east\" to=\"west\" count=\"9.5\"~><~interval><~data>"
      })
  void matricesKeepTheirTotalAndTheirPeriod(String lines) throws IOException {
    Demand demand = readFile(lines.replace('/', '\n').replace('~', '/'));

    assertThat(demand.trips())
        .hasSize(30)
        .allMatch(trip -> trip.departureSeconds() >= 27_000 && trip.departureSeconds() < 28_800)
        .filteredOn(trip -> trip.destination().equals(Place.edge("FI")))
        .hasSizeBetween(20, 21);
  }

  @Test
  void readsTheJsonOfThePapersAuthors() throws IOException {
    Demand demand =
        readFile(
            """
            {"v_2": {"edges": ["AD", "FC"], "time": 180.0, "via": false, "more": {"time": 1}},
             "v_1": {"time": 3, "edges": ["AD", "GH", "FC"]}}
            """);

    assertThat(departures(demand)).containsExactly("v_1@3", "v_2@180");
    assertThat(Town.outcomes(Town.fastest(graph, demand)))
        .containsExactly("AD DG GH HE EF FC", "AD DE EF FC");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "<trip id='a' depart='1:30' via='AB'/>|depart=\"1:30\", which must be a time",
        "<trip id='a' depart='-0:10:00' via='AB'/>|which must be a time",
        "<trip id='a' depart='1d' via='AB'/>|which must be a time",
        "<trip id='a' depart='0' to='AB'/>|trip 'a' needs a route, a stop, or one of from,",
        "<trip id='a' depart='0' via='AB' type='x'/>|type=\"x\", which must be defined",
        "<trip id='a' depart='0' to='AB' fromLonLat='52,113'/>|a longitude, then a latitude",
        "<vehicle id='a' depart='0' route='x'/>|route=\"x\", which must be defined",
        "<vType id='t' vClass='car'/>|vClass=\"car\", which must be one of SUMO's",
        "<flow id='f' via='AB' end='9'/>|needs number, or just one of",
        "<flow id='f' via='AB' period='0'/>|at least a millisecond",
        "<flow id='f' via='AB' begin='9' end='5' number='1'/>|no earlier than its begin",
        "<flow id='f' via='AB' number='1'/><trip id='f.0' depart='0' via='AB'/>|repeats the id 'f.0'",
        "<include href='absent.xml'/>|there is no such file"
      })
  void faultsAreNamedWithTheirLine(String elements, String message) {
    assertThatThrownBy(() -> read(elements))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".xml, line 2: ")
        .hasMessageContaining(message);
  }

  /** An empty {@code via} says nothing, but takes a trip the long way through the reader. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<route id='unused' edges='AB'/>|1",
        "<route id='unused' edges='AB'/>|2",
        "<vType id='DEFAULT_VEHTYPE' maxSpeed='3'/>|1",
        "<vTypeDistribution id='DEFAULT_VEHTYPE' vTypes='DEFAULT_BIKETYPE'/>|1"
      })
  void aBareTripIsReadAsAnyOther(String definitions, String randomFactor) throws IOException {
    options.duarouter(DuarouterSettings.NONE.with("weights.random-factor", randomFactor));
    String trips =
        definitions
            + "<trip id='a' depart='1.5' from=' AB' to='HI'%1$s/>"
            + "<trip to='nowhere' from='DE' depart='2' id='b'%1$s/>"
            + "<trip id='c' depart='triggered' from='AB' to='HI'%1$s/>";

    List<Trip> bare = read(trips.formatted("")).trips();
    List<Trip> others = read(trips.formatted(" via=''")).trips();

    assertThat(bare).hasSize(3).isEqualTo(others);
    assertThat(bare.stream().map(trip -> UnreadAttributes.of(trip).departWord()))
        .containsOnlyOnce("triggered");
  }

  @Test
  void otherXmlIsNotTakenForAnEmptyDemand() {
    assertThatThrownBy(() -> readFile("<tripinfos><tripinfo id='a'/></tripinfos>"))
        .hasMessageContaining("under <tripinfos>");
  }

  private Demand read(String elements) throws IOException {
    return SumoDemandReader.read(List.of(Town.routeFile(folder, elements)), graph, options.build());
  }

  private Demand readFile(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("demand"), text);
    return SumoDemandReader.read(List.of(file), graph, options.build());
  }

  private static List<String> departures(Demand demand) {
    return demand.trips().stream()
        .map(trip -> trip.id() + "@" + SumoTime.format(trip.departureSeconds()))
        .toList();
  }
}
