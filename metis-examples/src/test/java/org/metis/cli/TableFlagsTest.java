package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.json.JsonValue;
import org.metis.testing.RealData;

class TableFlagsTest {
  private static final Path TOWN = RealData.root().resolve("sample/town.osm");

  @TempDir Path folder;

  @Test
  void taxiRecordsAndZonesGiveAMapOfBaltimoreInOneCommand() throws IOException {
    double west = -76.606;
    double south = 39.284;
    double side = 0.005;
    Path zones = TaxiRecords.zones(folder.resolve("zones.geojson"), west, south, side);
    Path rides = TaxiRecords.rides(folder.resolve("rides.csv"), 900, 3);
    Path map = folder.resolve("map.geojson");

    Run run =
        Run.metis(
            "assign",
            "-n",
            RealData.file("osm/baltimore.osm.pbf"),
            "-r",
            rides,
            "--zones",
            zones,
            "--date",
            "2024-05-02",
            "-o",
            map);

    assertThat(run.exitCode()).as(run.err()).isZero();
    List<JsonValue> routes = JsonValue.parse(Files.readString(map)).get("features").items();
    List<String> rows = Files.readAllLines(rides);
    assertThat(routes).hasSize(300);
    for (JsonValue route : routes) {
      String[] cells =
          rows.get(Integer.parseInt(route.get("properties").get("id").text())).split(",");
      List<JsonValue> start = route.get("geometry").get("coordinates").items().get(0).items();
      int zone = Integer.parseInt(cells[7]) - 1;
      // A road's middle lies in the zone, and its start may lie a block outside.
      assertThat(cells[1]).startsWith("2024-05-02");
      assertThat((start.get(0).number() - west) / side - zone % TaxiRecords.SIDE)
          .isBetween(-0.5, 1.5);
      assertThat((start.get(1).number() - south) / side - zone / TaxiRecords.SIDE)
          .isBetween(-0.5, 1.5);
    }
  }

  @Test
  void inspectShowsHowATableWasUnderstood() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            """
            X,Y,end_lng,end_lat,when,note
            13.001,51.006,13.018,51.002,7.5,a
            13.001,51.006,13.018,51.002,7.75,b
            13.001,51.006,,,9,c
            """);

    Run run =
        Run.metis(
            "inspect",
            "-n",
            TOWN,
            "-r",
            table,
            "--column",
            "from_lon=X",
            "--column",
            "from_lat=Y",
            "--column",
            "depart=when",
            "--depart-unit",
            "hours");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "depart = when (hours), from_lon = X, from_lat = Y, to_lon = end_lng",
            "ignored: note",
            "Moved 5 points",
            "Trips    3",
            "points on roads: 2; unknown places: 1",
            "07:00          2  ####",
            "08:00          0",
            "09:00          1  ####",
            "row 4, column end_lng: is empty");
  }

  @Test
  void aBadRowCostsOnlyItsTrip() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "id,from_node,to_node\na,11,13\nundocked,11,\n");
    Path left = folder.resolve("left.csv");

    Run run =
        Run.metis(
            "assign",
            "-n",
            TOWN,
            "-r",
            table,
            "-o",
            folder.resolve("out.csv"),
            "--ignore-errors",
            "--unroutable",
            left);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("out.csv"))).hasSize(2);
    assertThat(left).content().contains("undocked", "row 3, column to_node: is empty");
  }

  @ParameterizedTest
  @CsvSource({
    "--date, 14/05/2024",
    "--length-unit, furlong",
    "--speed-unit, knots",
    "--decimal-mark, x"
  })
  void aValueThatMeansNothingIsBadUsage(String flag, String value) {
    Run run = Run.metis("inspect", "-n", TOWN, flag, value);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(value);
  }
}
