package org.metis.io.sumo.demand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.io.internal.XmlElement;

/**
 * What the input says of a vehicle that routing does not use, on its way to the writer as the
 * trip's attachment. Vehicles share one wherever they can.
 *
 * @param departWord a word that stands for the time of departure, such as {@code triggered}
 * @param attributes the vehicle's other attributes, as names and values by turns
 * @param routeAttributes those of its route
 * @param children its stops and parameters
 * @param type its type, so that a demand made anew of such trips can still be written
 */
public record UnreadAttributes(
    @Nullable String departWord,
    List<String> attributes,
    List<String> routeAttributes,
    List<XmlElement> children,
    @Nullable TypeDefinition type) {
  public static final UnreadAttributes NOTHING =
      new UnreadAttributes(null, List.of(), List.of(), List.of(), null);

  /** Returns a trip's, or nothing if it comes from elsewhere. */
  public static UnreadAttributes of(Trip trip) {
    return trip.attachment(UnreadAttributes.class).orElse(NOTHING);
  }

  public boolean has(String attribute) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equals(attribute)) {
        return true;
      }
    }
    return false;
  }

  boolean isNothing() {
    return departWord == null
        && attributes.isEmpty()
        && routeAttributes.isEmpty()
        && children.isEmpty()
        && type == null;
  }
}
