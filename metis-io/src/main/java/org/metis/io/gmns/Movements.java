package org.metis.io.gmns;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.planning.AssumedMovements;

/**
 * Lists the turns. A node with rows in {@code movement.csv} has just those; a centroid without any
 * has none; other nodes have all.
 */
final class Movements {
  private final RoadGraphBuilder builder;
  private final Nodes nodes;
  private final ListMultimap<String, Link> byGivenId;
  private final Set<String> listedNodes = new HashSet<>();
  private final Map<List<String>, Access> listed = new HashMap<>();

  Movements(RoadGraphBuilder builder, Nodes nodes, List<Link> links) {
    this.builder = builder;
    this.nodes = nodes;
    byGivenId = Multimaps.index(links, Link::givenId);
  }

  void read(Folder folder, Uses uses) throws IOException {
    if (!folder.has("movement")) {
      return;
    }
    try (Table table = folder.open("movement", "node_id", "ib_link_id", "ob_link_id")) {
      Header header = table.header();
      int at = header.find("node_id");
      int inbound = header.find("ib_link_id");
      int outbound = header.find("ob_link_id");
      int allowed = header.find(Folder.spellings("allowed_uses"));
      int control = header.find("ctrl_type");
      int penalty = table.findNumbers("penalty");
      int misfits = 0;
      while (table.next()) {
        table.required(at);
        String node = table.id(at, nodes.positions::containsKey);
        Link from = link(table, inbound, node, true);
        Link to = link(table, outbound, node, false);
        if (from == null || to == null) {
          misfits++;
          continue;
        }
        String own = table.text(control);
        Movement movement = own.isEmpty() ? ofNode(node) : ofTurn(own);
        double seconds = table.number(penalty);
        // A pair of links has a row for each group of lanes.
        Access access =
            listed.merge(List.of(from.id(), to.id()), uses.access(table.text(allowed)), Access::or);
        builder
            .turn(from.id(), to.id())
            .access(access)
            .movement(seconds > 0 ? movement.withCrossingSeconds(seconds) : movement);
        listedNodes.add(node);
      }
      folder.noteCount(misfits, "Movements skipped, as their links do not meet at their node");
      folder.recordUnread(table);
    }
  }

  boolean hasAllTurns(String node) {
    return !listedNodes.contains(node) && !nodes.centroids.contains(node);
  }

  /** Closes the listed nodes to other turns, and gives the other nodes' turns their control. */
  void complete(ListMultimap<String, Link> entering, ListMultimap<String, Link> leaving) {
    for (Link from : entering.values()) {
      String node = from.to();
      Movement movement = ofNode(node);
      if (!hasAllTurns(node)) {
        builder.node(node).onlyListedTurns();
      } else if (!movement.equals(Movement.UNKNOWN)) {
        leaving.get(node).forEach(to -> builder.turn(from.id(), to.id()).movement(movement));
      }
    }
  }

  /** Returns the direction of a link that enters, or else leaves, a node; null if neither does. */
  private @Nullable Link link(Table table, int column, String node, boolean enters)
      throws InputException {
    table.required(column);
    for (Link link : byGivenId.get(table.id(column, byGivenId::containsKey))) {
      if (node.equals(enters ? link.to() : link.from())) {
        return link;
      }
    }
    return null;
  }

  /** A node's "stop" or "yield" does not say which of its roads must. */
  private Movement ofNode(String node) {
    String control = nodes.controls.getOrDefault(node, "");
    return control.matches("(?i)stop|yield") ? Movement.UNKNOWN : ofTurn(control);
  }

  private static Movement ofTurn(String control) {
    return switch (control.toLowerCase(Locale.ROOT)) {
      case "signal", "signalized", "1", "signal_with_rtor" -> AssumedMovements.SIGNAL;
      case "yield", "stop", "4_stop", "stop_2_way", "stop_4_way" -> AssumedMovements.YIELD;
      default -> Movement.UNKNOWN;
    };
  }
}
