package org.metis.graph;

/** The side of the road to which traffic keeps. */
public enum DrivingSide {
  /** As in most of the world, and the default. */
  RIGHT,
  /** As in Britain, India, Japan and Australia. */
  LEFT
}
