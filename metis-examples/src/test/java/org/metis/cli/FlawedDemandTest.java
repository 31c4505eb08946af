package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes with gaps, and elements that are wrong. */
class FlawedDemandTest extends Kite {
  @ParameterizedTest
  @CsvSource({
    "AB BE CD, BC, --repair, AB BE EC CD",
    "AB BC CD, BC, --repair, AB BE EC CD",
    "AB ZZ CD, CB, --repair, AB BC CD",
    "AB BE EC CD, CB, --repair, AB BE EC CD",
    "AB BE EC CD, EC EB, --repair, AB BC CD",
    "AB BC CD, AB, --repair --repair.from, BC CD",
    "AB BC CD, CD, --repair.to, AB BC",
    "AB BC CD, AB, --repair,",
    "AB CD, CB, --repair=false,"
  })
  void repairKeepsWhatItCanOfARoute(String given, String closed, String flags, String mended)
      throws Exception {
    Arrays.stream(closed.split(" ")).forEach(edge -> laneAttributes.put(edge, "allow='bus'"));
    String vehicle = "<vehicle id='v' depart='0'><route edges='" + given + "'/></vehicle>";

    Run run = attempt(vehicle, (Object[]) flags.split(" "));

    assertThat(run.exitCode()).isEqualTo(mended == null ? 3 : 0);
    assertThat(routes(output()).get("v")).isEqualTo(mended);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--verbose", "--as-duarouter"})
  void aFlowsRouteNeedListOnlySomeEdges(String flag) throws Exception {
    assertThat(assign("<flow id='f' end='10' number='2'><route edges='AB EC CD'/></flow>", flag))
        .containsExactly(entry("f.0", DETOUR), entry("f.1", DETOUR));
  }

  @Test
  void aRouteMayHaveOnlyStops() throws Exception {
    String demand =
        """
        <route id='line'><stop edge='AB' duration='5'/><stop edge='EC' duration='5'/></route>
        <vehicle id='v' depart='0' route='line'/>
        """;

    assertThat(assign(demand)).containsEntry("v", "AB BE EC");
    assertThat(written("stop", "edge")).containsExactly("AB", "EC");
  }

  @Test
  void aTripWithoutADestinationStaysOnItsEdge() throws Exception {
    assertThat(assign(TRIP + "<trip id='aimless' depart='1' from='AB'/>"))
        .isEqualTo(Map.of("t", DIRECT, "aimless", "AB"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<trip id='bad' depart='noon' from='AB' to='CD'/>|1",
        "<trip id='bad' depart='1'/>|1",
        "<vehicle id='bad' depart='1' route='none'/>|1",
        "<flow id='bad' from='AB' to='CD'/>|1",
        "<vType id='bad' vClass='hovercraft'/>|1",
        "<route id='bad'/>|1",
        "<person id='bad' depart='soon'/>|1",
        "<trip id='bad' depart='1' from='AB' to='CD' departLane='left'/>|0",
        "<person id='bad' depart='1'><walk from='AB' to='CD'/></person>|0",
        "<person id='bad' depart='1'><personTrip from='AB' to='CD'/></person>|0",
        "<personFlow id='bad' number='2'><ride from='AB' to='ZZ'/></personFlow>|0"
      })
  void aBadElementIsNamedAndUnderIgnoreErrorsCostsOnlyItself(String bad, int exitCode)
      throws Exception {
    List.of("BC", "CB", "EC", "CE").forEach(id -> laneAttributes.put(id, "disallow='pedestrian'"));
    String demand = bad + TRIP + "<person id='p' depart='2'><walk from='AB' to='BE'/></person>";

    Run strict = attempt(demand);
    Run forgiving = attempt(demand, "--ignore-errors");

    assertThat(strict.exitCode()).isEqualTo(exitCode);
    assertThat(forgiving.exitCode()).isZero();
    assertThat(List.of(strict.err(), forgiving.err())).allMatch(err -> err.contains("'bad'"));
    assertThat(written("*", "id")).filteredOn(id -> !id.isEmpty()).containsExactly("t", "p");
  }

  @Test
  void anUnknownTypeIsNamedAndUnderIgnoreErrorsBecomesTheDefault() throws Exception {
    Run run = attempt(TRIP.replace("/>", " type='minivan'/>"), "--ignore-errors");

    assertThat(run.err()).contains("minivan");
    assertThat(written("vehicle", "type")).containsExactly("");
  }

  @Test
  void brokenXmlIsNeverForgiven() throws IOException {
    assertThat(attempt(TRIP + "<trip id='u'><stop></trip>", "--ignore-errors").exitCode()).isOne();
  }

  @Test
  void anOptionForPersonsIsRefusedOnlyIfOneWouldHeedIt() throws IOException {
    String person = "<person id='p' depart='2'><personTrip from='AB' to='BE'/></person>";

    assertThat(attempt(TRIP, "--persontrip.walkfactor", 0.5).exitCode()).isZero();
    assertThat(attempt(person, "--persontrip.walkfactor", 0.5).err()).contains("is not supported");
  }
}
