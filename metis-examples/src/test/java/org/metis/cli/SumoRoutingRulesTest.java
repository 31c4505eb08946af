package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What changes a route in SUMO changes ours. */
class SumoRoutingRulesTest extends Kite {
  private static final String CAR_AND_LORRY =
      TRIP
          + "<vType id='lorry' vClass='truck'><param key='height' value='4'/></vType>"
          + "<trip id='l' type='lorry' depart='10' from='AB' to='CD'/>";
  private static final Map<String, String> LORRY_GOES_ROUND = Map.of("t", DIRECT, "l", DETOUR);

  @Test
  void aClassHasItsOwnSpeedLimit() throws Exception {
    types = "<type id='village'><restriction vClass='truck' speed='3'/></type>";
    edgeAttributes.put("BC", "type='village'");

    assertThat(assign(CAR_AND_LORRY)).isEqualTo(LORRY_GOES_ROUND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<preference routingType='village' vClasses='truck' priority='0.1'/>",
        "<preference routingType='village' vTypes='van lorry' priority='0.1'/>",
        "<preference routingType='ring' vTypes='lorry' priority='4'/>",
        "<preference routingType='village' vClasses='passenger' priority='1'/>"
            + "<preference routingType='village' priority='0.1'/>"
      })
  void aPreferenceMakesARoadDearerOrCheaper(String preferences) throws Exception {
    edgeAttributes.put("BC", "type='village'");
    edgeAttributes.put("BE", "type='village' routingType='ring'");

    assertThat(assign(CAR_AND_LORRY, "-a", additional(preferences))).isEqualTo(LORRY_GOES_ROUND);
  }

  @Test
  void aConfigurationsRestrictionKeepsALorryFromABridge() throws Exception {
    insideEdge.put("BC", "<param key='height' value='3'/>");
    Path file = write("run.duarcfg", "<c><restriction-params value='weight,height'/></c>");

    assertThat(assign(CAR_AND_LORRY, "-c", file)).isEqualTo(LORRY_GOES_ROUND);
    assertThat(assign(CAR_AND_LORRY)).containsEntry("l", DIRECT);
  }

  @Test
  void aClosureHoldsForItsTimeAndClasses() throws Exception {
    String demand =
        """
        <vType id='bus' vClass='bus'/><trip id='bus' type='bus' depart='0' from='AB' to='CD'/>
        <trip id='during' depart='10' from='AB' to='CD'/>
        <trip id='waits' depart='570' from='AB' to='CD'/>
        """;
    Path works =
        additional(
            "<rerouter id='r' edges='AB'><interval begin='0' end='0:10:00'>"
                + "<closingReroute id='BC' allow='bus'/></interval></rerouter>");

    assertThat(assign(demand, "-a", works))
        .isEqualTo(Map.of("bus", DIRECT, "during", DETOUR, "waits", DIRECT));
  }

  @ParameterizedTest
  @CsvSource({"1.9, AB BE EC CD", "1.16, AB BE EC CD", "1.20, AB BC CD"})
  void anOlderNetworkBarsTheSubwayWithUrbanRail(String of, String route) throws Exception {
    version = of;
    laneAttributes.put("BC", "disallow='tram rail_urban rail'");

    assertThat(assign("<vType id='DEFAULT_VEHTYPE' vClass='subway'/>" + TRIP))
        .containsEntry("t", route);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<edge id='BC' traveltime='300'/>|600|50|--verbose|AB BE EC CD",
        "<edge id='BC' traveltime='300'/>|3590|50|--verbose|AB BC CD",
        "<edge id='BC' traveltime='300'/>|3590|50|--weights.expand|AB BE EC CD",
        "<edge id='BE' traveltime='1'/><edge id='EC' traveltime='1'/>|0|50|--verbose|AB BC CD",
        "<edge id='BC' traveltime='90'/>|0|5|--verbose|AB BC CD",
        "<edge id='BC'><lane traveltime='50'/><lane traveltime='70'/></edge>|0|50|-v|AB BE EC CD"
      })
  void measuredTimesHoldInTheirIntervalAndNeverSpeedUp(
      String edges, int depart, int speed, String flag, String route) throws Exception {
    Path weights = additional("<interval begin='0' end='3600'>" + edges + "</interval>");
    String demand =
        "<vType id='v' maxSpeed='%d'/><trip id='t' type='v' depart='%d' from='AB' to='CD'/>";

    assertThat(assign(demand.formatted(speed, depart), "-w", weights, flag))
        .containsEntry("t", route);
  }

  @Test
  void interpolationLetsALateVehicleProfitFromTheNextInterval() throws Exception {
    Path weights =
        additional(
            "<interval begin='0' end='25'><edge id='BC' traveltime='200'/></interval>"
                + "<interval begin='25' end='900'><edge id='BC' traveltime='40'/></interval>");

    assertThat(assign(TRIP, "-w", weights)).containsEntry("t", DETOUR);
    assertThat(assign(TRIP, "-w", weights, "--weights.interpolate")).containsEntry("t", DIRECT);
  }

  @Test
  void aWeightFileWithoutTimesIsNamedOnAnyNetwork() throws IOException {
    Path counts = additional("<interval begin='0' end='9'><edge id='1' entered='3'/></interval>");
    Path tntp = write("pair_net.tntp", "<END OF METADATA>\n1 2 1000 1000 1 0.15 4 0 0 1 ;\n");

    assertThat(attempt(TRIP, "-w", counts).err()).contains(counts + ": gives 'traveltime' for no");
    assertThat(Run.metis("inspect", "-n", tntp, "-w", counts).err()).contains(counts + ": gives");
  }

  @Test
  void lowPriorityAndChanceMakeRoadsDearer() throws Exception {
    roads.forEach(road -> edgeAttributes.put(road, road.equals("BC") ? "" : "priority='5'"));
    String flow = "<flow id='f' end='60' number='60' from='AB' to='CD'/>";

    assertThat(assign(TRIP, "--weights.priority-factor", 0.3)).containsEntry("t", DIRECT);
    assertThat(assign(TRIP, "--weights.priority-factor", 0.5)).containsEntry("t", DETOUR);
    assertThat(assign(flow, "--weights.random-factor", 9).values()).contains(DIRECT, DETOUR);
  }

  @Test
  void aStopByCoordinatesIsPutOnItsRoad() throws Exception {
    String trip =
        "<trip id='t' depart='0' from='AB' to='CD'><stop x='302' y='98' duration='30'/></trip>";

    assertThat(assign(trip)).containsEntry("t", DETOUR);
    assertThat(output()).content().contains("<stop duration=\"30\" edge=\"BE\" endPos=\"141.4");
  }

  @Test
  void aPointOnATwoWayRoadIsLeftInTheRightDirection() throws Exception {
    String trips =
        "<trip id='east' depart='0' fromXY='100,0' toXY='750,0'/>"
            + "<trip id='west' depart='1' fromXY='750,0' toXY='100,0'/>";

    assertThat(assign(trips)).containsExactly(entry("east", DIRECT), entry("west", "DC CB BA"));
    assertThat(written("vehicle", "departPos")).containsExactly("100", "50");
    assertThat(assign(trips.replace("100,0", "190,0"), "--mapmatch.junctions"))
        .containsEntry("east", "BC CD");
  }

  @Test
  void aVehicleJumpsOverAGap() throws Exception {
    String demand =
        """
        <vehicle id='given' depart='0'>
          <route edges='AB CD'/><stop edge='AB' duration='5' jump='10'/>
        </vehicle>
        <trip id='routed' depart='1' from='AB' to='BA'>
          <stop edge='AB' duration='5' jump='10'/><stop edge='DC' duration='5'/>
        </trip>
        <trip id='lost' depart='2' from='AB' to='ZZ'><stop edge='BC' jump='0'/></trip>
        """;

    assertThat(attempt(demand).err()).contains("lost#jump1");
    assertThat(routes(output())).isEqualTo(Map.of("given", "AB CD", "routed", "AB DC CB BA"));
  }

  @Test
  void positionsFromFlagsNeedALoopAsAttributesDo() throws Exception {
    String trip = "<trip id='t' depart='0' from='BC' to='BC'/>";

    assertThat(assign(trip, "--departpos", 300, "--arrivalpos", 50)).containsEntry("t", "BC CB BC");
  }

  @Test
  void aTypeInheritsByRefId() throws Exception {
    laneAttributes.put("BC", "disallow='bus'");
    String demand =
        """
        <vType id='bus' vClass='bus' length='12'/><vType id='bendy' refId='bus' length='18'/>
        <trip id='t' type='bendy' depart='0' from='AB' to='CD'/>
        """;

    assertThat(assign(demand)).containsEntry("t", DETOUR);
    assertThat(output()).content().contains("<vType id=\"bendy\" length=\"18\" vClass=\"bus\"/>");
  }

  private Path additional(String elements) throws IOException {
    return write("in.add.xml", "<additional>" + elements + "</additional>");
  }
}
