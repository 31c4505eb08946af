package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.io.file.LengthUnit;
import org.metis.testing.Tiny;

class TntpTest extends Scratch {
  /** The way from 1 to 3 through zone 2 is the shorter. */
  static final String NETWORK =
      """
      <NUMBER OF ZONES> 3
      <FIRST THRU NODE>\t4\t\t
      <NUMBER OF LINKS> 5
      <ORIGINAL HEADER>~ Tail Head Capacity Length (ft) Time
      <END OF METADATA> and more

      ~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\t;
      \t1\t2\t900\t3650\t1\t0.15\t4\t0\t0\t1\t;
       \t2   \t3 \t1.5e+003 \t 3650 \t1 \t0.0E+00 \t0 \t;
      1 4 900 3650 2 1 2.5;
      4 3 900 3650 2 0.15 4
      4 3 900 3650 0 0.15 4 ; ~ a parallel link
      """;

  static final String TRIPS =
      """
      <TOTAL OD FLOW> 7.0
      <END OF METADATA>
      ~ a comment
      Origin 1
        1 : 1.0;  2 :\t0.25;
        3 : 5.75;
      Origin\t2
      """;

  @Test
  void readsLinksInAnyRowSyntax() throws IOException {
    RoadGraph graph = network(file("a_net.tntp", NETWORK));

    assertThat(graph.lengthMetres(0)).isEqualTo(3650 * 0.3048);
    assertThat(graph.capacityPerHour(graph.edgeIndex("2_3"))).isEqualTo(1500);
    assertThat(graph.bprCurve(graph.edgeIndex("1_4"))).contains(new BprCurve(1, 2.5));
    assertThat(graph.freeFlowSeconds(graph.edgeIndex("4_3"))).isEqualTo(120);
    assertThat(notes()).contains("in minutes", "feet, as declared").doesNotContain("median speed");
  }

  @Test
  void drivesThroughNoZone() throws IOException {
    RoadGraph graph = network(file("a_net.tntp", NETWORK.replace("1 4 900 3650 2", "1 4 9 9 9")));

    assertThat(routes(fastest(graph, Tiny.demand("1 to 3", "1 to 2", "2 to 3"))))
        .containsExactly("1_4 4_3#2", "1_2", "2_3");
  }

  @Test
  void takesAnotherTimeUnitAndDoubtsTheSpeedsThatFollow() throws IOException {
    Path file = file("a_net.tntp", NETWORK);

    RoadGraph graph = NetworkFiles.read(file, options().timeUnitSeconds(3600).build());

    assertThat(graph.freeFlowSeconds(0)).isEqualTo(3600);
    assertThat(notes()).contains("units of 3600 s", "median speed 1.1 km/h");
  }

  @Test
  void checksLengthsAgainstDegrees() throws IOException {
    file("a_Node.tntp", "Node X Y ;\n1 10 50 ;\n2 10 50.01 ;\n3 10 50.02\n4 10.001 50.01\n");

    RoadGraph graph = network(file("a_net.tntp", NETWORK.replace("(ft)", "")));

    assertThat(graph.projection()).isPresent();
    assertThat(notes()).contains("feet, which the coordinates confirm");
  }

  @Test
  void scalesAGridThatOnlyLooksLikeDegrees() throws IOException {
    file("a_node.tntp", "1 20 20\n2 21 20\n3 21 21\n4 20 21\n");

    RoadGraph graph = network(file("a_net.tntp", NETWORK));

    assertThat(graph.projection()).isEmpty();
    assertThat(graph.xMetres(1) - graph.xMetres(0)).isCloseTo(3650 * 0.3048, within(1e-6));
  }

  @Test
  void takesLinksWithNoTimeOrLengthForConnectors() throws IOException {
    String rows = "1\t2\t9\t0\tinf\t1\t4\t;\n2\t3\t0\t0\t\t1\t4\t;\n1 3 9 1 5 1 4\n";

    RoadGraph graph = network(file("a_net.tntp", rows));

    assertThat(routes(fastest(graph, Tiny.demand("1 to 3", "2 to 3"))))
        .containsExactly("1_3", "2_3");
  }

  @Test
  void readsTollsLanesAndUnitsWhereTheHeaderPutsThem() throws IOException {
    RoadGraph usual = network(file("a_net.tntp", "1 2 1600 1.5 1 0.15 4 90 70 3"));
    String header =
        "~\tfrom\tto\tcapacity (per lane)\tlength (km)\tfftt (h)\talpha\tbeta\tff speed\tcritical speed\tlanes\t;\n";
    RoadGraph laned = network(file("b_net.tntp", header + "1 2 1600 1.5 0.02 0.15 4 90 70 3"));

    assertThat(List.of(usual.capacityPerHour(0), usual.toll(0), usual.freeFlowSeconds(0)))
        .containsExactly(1600.0, 70.0, 60.0);
    assertThat(List.of(laned.capacityPerHour(0), laned.toll(0), laned.freeFlowSeconds(0)))
        .containsExactly(4800.0, 0.0, 72.0);
    assertThat(laned.lanes(0)).isEqualTo(3);
  }

  @Test
  void guessesMilesFromAMapInFeetUnlessTheUserKnowsBetter() throws IOException {
    Path file = file("a_net.tntp", "1 2 1800 2 3 0.15 4");
    file("a_node.tntp", "1 700000 1850000\n2 710560 1850000");

    assertThat(network(file).lengthMetres(0)).isEqualTo(2 * 1609.344);
    assertThat(notes()).contains("miles, a guess; --length-unit");
    assertThat(
            NetworkFiles.read(file, options().lengthUnit(LengthUnit.KILOMETRES).build())
                .lengthMetres(0))
        .isEqualTo(2000);
  }

  @Test
  void takesACommaForTheColonButNotForADecimalPoint() throws IOException {
    RoadGraph graph = network(file("a_net.tntp", NETWORK));

    assertThat(demand(file("a_trips.tntp", "Origin 1\n2 , 7.0 ; 3,5;"), graph).size())
        .isEqualTo(12);
    assertRefused(
        () -> demand(file("a_trips.tntp", "Origin 1\n2 : 7,5; 3 : 1,5;"), graph), "'7,5'");
  }

  @Test
  void givesCountsUnroundedAndListsTheZones() throws IOException {
    Path file = file("a_net.tntp", NETWORK);
    RoadGraph graph = network(file);
    List<Path> table = List.of(file("a_trips.tntp", TRIPS));

    assertThat(DemandFiles.readMatrix(table, graph, options().build()).cells())
        .extracting(cell -> cell.vehicles())
        .containsExactly(1.0, 0.25, 5.75);
    assertThat(DemandFiles.readMatrix(table, graph, options().endSeconds(1800).build()).cells())
        .extracting(cell -> cell.vehicles())
        .containsExactly(0.5, 0.125, 2.875);
    assertThat(DemandFiles.zones(file, graph, options().build()).keySet())
        .containsExactly("1", "2", "3");
  }

  @Test
  void roundsFlowsWithoutBias() throws IOException {
    RoadGraph graph = network(file("a_net.tntp", NETWORK));
    List<Path> table = List.of(file("a_trips.tntp", TRIPS));
    int rare = 0;

    for (int seed = 0; seed < 400; seed++) {
      List<Trip> trips = DemandFiles.read(table, graph, options().seed(seed).build()).trips();
      assertThat(trips).hasSize(7).allMatch(trip -> trip.departureSeconds() < 3600);
      rare += (int) trips.stream().filter(trip -> trip.id().equals("1_2.0")).count();
    }

    assertThat(rare).isBetween(80, 120);
  }

  @Test
  void namesWhatIsWrongAndWhatIsMissing() throws IOException {
    assertRefused(
        () -> network(file("a_net.tntp", NETWORK.replace("1 4 900", "1 4 lots"))),
        "line 10: the capacity must be a number, but is 'lots'");
    assertRefused(
        () -> network(file("a_net.tntp", NETWORK.replace("LINKS> 5", "LINKS> 6"))), "only 5 links");
    RoadGraph graph = network(file("a_net.tntp", NETWORK));
    demand(file("a_trips.tntp", TRIPS.replace("3 : 5.75;", "")), graph);
    assertThat(notes()).contains("declares 7.0: it may be cut off");
  }
}
