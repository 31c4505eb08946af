package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.assign.Assignment;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.testing.Tiny;

class TripTableTest extends Scratch {
  private static final String HEADER = "id,depart,from_lon,from_lat,to_lon,to_lat\n";
  private static final String CLEAN =
      HEADER
          + """
          José,27000,10.0015,50.00105,10.0025,50.002
          b,48615,10.003,50.0015,10.0015,50.001
          """;
  private static final List<String> CLEAN_ROUTES =
      List.of("José 27000.0 1#0 4#0 2#1", "b 48615.0 -5#0 -1#1 -1#0");

  private RoadGraph graph;

  @BeforeEach
  void readTown() throws IOException {
    graph = network(file("town.osm", Town.ladder().way(6, "51 61", "").xml()));
  }

  static Stream<String> savedForms() {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        CLEAN,
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        german,
        "sep=;\n" + german,
        german.replace("27000", "27.000").replace("48615", "48.615,0"),
        CLEAN.replace("27000", "\"27,000\""),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        german.replace(';', '\t'),
        CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        "Trips, Monday; draft\n,,,\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n"),
        CLEAN.replace(HEADER, " ID , Departure Time,From Lng,FROM_LAT,to-longitude,To Lat \n"),
        CLEAN.replace(HEADER, "trip_id,depart (s),origin_x,origin_y,dest_x,dest_y\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", ",\"a, b\",7\n").replaceFirst("\"a, b\",7", "note,total"),
        CLEAN.replace("27000", "7:30").replace("48615", "13:30:15"),
        CLEAN.replace("27000", "7:30 AM").replace("48615", "1:30:15\u202fp.m."),
        CLEAN.replace("27000", "2026-03-02T07:30").replace("48615", "2026-03-02 13:30:15.000"),
        CLEAN.replace("27000", "2026-03-02T07:30-03:00").replace("48615", "2026-03-02T16:30:15Z"),
        CLEAN.replace("27000", "3/2/2026 7:30 AM").replace("48615", "3/2/2026 1:30:15 PM"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void everySavedFormGivesTheCleanRoutes(String table) throws IOException {
    assertThat(summary(file("trips.csv", table))).isEqualTo(CLEAN_ROUTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void everyEncodingGivesTheCleanRoutesPackedOrNot(String charset) throws IOException {
    byte[] bytes = CLEAN.getBytes(Charset.forName(charset));

    assertThat(summary(Files.write(folder.resolve("a.txt"), bytes))).isEqualTo(CLEAN_ROUTES);
    assertThat(summary(Files.write(folder.resolve("b.csv"), gzip(bytes)))).isEqualTo(CLEAN_ROUTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de", "ar-EG"})
  void theLocaleDoesNotMatter(String language) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      readTown();
      assertThat(summary(file("t.csv", CLEAN.replace("id,", "ID,")))).isEqualTo(CLEAN_ROUTES);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12:00 AM | 12:30 PM | 0 | 45000",
        "7 am | 25:00 | 25200 | 90000",
        "2026-03-02T23:00 | 2026-03-03T01:00 | 82800 | 90000",
        "12/03/2026 23:00 | 13/03/2026 01:00 | 82800 | 90000",
        "03/12/2026 23:00 | 03/13/2026 01:00 | 82800 | 90000",
        "01.03.2026 23:00 | 02.03.2026 01:00 | 82800 | 90000",
        "1.234 | 1e3 | 1.234 | 1000"
      })
  void readsTimes(String first, String second, double earlier, double later) throws IOException {
    assertThat(read(CLEAN.replace("27000", first).replace("48615", second)).trips())
        .extracting(Trip::departureSeconds)
        .containsExactly(earlier, later);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "48615 | soon | row 3, column depart: 'soon' is not a time",
        "48615 | 7:75 | row 3, column depart: '7:75' is not a time",
        "48615 | -5 | row 3, column depart: '-5' must be 0",
        "48615 | '' | row 3, column depart: is empty",
        "48615 | 2026-03-02T07:30 | differs from the first time in having a date",
        "10.003 | 10,003 | row 3: has 7 cells under 6 column names",
        "10.003 | east | row 3, column from_lon: 'east' is not a number of degrees",
        "10.003 | '' | row 3, column from_lon: is empty",
        "10.003 | 571000 | row 3, column from_lon: '571000' is out of range",
        "b, | José, | row 3, column id: 'José' is the id of an earlier trip"
      })
  void aBadRowIsATripWithoutARoute(String clean, String damaged, String reason) throws IOException {
    Assignment result = fastest(graph, read(CLEAN.replace(clean, damaged)));

    assertThat(result.routed()).extracting(found -> found.trip().id()).containsExactly("José");
    assertThat(result.unroutable()).singleElement().asString().contains("trips.csv", reason);
    assertThat(notes()).contains("Bad rows", reason);
  }

  @Test
  void aTableThatIsMostlyBadIsRefused() {
    assertRefused(
        () -> read(CLEAN + "c,0,1,,,\nd,0,1,,,\ne,0,1,,,\n"),
        "most rows are bad (3 of 5",
        "row 4, column from_lat: is empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "José | '\"José' | row 2, column id: opens a quote",
        "50.002 | '\"50.002' | row 2, column to_lat: opens a quote",
        "to_lat | height | has no header with both ends",
        "to_lat | to_lat,depart | two columns are named 'depart'",
        "from_lon,from_lat | from_lat,from_lon | --column from_lon=from_lat --column from_lat=from_lon"
      })
  void refusesWhatSpoilsTheWholeTable(String clean, String damaged, String message) {
    assertRefused(() -> read(CLEAN.replace(clean, damaged)), "trips.csv", message);
  }

  @Test
  void refusesWhatCouldBeReadInTwoWays() {
    assertRefused(
        () -> read("from_node;to_node;depart\n11;12;1.234\n"),
        "row 2, column depart: '1.234' could have decimals or thousands");
    assertRefused(
        () -> read(CLEAN.replace("27000", "01/02/2026 7:30").replace("48615", "02/02/2026 7:30")),
        "row 3, column depart",
        "day or the month first");
  }

  @Test
  void reportsHowFarPointsMovedAndLosesThoseTooFar() throws IOException {
    String more = "far,0,10.0015,50.001,10.0025,50.012\nswap,1,50.001,10.0015,10.0025,50.002\n";

    Assignment result = fastest(graph, read(CLEAN + more));

    assertThat(notes()).contains("Moved 6 points", "farthest by 6 m", "from any road: 2");
    assertThat(result.unroutable().get(0).reason()).contains("destination lies 1,112 m from");
    assertThat(result.unroutable().get(1).reason()).contains("origin", "swapped");
  }

  @Test
  void twoPointsOnOneRoadDriveAlongIt() throws IOException {
    Demand demand = read(HEADER + "a,0,10.0012,50.001,10.0018,50.001\n");

    assertThat(routes(fastest(graph, demand))).containsExactly("1#0");
  }

  @Test
  void takesEdgesNodesAndZonesAsEnds() throws IOException {
    Demand demand = read("from_edge,from_node,to_zone\n1#0,,32\n,11,nowhere\n");

    assertThat(demand.trips())
        .containsExactly(
            Trip.of("1", 0, Place.edge("1#0"), Place.node("32")),
            Trip.of(
                "2",
                1800,
                Place.node("11"),
                Place.unknown("the network has no zone or node 'nowhere'")));
  }

  @Test
  void saysWhyANodeOrAPointHasNoRouteWithoutSpeakingOfZones() throws IOException {
    graph =
        network(file("town.osm", Town.ladder().way(6, "31 41 51", "").way(7, "88 99", "").xml()));
    String table =
        "from_node,from_lon,from_lat,to_lon,to_lat\n41,,,10.001,50.0015\n,10.001,50.0015,10.0085,50.0085\n";

    Assignment result = fastest(graph, read(table));

    assertThat(result.unroutable().get(0).reason()).contains("'41'", "no junction");
    assertThat(result.unroutable().get(1).reason()).contains("point").doesNotContain("zone");
  }

  @Test
  void findsIdsThatWereSavedAsDecimals() throws IOException {
    assertThat(read("from_node,to_zone\n11.0,32.0\n").trips())
        .containsExactly(Trip.of("1", 0, Place.node("11"), Place.node("32")));
  }

  @Test
  void doubtsNumbersThatLookLikeASpreadsheetsDays() throws IOException {
    read(CLEAN.replace("27000", "46083.3125").replace("48615", "46083.5627"));

    assertThat(notes()).contains("Plain numbers are seconds");
  }

  @Test
  void worksOutWhatFromAndToHoldOrAsks() throws IOException {
    assertThat(read("from,to\n1#0,32\n").trips())
        .containsExactly(Trip.of("1", 0, Place.edge("1#0"), Place.node("32")));

    var alike = RoadGraph.builder();
    alike.edge("1", "1", "2").lengthMetres(1).freeFlowSeconds(1);
    graph = alike.build();
    assertRefused(() -> read("from,to\n1,2\n"), "column from", "from_edge");
  }

  @Test
  void spreadsCountsEvenlyOverTheirPeriods() throws IOException {
    List<Trip> trips = read("origin,destination,begin,end,count\n11,32,7:00,7:10,4\n").trips();

    assertThat(trips)
        .extracting(Trip::id)
        .containsExactly("11_32.0", "11_32.1", "11_32.2", "11_32.3");
    assertThat(trips)
        .extracting(trip -> (int) (trip.departureSeconds() - 25_200) / 150)
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void keepsOnlyTripsBetweenBeginAndEnd() throws IOException {
    List<Path> files = List.of(file("trips.csv", CLEAN));

    assertThat(DemandFiles.read(files, graph, options().endSeconds(48_615).build()).trips())
        .extracting(Trip::id)
        .containsExactly("José");
    assertThat(notes()).contains("Trips left out");
  }

  @Test
  void refusesPointsOnANetworkThatIsNowhere() {
    graph = Tiny.graph("A -1s-> B");

    assertRefused(() -> read(CLEAN), "no known place on earth");
  }

  private Demand read(String table) throws IOException {
    return demand(file("trips.csv", table), graph);
  }

  private List<String> summary(Path table) throws IOException {
    return fastest(graph, demand(table, graph)).routed().stream()
        .map(
            found ->
                found.trip().id() + " " + found.trip().departureSeconds() + " " + found.route())
        .toList();
  }
}
