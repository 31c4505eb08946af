package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

/**
 * Ties a graph's plane to the earth: graph coordinates are projected coordinates plus the offset.
 *
 * @param definition a PROJ string, such as {@code +proj=utm +zone=32 +ellps=WGS84}, in metres
 * @param offsetXMetres what was added to the projected easting
 * @param offsetYMetres what was added to the projected northing
 */
public record Projection(String definition, double offsetXMetres, double offsetYMetres) {
  /** Refuses an offset that is not finite. */
  public Projection {
    requireNonNull(definition, "definition");
    checkArgument(
        Double.isFinite(offsetXMetres) && Double.isFinite(offsetYMetres),
        "a projection needs a finite offset, but it was %s, %s",
        offsetXMetres,
        offsetYMetres);
  }
}
