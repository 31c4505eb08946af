package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.demand.Demand;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;

/** duarouter's options for what is written. */
class DuarouterOutputTest extends Kite {
  private static final String TYPED =
      "<vType id='lorry' vClass='truck'/><trip id='t' type='lorry' depart='0' from='AB' to='CD'/>";

  @Test
  void alternativesHaveACostAndAProbability() throws Exception {
    Path alternatives = folder.resolve("alternatives.xml");
    assign(TRIP, "--alternatives-output", alternatives);

    assertThat(alternatives)
        .content()
        .containsSubsequence(
            "<routeDistribution last=\"0\">",
            "<route edges=\"AB BC CD\" cost=\"80.00\" probability=\"1.00000000\"/>");
    assertThat(folder.resolve("out.rou.alt.xml")).doesNotExist();
  }

  @Test
  void routeChoiceAddsTheNewRouteAndMayKeepTheOld() throws Exception {
    String vehicle = "<vehicle id='v' depart='0'><route edges='" + DETOUR + "'/></vehicle>";
    Path alternatives = folder.resolve("out.rou.alt.xml");

    assertThat(assign(vehicle, "--keep-route-probability", 1)).containsEntry("v", DETOUR);
    assertThat(attributes(alternatives, "route", "edges")).containsExactly(DETOUR, DIRECT);
    assertThat(assign(vehicle, "--max-alternatives", 1)).containsEntry("v", DIRECT);
    assertThat(assign(vehicle, "--skip-new-routes")).containsEntry("v", DETOUR);
    assertThat(attributes(alternatives, "route", "edges")).containsExactly(DETOUR);
  }

  @Test
  void aVehicleOfAnUnknownTypeKeepsItsRouteUnderRouteChoice() throws Exception {
    String vehicle = "<vehicle id='v' type='x' depart='0'><route edges='%s'/></vehicle>";

    assertThat(assign(vehicle.formatted(DETOUR), "--max-alternatives", 1))
        .containsEntry("v", DETOUR);
  }

  @Test
  void aDemandMadeAnewOfSomeTripsKeepsTheirTypes() throws Exception {
    Demand read = DemandFiles.read(demand(TYPED), NetworkFiles.read(network()));
    DemandFiles.write(Demand.of(read.trips()), output());

    assertThat(written("vType", "vClass")).containsExactly("truck");
  }

  @Test
  void typesGoToTheirOwnFileOrNowhere() throws Exception {
    Path types = folder.resolve("types.xml");
    assign(TYPED, "--vtype-output", types);

    assertThat(attributes(types, "vType", "id")).containsExactly("lorry");
    assertThat(written("vType", "id")).isEmpty();
    assign(TYPED, "--vtype-output", "NUL");
    assertThat(written("vType", "id")).isEmpty();
    assertThat(written("vehicle", "type")).containsExactly("lorry");
    assertThat(attempt(TYPED, "--vtype-output", output()).err()).contains("different files");
  }

  @Test
  void aDistributionByRefIdIsWrittenAsAList() throws Exception {
    String demand =
        """
        <vType id='small'/><vType id='large'/>
        <vTypeDistribution id='fleet'>
          <vType refId='small' probability='0'/><vType refId='large' probability='3'/>
        </vTypeDistribution>
        <trip id='t' type='fleet' depart='0' from='AB' to='CD'/>
        """;
    assign(demand);

    assertThat(output()).content().contains("vTypes=\"small large\" probabilities=\"0 3\"/>");
    assertThat(written("vehicle", "type")).containsExactly("large");
    assign(demand, "--keep-vtype-distributions");
    assertThat(written("vehicle", "type")).containsExactly("fleet");
  }

  @Test
  void defaultsMayOverride() throws Exception {
    String trip = TRIP.replace("/>", " departSpeed='1' departPos='20'/>");

    assign(trip, "--departspeed", "max");
    assertThat(written("vehicle", "departSpeed")).containsExactly("1");
    assign(trip, "--departspeed", "max", "--defaults-override");
    assertThat(output()).content().contains("departPos=\"20\" departSpeed=\"max\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--write-trips|<trip id='t' depart='0.125' from='AB' to='CD' via='BE'/>",
        "--write-trips --write-trips.junctions|fromJunction='A' toJunction='D'",
        "--write-trips --write-trips.geo|fromXY='0.00,-1.60' toXY='800.00,-1.60'",
        "--exit-times --precision 1|exitTimes='20.1 48.4 76.7 96.7'",
        "--write-costs --route-length|cost='96.57' routeLength='965.69'",
        "--named-routes|<vehicle id='t' depart='0.125' route='r0'/>",
        "--precision 2|depart='0.13'",
        "-H|depart='00:00:00.125'"
      })
  void anOptionShapesTheOutput(String flags, String text) throws Exception {
    laneAttributes.put("CE", "allow='bus'");
    String demand =
        "<trip id='t' depart='0.125' from='AB' to='CD' via='BE'/>"
            + "<trip id='lost' depart='1' from='AB' to='CE'/>";

    attempt(demand, (Object[]) flags.split(" "));

    assertThat(output()).content().contains(text.replace('\'', '"')).doesNotContain("lost");
  }

  @Test
  void keptFlowsAreThoseWithARouteInOrderOfTheirBegin() throws Exception {
    laneAttributes.put("EC", "allow='bus'");
    String flows =
        """
        <trip id='t' depart='3' from='AB' to='CD'/>
        <flow id='rare' begin='2' probability='0.0001' from='AB' to='CD'/>
        <flow id='good' begin='0' end='20' period='5' from='AB' to='CD'/>
        <flow id='lost' begin='0' end='20' period='5' from='AB' to='EC'/>
        """;

    attempt(flows, "--keep-flows", "--write-trips", "--ignore-errors", "-e", 20);

    assertThat(written("*", "id")).containsExactly("", "good", "rare", "t");
    assertThat(output())
        .content()
        .contains("<flow id=\"rare\" begin=\"2\" probability=\"0.0001\" end=\"20\" from=\"AB\"");
  }

  @Test
  void aTriggeredFlowStaysAFlowAheadOfItsRider() throws Exception {
    assign(
        """
        <person id='rider' depart='5'><ride from='AB' to='CD' lines='L'/></person>
        <flow id='shuttle' begin='triggered' number='1' period='10' from='AB' to='CD' line='L'/>
        """);

    assertThat(output())
        .content()
        .containsSubsequence("<flow id=\"shuttle\" begin=\"triggered\"", DIRECT, "<person");
  }

  @ParameterizedTest
  @CsvSource({
    "BA AB BC CD, '', BC CD",
    "CB BA AB BC CD, '', CD",
    "AB BC CD DC, '', AB BC",
    "AB BE EC CB BE EC CD, '', AB BE EC CD",
    "AB BC CB BE, '', AB BC CB BE",
    "AB BA, '', AB BA",
    "BA AB BC CD, <stop edge=\"BA\"/>, BA AB BC CD"
  })
  void loopsAreCutUnlessAStopNeedsThem(String given, String stop, String cut) throws Exception {
    String vehicle = "<vehicle id='v' depart='0'><route edges='%s'/>%s</vehicle>";

    assertThat(assign(vehicle.formatted(given, stop), "--remove-loops")).containsEntry("v", cut);
  }

  @Test
  void scaleDropsOrRepeatsEvenly() throws Exception {
    String flow = "<flow id='f' end='40' number='4' from='AB' to='CD'/>";

    assertThat(assign(flow, "--scale", 0.5)).containsOnlyKeys("f.0", "f.2");
    assertThat(assign(flow, "--scale", 1.5, "--scale-suffix", "_"))
        .containsOnlyKeys("f.0", "f.0_1", "f.1", "f.2", "f.2_1", "f.3");
  }

  @Test
  void aRandomisedFlowKeepsItsNumberAndPeriod() throws Exception {
    assign("<flow id='f' begin='100' end='200' number='400' from='AB'/>", "--randomize-flows");
    List<Double> seconds = written("vehicle", "depart").stream().map(Double::valueOf).toList();

    assertThat(seconds).hasSize(400).isSorted().allMatch(at -> at >= 100 && at < 200);
    assertThat(seconds.get(200)).isBetween(140.0, 160.0).isNotEqualTo(150.0);
  }
}
