package org.metis.io.planning;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;

/**
 * Refuses a network whose turns would fill the memory. A node has a turn for each pair of edges, so
 * a small file with thousands of edges at one node implies many millions.
 */
public final class TurnBudget {
  /** Real networks have three to five turns for each edge. */
  private static final int USUAL_TURNS = 16;

  /** A turn being built takes about this many times the room of a character. */
  private static final int TURN_CHARACTERS = 16;

  private final ReadOptions options;
  private final Object2IntOpenHashMap<String> entering = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> leaving = new Object2IntOpenHashMap<>();
  private long excess;

  public TurnBudget(ReadOptions options) {
    this.options = options;
  }

  /**
   * Counts the turns that an edge adds.
   *
   * @throws IllegalArgumentException if there are too many
   */
  public void addEdge(String from, String to) {
    leaving.addTo(from, 1);
    excess += entering.getInt(from) + leaving.getInt(to) - USUAL_TURNS;
    entering.addTo(to, 1);
    if (excess > options.limit(Limit.VALUE_LENGTH) / TURN_CHARACTERS) {
      throw new IllegalArgumentException(
          "so many edges meet at node '%.40s' that the size of its turns is %s"
              .formatted(
                  entering.getInt(from) > leaving.getInt(to) ? from : to,
                  InputFiles.beyond(Limit.VALUE_LENGTH, options)));
    }
  }
}
