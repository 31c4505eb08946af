package org.metis.io.trips;

import java.util.Locale;

/** What a column of a trip table can hold. The user names a role in lower case. */
enum Role {
  ID,
  DATE,
  DEPART,
  MINUTE,
  END,
  COUNT,
  /** The id of an edge, a node or a zone, whichever the values fit. */
  FROM,
  FROM_EDGE,
  FROM_NODE,
  FROM_ZONE,
  FROM_LON,
  FROM_LAT,
  FROM_X,
  FROM_Y,
  /** Both coordinates in one cell. */
  FROM_POINT,
  TO,
  TO_EDGE,
  TO_NODE,
  TO_ZONE,
  TO_LON,
  TO_LAT,
  TO_X,
  TO_Y,
  TO_POINT,
  VCLASS,
  TOP_SPEED_M_S,
  VIA_EDGES,
  EDGES,
  START_OFFSET_M,
  END_OFFSET_M;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
