package org.metis.demand;

import static java.util.Objects.requireNonNull;

import org.metis.graph.Zone;

/**
 * Where a trip starts or ends, named by the network's own ids. A place that the network lacks is no
 * error: its trip is reported as unroutable.
 */
public sealed interface Place {
  /** Returns the place on an edge. The whole edge belongs to the route. */
  static Place edge(String id) {
    return new OnEdge(id);
  }

  /** Returns the place at a node, which is left or reached by whichever edge is cheapest. */
  static Place node(String id) {
    return new AtNode(id);
  }

  /** Returns the place in a zone, which is left or reached by whichever edge is cheapest. */
  static Place zone(Zone zone) {
    return new InZone(zone);
  }

  /** Returns a place that could not be found on the network, so that its trip is still reported. */
  static Place unknown(String reason) {
    return new Unknown(reason);
  }

  /**
   * A place on an edge.
   *
   * @param id the edge's id
   */
  record OnEdge(String id) implements Place {
    /** Refuses null. */
    public OnEdge {
      requireNonNull(id, "id");
    }

    @Override
    public String toString() {
      return "edge '" + id + "'";
    }
  }

  /**
   * A place at a node.
   *
   * @param id the node's id
   */
  record AtNode(String id) implements Place {
    /** Refuses null. */
    public AtNode {
      requireNonNull(id, "id");
    }

    @Override
    public String toString() {
      return "node '" + id + "'";
    }
  }

  /**
   * A place in a zone.
   *
   * @param zone the zone, which need not be one of the graph's own
   */
  record InZone(Zone zone) implements Place {
    /** Refuses null. */
    public InZone {
      requireNonNull(zone, "zone");
    }

    @Override
    public String toString() {
      return "zone '" + zone.id() + "'";
    }
  }

  /**
   * A place off the network.
   *
   * @param reason a clause that says why, such as "the nearest road is 2,300 m away"
   */
  record Unknown(String reason) implements Place {
    /** Refuses null. */
    public Unknown {
      requireNonNull(reason, "reason");
    }
  }
}
