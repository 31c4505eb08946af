package org.metis.io.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.FormerIds;

/** A table of changes to a network's edges. An empty cell leaves its quantity as it is. */
public final class ChangeTable {
  private static final String[] EDGE = {"edge", "edge_id", "link", "link_id", "id"};
  private static final String WANTED =
      "the column edge and any of closed, lanes, speed_kmh and capacity_per_h";

  private final Table table;
  private final RoadGraphBuilder network;
  private final int edge;
  private final int closed;
  private final int lanes;
  private final int speed;
  private final int capacity;

  private ChangeTable(Table table, RoadGraphBuilder network) {
    this.table = table;
    this.network = network;
    edge = table.header().find(EDGE);
    closed = table.header().find("closed");
    lanes = table.findNumbers("lanes");
    speed = table.findNumbers("speed_kmh", "speed_km_h");
    capacity = table.findNumbers("capacity_per_h");
  }

  /** Makes a file's changes. Any bad row is an error, since half a scenario would mislead. */
  public static void apply(Path file, RoadGraphBuilder network, ReadOptions options)
      throws IOException {
    try (Table table = Table.open(file, options, header -> header.has(EDGE), WANTED)) {
      var changes = new ChangeTable(table, network);
      List<String> unread = changes.unreadColumns();
      if (changes.readColumns().stream().filter(column -> column >= 0).count() < 2) {
        throw new InputException(
            file, "changes nothing, as it has the columns %s; give %s".formatted(unread, WANTED));
      }
      int changed = 0;
      while (table.next()) {
        changed += changes.applyRow() ? 1 : 0;
      }
      options
          .notes()
          .accept(
              String.format(Locale.ROOT, "%s: rows that change an edge: %,d.", file, changed)
                  + (unread.isEmpty() ? "" : " Not read: " + String.join(", ", unread) + "."));
    }
  }

  private List<Integer> readColumns() {
    return List.of(edge, closed, lanes, speed, capacity);
  }

  private List<String> unreadColumns() {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < table.header().width(); column++) {
      if (!readColumns().contains(column) && !table.header().name(column).isBlank()) {
        names.add(table.header().name(column));
      }
    }
    return names;
  }

  private boolean applyRow() throws InputException {
    table.required(edge);
    boolean changes = false;
    for (String id : FormerIds.pieces(table.id(edge, network::hasEdge), network::hasEdge)) {
      changes = applyRow(id);
    }
    return changes;
  }

  private boolean applyRow(String id) throws InputException {
    if (!network.hasEdge(id)) {
      throw table.invalid(
          edge, "is no edge of the network; 'metis measure --edges FILE' lists the ids");
    }
    EdgeSpec spec = network.edge(id);
    boolean closes = isClosed();
    if (closes) {
      network.close(id);
    }
    double count = table.number(lanes);
    if (!Double.isNaN(count) && (count != Math.rint(count) || count < 1 || count > 127)) {
      throw table.invalid(lanes, "must be a whole number from 1 to 127, or else set closed");
    }
    boolean narrows = set(lanes, value -> spec.lanes((int) value));
    boolean slows = set(speed, value -> spec.speedMetresPerSecond(value / 3.6));
    boolean caps = set(capacity, spec::capacityPerHour);
    return closes || narrows || slows || caps;
  }

  private boolean isClosed() throws InputException {
    return switch (table.text(closed).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "x", "1", "1.0", "closed" -> true;
      case "", "false", "no", "n", "0", "0.0", "open" -> false;
      default -> throw table.invalid(closed, "must be true or false");
    };
  }

  private boolean set(int column, DoubleConsumer setter) throws InputException {
    double value = table.number(column);
    if (Double.isNaN(value)) {
      return false;
    }
    if (!(value > 0 && Double.isFinite(value))) {
      throw table.invalid(column, "must be above 0; to close the edge, set closed to true");
    }
    setter.accept(value);
    return true;
  }
}
