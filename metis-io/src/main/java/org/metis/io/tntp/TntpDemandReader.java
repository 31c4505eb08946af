package org.metis.io.tntp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.metis.demand.Trip;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.planning.Matrix;
import org.metis.io.planning.Zones;

/** Reads a TNTP trip table: blocks of {@code Origin 1}, then {@code 2 : 10.5;} and so on. */
public final class TntpDemandReader {
  /** Published totals are rounded. */
  private static final double TOTAL_TOLERANCE = 1e-3;

  private TntpDemandReader() {}

  /** Adds a file's flows to the matrix. */
  public static void read(Path file, Zones zones, Matrix matrix, ReadOptions options)
      throws IOException {
    try (var lines = new TntpLines(file, options)) {
      String origin = "";
      double total = 0;
      while (lines.next()) {
        // The format's own description has a comma where its files have a colon.
        if (lines.line().indexOf(':') < 0) {
          lines.findWords(/* atCommas= */ true);
        }
        for (int word = 0; word < lines.wordCount(); word += 2) {
          boolean opens = lines.wordIs(word, "origin");
          if (word + 1 == lines.wordCount() || (origin.isEmpty() && !opens)) {
            throw lines.error("expected 'Origin 1', and then pairs such as '2 : 10.5;'");
          }
          if (opens) {
            origin = lines.node(word + 1);
            continue;
          }
          String destination = lines.node(word);
          double flow = lines.number(word + 1, "a flow");
          total += flow;
          try {
            if (flow != 0) {
              Trip model =
                  Trip.of(
                      origin + "_" + destination,
                      options.beginSeconds(),
                      zones.place(origin),
                      zones.place(destination));
              matrix.add(model, flow, options.periodSeconds());
            }
          } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
          }
        }
      }
      checkTotal(file, lines, total, options);
    }
  }

  private static void checkTotal(Path file, TntpLines lines, double total, ReadOptions options)
      throws InputException {
    double declared = lines.declared("TOTAL OD FLOW");
    if (Math.abs(total - declared) > TOTAL_TOLERANCE * declared) {
      options
          .notes()
          .accept(
              String.format(
                  Locale.ROOT,
                  "The flows in %s sum to %,.1f, but it declares %,.1f: it may be cut off.",
                  file,
                  total,
                  declared));
    }
  }
}
