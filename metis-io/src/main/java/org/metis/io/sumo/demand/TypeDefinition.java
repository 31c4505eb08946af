package org.metis.io.sumo.demand;

import org.metis.io.internal.XmlElement;

/**
 * A {@code vType} or {@code vTypeDistribution} as it is to be written. It is compared by identity,
 * since each of a million vehicles may be hashed with it.
 */
public final class TypeDefinition {
  private final XmlElement element;
  private final boolean inRouteFile;

  TypeDefinition(XmlElement element, boolean inRouteFile) {
    this.element = element;
    this.inRouteFile = inRouteFile;
  }

  public XmlElement element() {
    return element;
  }

  /** Tells whether it came with the demand. SUMO is given those of additional files anyway. */
  public boolean inRouteFile() {
    return inRouteFile;
  }
}
