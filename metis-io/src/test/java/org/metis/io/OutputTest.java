package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.KRoad;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.measure.EdgeLoads;
import org.metis.testing.Tiny;

class OutputTest extends Scratch {
  private static final List<String> AWKWARD_IDS =
      List.of(
          "=1+1",
          "+1",
          "-1-1",
          "@x",
          "'=a",
          "''",
          "'t",
          "a,b",
          "a;b",
          "a b",
          " a ",
          "\"a\"",
          "a\nb",
          "\t=1",
          "-7#0",
          "Zürich 東京");

  @ParameterizedTest
  @ValueSource(strings = {"r.csv", "r.csv.gz", "r.geojson", "r.geojson.gz"})
  void routesComeBackWhateverTheirIds(String name) throws IOException {
    RoadGraph graph = awkwardRoad();
    Assignment written = fastest(graph, awkwardTrips());

    RouteFiles.write(written, folder.resolve(name));
    Assignment read = RouteFiles.read(folder.resolve(name), graph);

    assertThat(read.routed()).hasSize(AWKWARD_IDS.size() + 2);
    assertThat(facts(read)).isEqualTo(facts(written));
  }

  @Test
  void tripsComeBackWhateverTheirIds() throws IOException {
    DemandFiles.write(awkwardTrips(), folder.resolve("t.csv"));

    assertThat(demand(folder.resolve("t.csv"), awkwardRoad()).trips())
        .isEqualTo(awkwardTrips().trips());
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.csv", "t.xml"})
  void pointsOnTwoWayRoadsAreWrittenAsEdges(String name) throws IOException {
    RoadGraph graph = network(file("town.osm", Town.ladder().xml()));
    String table = "from_lon,from_lat,to_lon,to_lat\n10.0015,50.001,10.002,50.0015\n";

    DemandFiles.write(demand(file("points.csv", table), graph), folder.resolve(name));

    assertThat(routes(fastest(graph, demand(folder.resolve(name), graph))))
        .containsExactly("1#0 4#0");
  }

  @Test
  void formulasStayText() throws IOException {
    Demand demand = Demand.of(List.of(Tiny.trip("=1+1", "A to B"), Tiny.trip("@x", "A to Z")));
    Assignment result = fastest(Tiny.graph("A -30s-> B"), demand);

    RouteFiles.write(result, folder.resolve("r.csv"));
    RouteFiles.writeUnroutable(result, folder.resolve("lost.csv"));

    assertThat(Files.readAllLines(folder.resolve("r.csv")))
        .containsExactly(
            "id,depart,arrive,vclass,top_speed_m_s,length_m,free_flow_s,edges",
            "'=1+1,0,30,passenger,,300,30,AB");
    assertThat(Files.readAllLines(folder.resolve("lost.csv")))
        .containsExactly(
            "id,depart,cause,reason", "'@x,0,unknown_place,the network has no node 'Z'");
  }

  @Test
  void mapsAreInDegreesWithAFeatureForEachTrip() throws IOException {
    RoadGraph graph = network(file("town.osm", Town.ladder().xml()));

    RouteFiles.write(fastest(graph, Tiny.demand("1#0 to 4#0")), folder.resolve("r.geojson"));

    assertThat(folder.resolve("r.geojson"))
        .content()
        .startsWith("{\"type\":\"FeatureCollection\",\"features\":[")
        .contains("\"edges\":[\"1#0\",\"4#0\"]")
        .contains("\"coordinates\":[[10.001,50.001],[10.002,50.001],[10.002,50.002]]");
  }

  @Test
  void edgesCarryTheirLoads() throws IOException {
    Assignment result = fastest(Tiny.graph("A -30s-> B"), Tiny.demand("A to B", "A to B"));
    KRoad popularity = KRoad.of(result, MetisParams.defaults());
    Path map = folder.resolve("e.geojson");

    EdgeFiles.write(EdgeLoads.of(result), popularity, folder.resolve("e.csv"));

    assertThat(Files.readAllLines(folder.resolve("e.csv")).get(1))
        .isEqualTo("AB,A,B,300,1,950,2,0.002105,30,30,1,1");
    assertRefused(() -> EdgeFiles.write(EdgeLoads.of(result), popularity, map), "lack coordinates");
    assertThat(map).doesNotExist();
  }

  @Test
  void aRouteWithAGapIsReadAsALostTrip() throws IOException {
    Path routes = file("r.csv", "id,depart,edges\na,0,AB CD\n");

    assertThat(RouteFiles.read(routes, Tiny.graph("A -1s-> B -1s-> C -1s-> D")).unroutable())
        .extracting(UnroutableTrip::cause)
        .containsExactly(UnroutableTrip.Cause.ILLEGAL_ROUTE);
  }

  @Test
  void saysPlainlyWhenAFileIsOfTheWrongKind() throws IOException {
    Path town = file("town.osm", Town.ladder().xml());
    Path trips = file("trips.csv", "from_node,to_node\n11,12\n");
    RoadGraph graph = network(town);

    assertRefused(() -> network(trips), "trips.csv: is not a network", "swapped");
    assertRefused(() -> demand(town, graph), "OpenStreetMap extract", "swapped");
    assertRefused(() -> demand(file("t.xlsx", "PK\3\4..."), graph), "save the sheet as CSV");
    String untimed = "{'features':[{'properties':{'id':'a','depart':null,'edges':[]}}]}";
    assertRefused(() -> demand(file("r.geojson", untimed.replace('\'', '"')), graph), "feature 1");
    assertRefused(() -> network(folder), "has no node.csv");
    assertRefused(() -> RouteFiles.read(trips, graph), "has no route");
    assertRefused(
        () -> RouteFiles.checkWritable(folder.resolve("r.shp"), graph), ".xml or .csv or .geojson");
  }

  private static RoadGraph awkwardRoad() {
    var builder = RoadGraph.builder();
    builder.node("0").at(0, 0);
    for (int i = 0; i < AWKWARD_IDS.size(); i++) {
      builder.node("" + (i + 1)).at(i + 1, 0);
      builder.edge(AWKWARD_IDS.get(i), "" + i, "" + (i + 1)).lengthMetres(1).freeFlowSeconds(1);
    }
    return builder.build();
  }

  private static Demand awkwardTrips() {
    List<Trip> trips = new ArrayList<>();
    Place end = Place.node("" + AWKWARD_IDS.size());
    AWKWARD_IDS.forEach(id -> trips.add(Trip.of(id, 1.125 + trips.size(), Place.edge(id), end)));
    trips.add(Trip.of("stays", 0, end, end));
    trips.add(
        Trip.of("slow", 0, Place.node("0"), end)
            .withVehicle(new Vehicle(VehicleClass.TRUCK, 0.5))
            .withWaypoints(List.of("a,b", "a b")));
    return Demand.of(trips);
  }

  private static List<List<Object>> facts(Assignment assignment) {
    return assignment.routed().stream()
        .map(r -> List.<Object>of(r.trip().id(), r.trip().vehicle(), r.arrivalSeconds(), r.route()))
        .toList();
  }
}
