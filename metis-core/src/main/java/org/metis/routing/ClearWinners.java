package org.metis.routing;

import org.jspecify.annotations.Nullable;
import org.metis.graph.Route;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.RoundedSearch;

/**
 * The quick answers to the searches of one trip of one leg: routes that are cheaper than all others
 * beyond doubt. They come from an earlier rehearsal, or else from a search over shortcuts.
 */
final class ClearWinners {
  /** Ties come in crowds, as on a regular grid, so after this many the trip stops trying. */
  private static final int MOST_FAILURES = 3;

  private final Legs legs;
  private final QuickSearch search;
  private final Costs costs;
  private final @Nullable Rehearsal earlier;
  private final @Nullable Rehearsal notes;
  private boolean isBegun;
  private int failures;

  /**
   * Makes no search yet.
   *
   * @param earlier findings that may answer in place of a search
   * @param notes where the findings go, if this is a rehearsal
   */
  ClearWinners(
      Legs legs,
      QuickSearch search,
      Costs costs,
      @Nullable Rehearsal earlier,
      @Nullable Rehearsal notes) {
    this.legs = legs;
    this.search = search;
    this.costs = costs;
    this.earlier = earlier;
    this.notes = notes;
  }

  /** Returns the winner under the costs that these changes of factors have led to, if any. */
  @Nullable Route after(FactorChanges changes, Costs scaled) {
    Route known = earlier == null ? null : earlier.stillCheapest(changes, scaled);
    if (known != null || failures == MOST_FAILURES) {
      return known;
    }
    LegSearch leg = legs.aimedAt(0);
    boolean isFirst = !isBegun && changes.size() == 0;
    double lead = isBegun ? 0 : search.first(costs);
    isBegun = true;
    lead = isFirst ? lead : search.scaled(scaled, changes);
    if (lead == RoundedSearch.GAVE_UP && !isFirst) {
      leg.noteUnsuitedTrip();
    }
    if (lead <= 0) {
      failures++;
      return null;
    }
    Route route = Route.of(legs.graph(), leg.path.toIntArray());
    if (notes != null) {
      notes.add(changes, route, scaled, lead);
    }
    return route;
  }
}
