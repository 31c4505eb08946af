package org.metis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.graph.RoadGraph;
import org.metis.io.RouteFiles;

/**
 * Writes the demo's city for netconvert, and the very routes that the demo estimates, so that
 * {@code scripts/check-demo} can drive them in SUMO. Its argument is the folder.
 */
final class DemoAsSumoFiles {
  private DemoAsSumoFiles() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    DemoCity city = DemoCity.of(0);
    Files.writeString(folder.resolve("demo.nod.xml"), nodes(city.graph()));
    Files.writeString(folder.resolve("demo.edg.xml"), edges(city.graph()));
    for (String name : DemoCommand.STRATEGIES) {
      var strategy = Strategies.load().create(name, Map.of());
      RouteFiles.write(
          strategy.assign(city.graph(), city.rushHour(), RunSettings.defaults()),
          folder.resolve(name + ".rou.xml"));
    }
  }

  /** Signals stand where the city has them. Who gives way elsewhere is left to netconvert. */
  private static String nodes(RoadGraph graph) {
    var xml = new StringBuilder("<nodes>\n");
    for (int node = 0; node < graph.nodeCount(); node++) {
      boolean signal =
          IntStream.of(graph.edgesEntering(node))
              .anyMatch(edge -> graph.movement(graph.firstTurn(edge)).cycleSeconds() > 0);
      xml.append(
          "<node id='%s' x='%s' y='%s'%s/>\n"
              .formatted(
                  graph.nodeId(node),
                  graph.xMetres(node),
                  graph.yMetres(node),
                  signal ? " type='traffic_light'" : ""));
    }
    return xml + "</nodes>\n";
  }

  private static String edges(RoadGraph graph) {
    var xml = new StringBuilder("<edges>\n");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      xml.append(
          "<edge id='%s' from='%s' to='%s' numLanes='%s' priority='%4$s' speed='%s'/>\n"
              .formatted(
                  graph.edgeId(edge),
                  graph.nodeId(graph.fromNode(edge)),
                  graph.nodeId(graph.toNode(edge)),
                  graph.lanes(edge),
                  graph.speedMetresPerSecond(edge)));
    }
    return xml + "</edges>\n";
  }
}
