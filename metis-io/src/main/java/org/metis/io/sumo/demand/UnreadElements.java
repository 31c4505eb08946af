package org.metis.io.sumo.demand;

import java.util.List;
import org.metis.io.internal.XmlElement;

/**
 * What a demand's files hold besides vehicles, on its way to the writer as the demand's attachment.
 *
 * @param types the vehicle types and their distributions, in the order in which they were defined
 * @param definitions whatever else must come before the vehicles
 * @param travellers persons and containers, in order of departure
 */
public record UnreadElements(
    List<TypeDefinition> types, List<XmlElement> definitions, List<Traveller> travellers) {
  public static final UnreadElements NONE = new UnreadElements(List.of(), List.of(), List.of());

  /** A person or container, or a flow of them, and the time by which it is sorted. */
  public record Traveller(double seconds, XmlElement element) {}
}
