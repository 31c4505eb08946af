package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.graph.Access;
import org.metis.graph.RoadGraph;

class ChangeTableTest extends Scratch {
  @Test
  void changesWhatItsCellsSayAndNothingElse() throws IOException {
    RoadGraph graph =
        changed(
            """
            Edge;Closed;Lanes;Speed (km/h);capacity_per_h;why
            7#0;TRUE;;;;works
            -7#0;no;2;;;
            8#0;;;7,2;500;
            """);

    assertThat(graph.access(0)).isEqualTo(Access.NONE);
    assertThat(graph.access(1)).isEqualTo(graph.access(2)).isNotEqualTo(Access.NONE);
    assertThat(graph.capacityPerHour(1)).isEqualTo(1900);
    for (String piece : List.of("8#0.0", "8#0.1")) {
      assertThat(graph.speedMetresPerSecond(graph.edgeIndex(piece))).isEqualTo(2);
      assertThat(graph.capacityPerHour(graph.edgeIndex(piece))).isEqualTo(500);
    }
    assertThat(notes()).contains("rows that change an edge: 3. Not read: why.");
  }

  @ParameterizedTest
  @CsvSource({
    "edge;closed|7#9;true, row 2, is no edge",
    "edge;closed|7#0;maybe, row 2, true or false",
    "edge;lanes|7#0;2|7#0;0, row 3, whole number",
    "edge;speed_kmh|7#0;-5, row 2, above 0",
    "edge;speed|7#0;50, changes nothing, speed_kmh",
    "road;closed|7#0;true, no header, column edge"
  })
  void refusesWhatItCannotDo(String rows, String place, String remedy) {
    assertRefused(() -> changed(rows.replace('|', '\n')), "changes.csv", place, remedy);
  }

  private RoadGraph changed(String table) throws IOException {
    Town town = new Town().way(7, "11 21", "").way(8, "21 31 41", "");
    return NetworkFiles.read(
        file("town.osm", town.way(9, "31 32", "highway=cycleway").xml()),
        options().changeFiles(List.of(file("changes.csv", table))).build());
  }
}
