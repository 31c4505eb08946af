package org.metis.io.sumo.demand;

import java.util.HashSet;
import java.util.Set;
import org.metis.io.file.InputException;
import org.metis.io.file.MissingDetailException;
import org.metis.io.file.ReadOptions;

/** Under {@code ignore-errors}, lets a bad element cost only itself. Otherwise it ends the run. */
final class BadElements {
  private static final int NAMED = 20;

  private final ReadOptions options;
  private final boolean forgiven;
  private final Set<String> foreseen = new HashSet<>();
  private int count;

  BadElements(ReadOptions options) {
    this.options = options;
    forgiven = options.duarouter().isOn("ignore-errors");
  }

  /**
   * Checks something that only SUMO would stumble over. A later version may not, so unless errors
   * are to be left out, the element passes and the first of its kind gets a note.
   */
  void foresee(String kind, TripList.Work check) throws InputException {
    try {
      check.run();
    } catch (InputException e) {
      if (forgiven) {
        throw e;
      }
      if (foreseen.add(kind)) {
        String remedy = ". SUMO will stop there; --ignore-errors leaves out all such " + kind + ".";
        options.notes().accept(e.getMessage() + remedy);
      }
    }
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
