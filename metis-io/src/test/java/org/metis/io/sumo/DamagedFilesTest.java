package org.metis.io.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.Damage;
import org.metis.io.RouteFiles;
import org.metis.io.SumoConfiguration;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.sumo.demand.SumoDemandReader;
import org.metis.io.sumo.network.SumoNetworkReader;

/** Whatever is read from a damaged file must also be routed and written without a fault. */
class DamagedFilesTest {
  private static final int COPIES = Integer.getInteger("metis.damage", 150);

  @TempDir Path folder;

  @Test
  void network() throws IOException {
    check(
        Files.readAllBytes(Town.NETWORK),
        file -> SumoNetworkReader.read(file, ReadOptions.defaults()));
  }

  @Test
  void gzippedNetwork() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      Files.copy(Town.NETWORK, gzip);
    }
    check(packed.toByteArray(), file -> SumoNetworkReader.read(file, ReadOptions.defaults()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void demand(boolean reroute) throws IOException {
    RoadGraph graph = Town.graph();
    Files.copy(Town.FOLDER.resolve("included.rou.xml"), folder.resolve("included.rou.xml"));
    check(
        Files.readAllBytes(Town.FOLDER.resolve("features.rou.xml")),
        file -> assign(graph, file, Town.options().reroute(reroute)));
  }

  @Test
  void additional() throws IOException {
    Path demand =
        Town.routeFile(
            folder,
            """
            <trip id="a" depart="0" type="bus" fromTaz="west" toTaz="east"><stop busStop="market"/></trip>
            """);
    check(
        Files.readAllBytes(Town.ADDITIONAL),
        file -> {
          var options = ReadOptions.builder().additionalFiles(List.of(file));
          assign(SumoNetworkReader.read(Town.NETWORK, options.build()), demand, options);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$OR;D2\n* from to\n7.30 8.00\n2.0\nwest east 10.25\neast west 4\n",
        "$VMR\nbus\n7.30 8.00\n1\n2\nwest east\n0 3\n4 0\n",
        "<data>\n<interval id=\"bus\" begin=\"0\" end=\"60\">\n"
            + "<tazRelation from=\"west\" to=\"east\" count=\"3\"/>\n</interval>\n</data>\n",
        "{\"a\": {\"edges\": [\"AD\", \"FC\"], \"time\": 3},\n"
            + "\"b\": {\"edges\": [\"GH\", \"CB\"], \"time\": 1.5, \"via\": false}}\n"
      })
  void matricesAndJson(String text) throws IOException {
    RoadGraph graph = Town.graph();
    check(text.getBytes(UTF_8), file -> assign(graph, file, Town.options()));
  }

  @Test
  void configuration() throws IOException {
    String text = "<configuration>\n<input><net-file value=\"a.xml\"/></input>\n</configuration>\n";
    check(text.getBytes(UTF_8), file -> SumoConfiguration.read(file).files("net-file"));
  }

  private void check(byte[] valid, Damage.Reader reader) throws IOException {
    Damage.check(valid, folder.resolve("damaged"), COPIES, reader);
  }

  /** A damaged rate can make millions of valid trips, which would only slow the test. */
  private void assign(RoadGraph graph, Path file, ReadOptions.Builder options) throws IOException {
    Demand demand =
        SumoDemandReader.read(List.of(file), graph, options.limit(Limit.TRIPS, 2000).build());
    RouteFiles.write(
        Town.fastest(graph, demand), folder.resolve("routes.xml"), DuarouterSettings.NONE);
  }
}
