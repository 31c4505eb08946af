package org.metis.io.osm;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;

/**
 * A node that some vehicles cannot pass. A kind of barrier that we do not know stops everyone.
 *
 * @param passing the classes that get through
 * @param endsStretch whether the numbers of its way's edges count it, as those of version 1.0 did
 */
record Barrier(Access passing, boolean endsStretch) {
  private static final Access EVERYONE = Mode.classesWhere(mode -> true);

  /** These let everyone through, as does every kind of gate but the two that are for walkers. */
  private static final Set<String> OPEN =
      words(
          "no entrance toll_booth cattle_grid border_control checkpoint sally_port arch bar "
              + "height_restrictor sliding_beam spikes coupure floodgate");

  private static final Set<String> STOP_CARS =
      words(
          "block bollard bus_trap chain cycle_barrier jersey_barrier motorcycle_barrier planter "
              + "sump_buster");
  private static final Set<String> STOP_ALL =
      words("debris fence kissing_gate log stile turnstile wall");
  private static final Set<String> BUS_TRAPS = words("bus_trap sump_buster");
  private static final Set<String> HIGH_KERBS = words("raised regular yes");

  /** Returns a node's barrier, or null if it stops nobody. */
  static @Nullable Barrier of(Map<String, String> tags) {
    if (!Tags.isSet(tags, "barrier")
        && tags.keySet().stream().noneMatch(k -> k.startsWith("max"))) {
      return null;
    }
    Access passing =
        Mode.classesWhere(
            mode ->
                lets(tags, mode, fits(tags, mode))
                    && Permission.bySize(tags, mode, "") != Permission.CLOSED);
    boolean isSolid =
        Tags.anyOf(tags, "barrier", STOP_CARS)
            || Tags.anyOf(tags, "barrier", STOP_ALL)
            || "yes".equals(tags.get("locked"));
    return passing.equals(EVERYONE) ? null : new Barrier(passing, !lets(tags, Mode.CAR, !isSolid));
  }

  private static boolean lets(Map<String, String> tags, Mode mode, boolean otherwise) {
    Permission usual = otherwise ? Permission.OPEN : Permission.CLOSED;
    return !tags.containsKey("barrier")
        || Permission.of(tags, mode, mode.keys, "", usual) != Permission.CLOSED;
  }

  /** Tells whether a mode gets through where no access tag speaks of it. */
  private static boolean fits(Map<String, String> tags, Mode mode) {
    for (String kind : Tags.values(Tags.first(tags, "barrier"))) {
      boolean fits =
          OPEN.contains(kind)
              || (kind.endsWith("gate") && !STOP_ALL.contains(kind) && !kind.equals("wicket_gate"))
              || (kind.equals("kerb") && !Tags.anyOf(tags, "kerb", HIGH_KERBS))
              || (mode == Mode.BICYCLE && (STOP_CARS.contains(kind) || kind.equals("kerb")))
              || (mode == Mode.BUS && BUS_TRAPS.contains(kind));
      if (!fits) {
        return false;
      }
    }
    return !"yes".equals(tags.get("locked"));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
