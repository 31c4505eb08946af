package org.metis.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.graph.RoadGraph;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.testing.Tiny;

/** Damages valid files at random: each must load, or be refused in one line that names it. */
class FormatDamageTest extends Scratch {
  private static final int COPIES = Integer.getInteger("metis.damage.copies", 150);
  private static final ReadOptions OPTIONS =
      ReadOptions.builder().limit(Limit.TRIPS, 10_000).build();

  @Test
  void openStreetMap() throws IOException {
    Town town =
        Town.ladder()
            .way(6, "32 42", "maxspeed=30+mph lanes=3")
            .node(22, "highway=stop")
            .restriction(1, "w4", 2, "restriction=only_left_turn");
    String xml =
        town.xml().replaceAll("<node id='(\\d|[5-9]\\d|\\d[03-9])'.*\\R", "").replace('\'', '"');
    damage(file("n.osm", xml), this::network);
    damage(Files.write(folder.resolve("n.osm.pbf"), Pbf.corner()), this::network);
  }

  @Test
  void tntp() throws IOException {
    Path links = file("a_net.tntp", TntpTest.NETWORK);
    Path nodes = file("a_node.tntp", "Node X Y\n1 10 50\n2 10 50.01\n3 10 50.02\n4 10.001 50.01");
    RoadGraph graph = network(links);
    damage(links, this::network);
    damage(nodes, file -> network(links));
    damage(file("a_trips.tntp", TntpTest.TRIPS), file -> assign(file, graph));
  }

  @ParameterizedTest
  @ValueSource(strings = {"node.csv", "link.csv", "movement.csv", "use_group.csv", "config.csv"})
  void gmns(String name) throws IOException {
    for (Map.Entry<String, String> table : GmnsTest.TABLES.entrySet()) {
      file(table.getKey(), table.getValue());
    }
    damage(folder.resolve(name), file -> network(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,depart,from_lon,from_lat,to_lon,to_lat\na,7:30,10.001,50.001,10.003,50.002\n",
        "id;depart;from_x;from_y;to;vclass\na;2026-03-02T07:30+01:00;1,5;111;32;bus\n",
        "origin,destination,begin,end,count\n11,32,1/2/26 7:00,1/2/26 8:00 PM,2.5\n"
      })
  void tables(String table) throws IOException {
    RoadGraph graph = network(file("town.osm", Town.ladder().xml()));
    damage(file("t.csv", table), file -> assign(file, graph));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.csv", "r.geojson", "r.csv.gz"})
  void routeFiles(String name) throws IOException {
    RoadGraph graph = network(file("town.osm", Town.ladder().xml()));
    Path routes = folder.resolve(name);
    RouteFiles.write(fastest(graph, Tiny.demand("1#0 to 5#0", "-2#1 to 1#0")), routes);
    damage(routes, file -> RouteFiles.read(file, graph));
  }

  private static void assign(Path file, RoadGraph graph) throws IOException {
    fastest(graph, DemandFiles.read(List.of(file), graph, OPTIONS));
  }

  private static void damage(Path file, Damage.Reader reader) throws IOException {
    byte[] valid = Files.readAllBytes(file);
    Damage.check(valid, file, COPIES, reader);
    Files.write(file, valid);
  }
}
