package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.ReadOptions;
import org.metis.testing.Tiny;

/** Who may drive where, and how fast. Way 10 is the short way from node 11 to node 51. */
class OsmClassesTest extends Scratch {
  private static final String ALL = "passenger taxi bus truck bicycle";

  @ParameterizedTest
  @CsvSource({
    "name=Plain, all, all",
    "motor_vehicle:forward=no, bicycle, all",
    "access:forward=no, '', all",
    "motor_vehicle:forward=agricultural, bicycle, all",
    "motor_vehicle=no motor_vehicle:backward=yes, bicycle, all",
    "motor_vehicle=no bus=yes, bus bicycle, bus bicycle",
    "access=no psv=yes, taxi bus, taxi bus",
    "access=psv, taxi bus, taxi bus",
    "motorcar=no, bus bicycle, bus bicycle",
    "hgv=no bicycle=use_sidepath, passenger taxi bus, passenger taxi bus",
    "oneway=yes oneway:bus=no, all, bus",
    "oneway=yes oneway:psv=no, all, taxi bus",
    "oneway=yes busway:left=opposite_lane, all, bus",
    "oneway=yes lanes:psv:backward=1, all, bus",
    "oneway=-1 oneway:bicycle=no, bicycle, all",
    "oneway=yes cycleway=opposite_lane, all, bicycle",
    "oneway=yes bicycle:backward=yes, all, bicycle",
    "oneway:bicycle=yes, all, passenger taxi bus truck",
    "access=destination, '', ''",
    "hgv=delivery, passenger taxi bus bicycle, passenger taxi bus bicycle",
    "highway=motorway access=yes, passenger taxi bus truck, ''",
    "highway=trunk motorroad=yes, passenger taxi bus truck, passenger taxi bus truck",
    "highway=busway, bus, bus",
    "highway=cycleway access=yes, bicycle, bicycle",
    "highway=footway bicycle=yes, bicycle, bicycle",
    "highway=pedestrian bicycle=yes area=yes, '', ''",
    "highway=path, '', ''",
    "maxheight=3.5, passenger taxi bus bicycle, passenger taxi bus bicycle",
    "maxheight=9+ft+6+in, passenger taxi bicycle, passenger taxi bicycle",
    "maxheight=default, all, all",
    "maxwidth=2.2+m, passenger taxi bicycle, passenger taxi bicycle",
    "maxweight:forward=7500+kg, passenger taxi bicycle, all",
    "maxweight=7.5 maxweight:bus=none, passenger taxi bus bicycle, passenger taxi bus bicycle"
  })
  void takesAWayOnlyIfItsTagsAllow(String tags, String eastward, String westward)
      throws IOException {
    RoadGraph graph = read(town(tags));

    assertThat(takers(graph, "11", "51")).isEqualTo(eastward.replace("all", ALL));
    assertThat(takers(graph, "51", "11")).isEqualTo(westward.replace("all", ALL));
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=bollard, bicycle",
    "barrier=guard_rail, ''",
    "barrier=full-height_turnstile, ''",
    "barrier=ditch, ''",
    "barrier=kissing_gate, ''",
    "barrier=kerb kerb=raised, bicycle",
    "barrier=kerb kerb=lowered, all",
    "barrier=toll_booth, all",
    "barrier=cattle_grid, all",
    "barrier=lift_gate, all",
    "barrier=gate motor_vehicle=private bus=yes, bus bicycle",
    "barrier=bus_trap, bus bicycle",
    "barrier=height_restrictor maxheight=2.1, passenger taxi bicycle"
  })
  void passesABarrierOnlyIfItFits(String tags, String classes) throws IOException {
    assertThat(takers(read(town("").node(31, tags)), "11", "51"))
        .isEqualTo(classes.replace("all", ALL));
  }

  @ParameterizedTest
  @CsvSource({
    "restriction=no_straight_on except=psv, taxi bus",
    "restriction=no_straight_on except=bicycle;bus, bus bicycle",
    "restriction:hgv=no_straight_on, passenger taxi bus bicycle",
    "type=restriction:bus restriction=no_straight_on, passenger taxi truck bicycle"
  })
  void obeysTheRestrictionsThatBindIt(String tags, String classes) throws IOException {
    assertThat(takers(read(town("").restriction(1, "n21", 10, tags)), "11", "51"))
        .isEqualTo(classes);
  }

  @ParameterizedTest
  @CsvSource({
    "access=destination, passenger",
    "access=delivery, truck",
    "maxweight=7.5 maxweight:conditional=none+@+destination, truck"
  })
  void reachesADestinationOnAStreetForLocalTraffic(String tags, String name) throws IOException {
    Trip trip = Tiny.trip("t", "1#0 to 10#0").withVehicle(vehicle(name));

    assertThat(routes(fastest(read(town(tags)), Demand.of(List.of(trip)))))
        .containsExactly("1#0 10#0");
  }

  @ParameterizedTest
  @CsvSource({
    "maxspeed=100 maxspeed:hgv=60, 100, 60",
    "maxspeed=50 maxspeed:hgv:backward=30, 50, 50",
    "maxspeed:hgv=20, 30, 20",
    "maxspeed=DE:rural, 100, 100",
    "maxspeed=FR:rural, 80, 80",
    "maxspeed=CZ:rural, 90, 90",
    "maxspeed=RU:urban, 60, 60",
    "maxspeed=PL:motorway, 140, 140",
    "maxspeed=GB:nsl_single, 96.56, 96.56",
    "maxspeed=UK:motorway, 112.65, 112.65",
    "maxspeed=DE:zone20, 20, 20",
    "maxspeed:type=GB:zone20, 32.19, 32.19",
    "maxspeed=signals maxspeed:type=GB:nsl_dual, 112.65, 112.65",
    "zone:maxspeed=DE:20, 20, 20",
    "source:maxspeed=AT:urban, 50, 50",
    "maxspeed=70 source:maxspeed=DE:rural, 70, 70"
  })
  void keepsToItsLimit(String tags, double car, double lorry) throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", tags));
    double limit = 3.6 * graph.speedMetresPerSecond(0);

    assertThat(limit).isCloseTo(car, within(0.01));
    assertThat(limit / vehicle("truck").slowdown(graph, 0)).isCloseTo(lorry, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "oneway=yes lanes=3, 3",
    "oneway=yes lanes=3 lanes:psv=1, 2",
    "oneway=yes lanes=3 bus:lanes=yes|yes|designated access:lanes=yes|yes|no, 2",
    "oneway=yes lanes=3 psv:lanes=||designated, 2",
    "oneway=yes lanes=3 psv:lanes=||designated motor_vehicle:lanes=yes|yes|yes, 3",
    "oneway=yes lanes=2 busway:right=lane, 1",
    "oneway=yes lanes=3 busway:left=opposite_lane, 2",
    "oneway=yes lanes=2 bicycle:lanes=no|designated|no, 2",
    "oneway=yes turn:lanes=left|through, 2",
    "lanes=6 lanes:bus=2, 2",
    "lanes=5 lanes:bus:forward=1, 2",
    "lanes=4 lanes:forward=3 lanes:psv:forward=1, 2"
  })
  void countsOnlyTheLanesThatCarsMayUse(String tags, int lanes) throws IOException {
    assertThat(read(new Town().way(7, "11 21", tags)).lanes(0)).isEqualTo(lanes);
  }

  @ParameterizedTest
  @CsvSource({"00:05, 300", "7, 420", "0:01:30, 90", "PT1H, 3600"})
  void crossesByAFerryThatTakesCars(String duration, double seconds) throws IOException {
    String ferry = "highway=none route=ferry duration=" + duration;
    RoadGraph graph =
        read(
            town("").way(8, "51 71", ferry + " motorcar=yes").way(9, "51 59", ferry + " foot=yes"));

    assertThat(graph.freeFlowSeconds(graph.edgeIndex("8#0"))).isCloseTo(seconds, within(1e-6));
    assertThat(routes(fastest(graph, Tiny.demand("2#0 to 8#0")))).containsExactly("2#0 8#0");
    assertThat(graph.edgeIndex("9#0")).isEqualTo(RoadGraph.ABSENT);
  }

  @Test
  void aCarTurnsRoundWhereOnlyOthersCanGoOn() throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", "").way(8, "21 31", "highway=cycleway"));

    assertThat(classes(own -> graph.mayTurn(0, 1, own))).isEqualTo("passenger taxi bus truck");
  }

  @Test
  void aRouteTableOfVersionOneStillOpensWhereACyclewayNowCutsItsEdge() throws IOException {
    RoadGraph graph = read(town("").way(30, "31 30", "highway=cycleway"));
    String table =
        """
        id,depart,arrive,vclass,top_speed_m_s,length_m,free_flow_s,edges
        east,0,34,passenger,,286.78,34,1#0 10#0 2#0
        west,1,34,passenger,,215.09,26,-2#0 -10#0
        """;

    assertThat(routes(RouteFiles.read(file("routes.csv", table), graph)))
        .containsExactly("1#0 10#0.0 10#0.1 2#0", "-2#0 -10#0.1 -10#0.0");
  }

  @Test
  void measuredTimesCountOnAnExtractToo() throws IOException {
    String jam = "<interval begin='0' end='600'><edge id='10#0' traveltime='3600'/></interval>";
    ReadOptions options =
        options().weightFiles(List.of(file("jam.xml", "<meandata>" + jam + "</meandata>"))).build();
    RoadGraph graph = NetworkFiles.read(file("town.osm", town("").xml()), options);

    assertThat(routes(fastest(graph, Tiny.demand("1#0 to 2#0", "1#0 to 2#0 at 900s"))))
        .containsExactly("1#0 20#0 2#0", "1#0 10#0 2#0");
  }

  @Test
  void aTableGivesABicycleItsUsualSpeed() throws IOException {
    String table = "id,depart,from_node,to_node,vclass\nt,0,11,51,bicycle";

    assertThat(demand(file("t.csv", table), read(town(""))).trips().get(0).vehicle())
        .isEqualTo(new Vehicle(VehicleClass.BICYCLE, 20 / 3.6));
  }

  private static Town town(String tags) {
    return new Town()
        .way(1, "11 21", "")
        .way(10, "21 31 41", tags)
        .way(20, "21 25 45 41", "")
        .way(2, "41 51", "");
  }

  private RoadGraph read(Town town) throws IOException {
    return network(file("town.osm", town.xml()));
  }

  private static String takers(RoadGraph graph, String from, String to) {
    Trip trip = Trip.of("t", 0, Place.node(from), Place.node(to));
    return classes(
        own ->
            routes(fastest(graph, Demand.of(List.of(trip.withVehicle(Vehicle.of(own))))))
                .get(0)
                .contains("10#"));
  }

  private static String classes(Predicate<VehicleClass> test) {
    return String.join(
        " ",
        Stream.of(ALL.split(" ")).filter(name -> test.test(vehicle(name).vehicleClass())).toList());
  }

  private static Vehicle vehicle(String name) {
    return Vehicle.of(VehicleClass.valueOf(name.toUpperCase(Locale.ROOT)));
  }
}
