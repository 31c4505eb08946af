package org.metis.io.sumo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.io.internal.XmlElement;

/**
 * What the input says of a vehicle that routing does not use, on its way to the writer as the
 * trip's attachment. Vehicles share one wherever they can.
 *
 * @param departWord a word that stands for the time of departure, such as {@code triggered}
 * @param attributes the vehicle's other attributes, as names and values by turns
 * @param routeAttributes those of its route
 * @param children its stops and parameters
 */
record Unread(
    @Nullable String departWord,
    List<String> attributes,
    List<String> routeAttributes,
    List<XmlElement> children) {
  static final Unread NOTHING = new Unread(null, List.of(), List.of(), List.of());

  boolean isNothing() {
    return departWord == null
        && attributes.isEmpty()
        && routeAttributes.isEmpty()
        && children.isEmpty();
  }
}
