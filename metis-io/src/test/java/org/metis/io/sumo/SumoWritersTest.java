package org.metis.io.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.RouteFiles;
import org.metis.io.file.ReadOptions;
import org.metis.io.sumo.demand.SumoDemandReader;
import org.metis.io.sumo.output.SumoTripWriter;

class SumoWritersTest {
  @TempDir Path folder;
  private final ReadOptions.Builder options = Town.options();

  @Test
  void flowsAndPersonsListedOutOfOrderComeOutInOrder() throws IOException {
    assertThat(
            written(
                """
                <flow id="late" begin="50" end="70" number="2" via="AB"/>
                <route id="path" edges="AD"/>
                <route id="unused" edges="AD"/>
                <person id="p" depart="55"><walk route="path"/></person>
                <interval begin="5" end="9">
                  <flow id="early" number="1" via="AD"/>
                  <personFlow id="crowd" number="9"><walk edges="AB"/></personFlow>
                </interval>
                """))
        .isEqualTo(
            """
            <route id="path" edges="AD"/>
            <vehicle id="early.0" depart="5"><route edges="AD"/></vehicle>
            <personFlow id="crowd" number="9" begin="5" end="9"><walk edges="AB"/></personFlow>
            <vehicle id="late.0" depart="50"><route edges="AB"/></vehicle>
            <person id="p" depart="55"><walk route="path"/></person>
            <vehicle id="late.1" depart="60"><route edges="AB"/></vehicle>
            """);
  }

  @Test
  void linesActivitiesAndUnknownAttributesPassThrough() throws IOException {
    options.vehicleDefaults(Map.of("departLane", "best", "departSpeed", "max"));

    assertThat(
            written(
                """
                <trip id="a&amp;&quot;é😀" depart="0" from="AB" to="BC" line="7" novel="&lt;&#10;" departLane="1">
                  <stop edge="BC" actType="work"><param key="k" value="v"/></stop>
                </trip>
                """))
        .isEqualTo(
            """
            <vehicle id="a&amp;&quot;é😀" depart="0" line="7" novel="&lt;&#10;" departLane="1" \
            departSpeed="max"><route edges="AB BC"/>\
            <stop edge="BC" actType="work"><param key="k" value="v"/></stop></vehicle>
            """);
  }

  @Test
  void noTypeIsWrittenTwiceOrRepeatedFromAnAdditionalFile() throws IOException {
    assertThat(
            written(
                """
                <vType id="van" length="6"/>
                <vType id="van" length="6"/>
                <vType id="bus" vClass="bus"/>
                <vType id="DEFAULT_VEHTYPE" vClass="taxi"/>
                <trip id="a" depart="0" type="bus" via="BE"/>
                <trip id="b" depart="0" via="AB"/>
                """))
        .isEqualTo(
            """
            <vType id="van" length="6"/>
            <vType id="DEFAULT_VEHTYPE" vClass="taxi"/>
            <vehicle id="a" depart="0" type="bus"><route edges="BE"/></vehicle>
            <vehicle id="b" depart="0"><route edges="AB"/></vehicle>
            """);
  }

  @Test
  void aChangedDemandKeepsItsTypes() throws IOException {
    RoadGraph graph = Town.graph();
    Path file =
        Town.routeFile(folder, "<vType id='van'/><trip id='a' depart='0' type='van' via='AB'/>");
    Demand demand = SumoDemandReader.read(List.of(file), graph, options.build());
    Trip later = demand.trips().get(0).withId("b").withDepartureSeconds(60);

    assertThat(written(graph, demand.withTrips(List.of(later))))
        .isEqualTo(
            """
            <vType id="van"/>
            <vehicle id="b" depart="60" type="van"><route edges="AB"/></vehicle>
            """);
  }

  @Test
  void aNamedRouteRepeatsItsStopsWithItsLaps() throws IOException {
    assertThat(
            written(
                """
                <route id="r" edges="XY YX" repeat="1" cycleTime="100"><stop edge="XY" until="60"/></route>
                <vehicle id="a" depart="7" route="r"/>
                """))
        .isEqualTo(
            """
            <vehicle id="a" depart="7"><route edges="XY YX XY YX"/>\
            <stop edge="XY" until="67"/><stop edge="XY" until="167"/></vehicle>
            """);
  }

  @Test
  void aTripFromElsewhereGetsATypeAndAtLeastOneEdge() throws IOException {
    Trip trip =
        Trip.of("a", 0.0004, Place.node("Y"), Place.node("Y"))
            .withVehicle(new Vehicle(VehicleClass.TRUCK, 12.5));

    assertThat(written(Town.graph(), Demand.of(List.of(trip))))
        .isEqualTo(
            """
            <vType id="metis_truck_12.5" vClass="truck" maxSpeed="12.5"/>
            <vehicle id="a" depart="0" type="metis_truck_12.5"><route edges="YX"/></vehicle>
            """);
  }

  @Test
  void tripsSurviveBeingWrittenAndReadAgain() throws IOException {
    RoadGraph graph = Town.graph();
    Path features = Town.FOLDER.resolve("features.rou.xml");
    Demand demand = SumoDemandReader.read(List.of(features), graph, options.build());
    Path copy = folder.resolve("trips.xml.gz");

    SumoTripWriter.write(demand, copy);

    // A point comes back as its edge, with departPos or arrivalPos.
    assertThat(SumoDemandReader.read(List.of(copy), graph, options.build()).trips())
        .hasSize(39)
        .isEqualTo(
            demand.trips().stream()
                .map(trip -> trip.withStart(onEdge(trip.start())).withEnd(onEdge(trip.end())))
                .toList());
  }

  private static Position onEdge(Position end) {
    return end.edgeId().map(Place::edge).map(Position::of).orElse(end);
  }

  private String written(String elements) throws IOException {
    RoadGraph graph = Town.graph();
    Path file = Town.routeFile(folder, elements);
    return written(graph, SumoDemandReader.read(List.of(file), graph, options.build()));
  }

  /** Returns the elements under the root, each on one line. */
  private String written(RoadGraph graph, Demand demand) throws IOException {
    Path file = folder.resolve("routes.xml");
    RouteFiles.write(Town.fastest(graph, demand), file);
    return Files.readString(file)
        .replaceAll("(?s)^.*<routes>\n|</routes>\n|\n {8,}|\n {4}(?=</)", "")
        .stripTrailing()
        .stripIndent()
        .concat("\n");
  }
}
