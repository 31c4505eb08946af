package org.metis.io.sumo;

import java.util.List;
import org.metis.io.internal.XmlElement;

/**
 * What a demand's files hold besides vehicles, on its way to the writer as the attachment.
 *
 * @param definitions types and whatever else must come first
 * @param travellers persons and containers, in order of departure
 */
record Extras(List<XmlElement> definitions, List<Traveller> travellers) {
  static final Extras NONE = new Extras(List.of(), List.of());

  /** A person or container, or a flow of them, and the time by which it is sorted. */
  record Traveller(double seconds, XmlElement element) {}
}
