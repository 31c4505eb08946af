package org.metis.study;

import java.util.Locale;

/** Which network a row was run on, in a study of changes to it. */
public enum Stage {
  /** The study has no changes. */
  ONLY,
  BEFORE,
  AFTER;

  @Override
  public String toString() {
    return this == ONLY ? "" : name().toLowerCase(Locale.ROOT);
  }
}
