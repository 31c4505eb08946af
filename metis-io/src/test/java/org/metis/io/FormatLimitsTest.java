package org.metis.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.graph.RoadGraph;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.testing.Tiny;

/** Files that would take all memory or time are refused, by a limit that can be raised. */
class FormatLimitsTest extends Scratch {
  private final RoadGraph graph = Tiny.graph("1 -1s-> 2");

  @ParameterizedTest
  @CsvSource({"t.csv, 'from_node,to_node,count|1,2,N'", "t.tntp, Origin 1|2 : N;"})
  void refusesTooManyTripsBeforeMakingThem(String name, String lines) throws IOException {
    String text = lines.replace('|', '\n');
    assertRefused(() -> demand(file(name, text.replace("N", "1e12")), graph), "TRIPS");

    List<Path> five = List.of(file(name, text.replace("N", "5")));
    assertRefused(() -> DemandFiles.read(five, graph, limit(Limit.TRIPS, 4)), "TRIPS");
    assertThat(DemandFiles.read(five, graph, limit(Limit.TRIPS, 5)).size()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "t.csv, 'from_node,to_node', false",
    "t.tntp, Origin 1, false",
    "t.geojson, '{\"features\":[{\"properties\":{\"id\":', false",
    "n_net.tntp, <NUMBER OF LINKS> 1, true",
    "n.osm, <osm>, true",
    "node.csv, 'node_id,x_coord,y_coord', true"
  })
  void refusesGzipBombsAndEndlessLines(String name, String start, boolean isNetwork)
      throws IOException {
    byte[] bomb = gzip((start + "\n".repeat(4_000_000)).getBytes(UTF_8));
    Path file = Files.write(folder.resolve(name), bomb);
    assertRefused(() -> read(file, isNetwork, ReadOptions.defaults()), "EXPANSION");

    file(name, start + "\n\"" + "x".repeat(400_000));
    assertRefused(() -> read(file, isNetwork, limit(Limit.VALUE_LENGTH, 1000)), "VALUE_LENGTH");
  }

  @Test
  void refusesAQuoteThatNeverEnds() throws IOException {
    Path file = file("t.csv", "from_node,to_node\n\"" + "x\n".repeat(100_000));

    assertRefused(
        () -> read(file, false, limit(Limit.VALUE_LENGTH, 1000)), "row 2", "VALUE_LENGTH");
  }

  @Test
  void refusesAbsurdNesting() {
    assertRefused(() -> network(file("n.osm", "<osm><way>" + "<a>".repeat(9999))), "DEPTH");
    assertRefused(() -> demand(file("r.geojson", "{\"a\":" + "[".repeat(9999)), graph), "DEPTH");
  }

  @Test
  void loadsNoEntity() throws IOException {
    Path other = file("other.txt", "primary");
    String xml = "<!DOCTYPE osm [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><osm>&e;</osm>";

    assertRefused(() -> network(file("n.osm", xml)), "entities");
  }

  @Test
  void refusesANodeWithMillionsOfTurns() {
    String rows = "1 2 1 1 1 1 1\n2 1 1 1 1 1 1\n".repeat(5000);
    var town = new Town();
    for (int way = 0; way < 5000; way++) {
      town.way(way, "11 12", "");
    }

    assertRefused(() -> network(file("n_net.tntp", rows)), "so many edges meet");
    assertRefused(() -> network(file("n.osm", town.xml())), "so many edges meet");
  }

  @Test
  void readsAWholePbfAndRefusesOneThatIsCutOffOrLies() throws IOException {
    byte[] whole = Pbf.corner();
    RoadGraph corner = pbf(whole);

    assertThat(routes(fastest(corner, Tiny.demand("1#0 to 2#0", "-2#0 to -1#0"))))
        .containsExactly("none", "-2#0 -1#0");
    assertRefused(() -> pbf(Arrays.copyOf(whole, whole.length - 1)), "block 2: is cut off");
    assertRefused(() -> pbf(Pbf.zeros(9, Integer.MAX_VALUE)), "VALUE_LENGTH");
    assertRefused(() -> pbf(Pbf.zeros(4_000_000, 4_000_000)), "EXPANSION");
    assertRefused(() -> pbf(Pbf.zeros(4_000_000, 9)), "damaged");
  }

  private RoadGraph pbf(byte[] bytes) throws IOException {
    return network(Files.write(folder.resolve("n.osm.pbf"), bytes));
  }

  private Object read(Path file, boolean isNetwork, ReadOptions options) throws IOException {
    return isNetwork
        ? NetworkFiles.read(file, options)
        : DemandFiles.read(List.of(file), graph, options);
  }

  private ReadOptions limit(Limit limit, long value) {
    return options().limit(limit, value).build();
  }
}
