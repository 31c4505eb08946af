package org.metis.io.sumo.demand;

import org.metis.io.file.InputException;
import org.metis.io.file.MissingDetailException;
import org.metis.io.file.ReadOptions;

/** Under {@code ignore-errors}, lets a bad element cost only itself. Otherwise it ends the run. */
final class BadElements {
  private static final int NAMED = 20;

  private final ReadOptions options;
  private final boolean forgiven;
  private int count;

  BadElements(ReadOptions options) {
    this.options = options;
    forgiven = options.duarouter().isOn("ignore-errors");
  }

  boolean areForgiven() {
    return forgiven;
  }

  /**
   * Does the work on one element, which must have been read whole: broken XML is never forgiven.
   */
  void attempt(TripList.Work work) throws InputException {
    try {
      work.run();
    } catch (InputException e) {
      if (!forgiven || e instanceof MissingDetailException) {
        throw e;
      }
      if (count++ < NAMED) {
        options.notes().accept("Left out: " + e.getMessage() + ".");
      }
    }
  }

  void report() {
    if (count > NAMED) {
      options.notes().accept("More bad elements left out: " + (count - NAMED) + ".");
    }
  }
}
