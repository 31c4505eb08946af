package org.metis.io.gmns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;

/** What {@code node.csv} says, by node id. */
final class Nodes {
  final Map<String, double[]> positions = new LinkedHashMap<>();
  final Map<String, String> controls = new HashMap<>();
  final Set<String> centroids = new LinkedHashSet<>();
  private final Map<String, List<String>> ofZone = new LinkedHashMap<>();

  Nodes(Folder folder) throws IOException {
    try (Table table = folder.open("node", "node_id", "x_coord", "y_coord")) {
      Header header = table.header();
      int id = header.find("node_id");
      int x = table.findNumbers(Folder.spellings("x_coord"));
      int y = table.findNumbers(Folder.spellings("y_coord"));
      int type = header.find("node_type");
      int flag = header.find("is_centroid");
      int control = header.find("ctrl_type");
      int zone = header.find("zone_id");
      while (table.next()) {
        String node = table.required(id);
        double[] position = {table.requiredNumber(x), table.requiredNumber(y)};
        if (positions.put(node, position) != null) {
          throw table.invalid(id, "is the id of an earlier node too; give each its own");
        }
        controls.put(node, table.text(control));
        if (table.text(type).matches("(?i).*centroid.*")
            || table.text(flag).matches("(?i)1|true")) {
          centroids.add(node);
        }
        // Tools that allow gaps in a column of numbers write 7 as 7.0, and a gap as NaN.
        String area = table.text(zone).replaceFirst("\\.0$|(?i)^nan$", "");
        if (!area.isEmpty()) {
          ofZone.computeIfAbsent(area, unused -> new ArrayList<>()).add(node);
        }
      }
      folder.recordUnread(table);
    }
  }

  /** Takes a zone's node for a centroid if it has connectors and no other links. */
  void findCentroids(List<Link> links) {
    Set<String> connected = new HashSet<>();
    Set<String> onRoads = new HashSet<>();
    for (Link link : links) {
      (link.road().isConnector() ? connected : onRoads).addAll(List.of(link.from(), link.to()));
    }
    connected.removeAll(onRoads);
    ofZone.values().stream()
        .flatMap(List::stream)
        .filter(connected::contains)
        .forEach(centroids::add);
  }

  /** Returns each zone's centroids, or else its node of the same id, or else all its nodes. */
  Map<String, List<String>> zoneNodes() {
    Map<String, List<String>> chosen = new LinkedHashMap<>();
    ofZone.forEach(
        (zone, nodes) -> {
          List<String> marked = nodes.stream().filter(centroids::contains).toList();
          chosen.put(
              zone, !marked.isEmpty() ? marked : nodes.contains(zone) ? List.of(zone) : nodes);
        });
    return chosen;
  }
}
