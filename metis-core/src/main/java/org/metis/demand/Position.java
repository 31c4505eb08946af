package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A place, with where exactly on its edges a trip starts or ends. A point beside a two-way road is
 * a zone of both directions, with a distance along each.
 *
 * @param place the place
 * @param metresByEdge the distance from the start of each of the place's edges, by the edge's id.
 *     An edge that is left out is driven whole, and a distance past its end means its end
 */
public record Position(Place place, Map<String, Double> metresByEdge) {
  /** Copies the map, and refuses a distance that is negative or not finite. */
  public Position {
    requireNonNull(place, "place");
    metresByEdge = ImmutableMap.copyOf(metresByEdge);
    for (Map.Entry<String, Double> along : metresByEdge.entrySet()) {
      checkArgument(
          along.getValue() >= 0 && Double.isFinite(along.getValue()),
          "a position on edge '%s' must be finite and at least 0 m, but was %s",
          along.getKey(),
          along.getValue());
    }
  }

  /** Returns a place whose edges are driven whole. */
  public static Position of(Place place) {
    return new Position(place, ImmutableMap.of());
  }

  /** Returns the position this far from the start of an edge. */
  public static Position on(String edgeId, double metres) {
    return new Position(Place.edge(edgeId), ImmutableMap.of(edgeId, metres));
  }

  /**
   * Returns the edge that stands for the position where only one can be named, as in a file. A node
   * or a whole zone has none.
   */
  public Optional<String> edgeId() {
    return place instanceof Place.OnEdge on
        ? Optional.of(on.id())
        : metresByEdge.keySet().stream().findFirst();
  }

  /** Returns words for a message, such as "the point 120 m along edge 'a'". */
  @Override
  public String toString() {
    return edgeId()
        .filter(metresByEdge::containsKey)
        .map(
            id ->
                String.format(
                    Locale.ROOT, "the point %,.0f m along edge '%s'", metresByEdge.get(id), id))
        .orElseGet(place::toString);
  }
}
