package org.metis.study;

/**
 * The programs that made a run.
 *
 * @param metis such as {@code 1.1.0}
 * @param sumo the first line of {@code sumo --version}, or empty if SUMO had no part in the study
 */
public record Versions(String metis, String sumo) {
  /** The release that did not yet record its version in a study. */
  public static final String FIRST_RELEASE = "1.0.0";
}
