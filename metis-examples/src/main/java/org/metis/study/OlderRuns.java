package org.metis.study;

/** What a study does with the runs that another version of METIS stored. */
public enum OlderRuns {
  /** Uses them as they are, labelled with their version. */
  KEEP,
  /** Does them again with this version. */
  REDO,
  /**
   * Also takes a run of 1.0.0 by its name alone, on the user's word that the inputs are the same.
   * Its hash cannot show that where this version reads the same files more correctly.
   */
  TRUST
}
