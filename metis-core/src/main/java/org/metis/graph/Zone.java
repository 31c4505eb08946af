package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A district where trips start and end. A trip from or to a zone takes whichever of its edges gives
 * the cheapest route. The weights serve readers and generators that draw an edge for each trip.
 *
 * @param id the zone's name
 * @param sources the ids of the edges on which trips may start, with their relative weights
 * @param sinks the ids of the edges on which trips may end, with their relative weights
 */
public record Zone(String id, Map<String, Double> sources, Map<String, Double> sinks) {
  /** Copies the maps, keeping their order, and refuses a weight that is negative or not finite. */
  public Zone {
    requireNonNull(id, "id");
    sources = checked(id, sources);
    sinks = checked(id, sinks);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Zone that
        && id.equals(that.id)
        && sources.equals(that.sources)
        && sinks.equals(that.sinks);
  }

  /** Hashes the id alone, since a zone may have thousands of edges. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  private static Map<String, Double> checked(String id, Map<String, Double> weights) {
    weights.forEach(
        (edge, weight) ->
            checkArgument(
                weight >= 0 && Double.isFinite(weight),
                "zone '%s': the weight of edge '%s' must be finite and at least 0, but was %s",
                id,
                edge,
                weight));
    return ImmutableMap.copyOf(weights);
  }
}
