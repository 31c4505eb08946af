package org.metis.io.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that may hold a table in several ways: under each separator, or on each sheet. */
interface Source extends Closeable {
  /** How to read a table is decided from so many of its rows at most. */
  int SAMPLE_ROWS = 5000;

  /** Returns the ways to try, in order. */
  List<Grid> grids() throws IOException;

  /** Rows of cells, empty ones included, so that they are numbered as a spreadsheet does. */
  interface Grid {
    /** Returns the sheet's name, which is empty for text. */
    String sheet();

    char separator();

    /** Returns the first rows, and leaves them unread. */
    List<List<String>> firstRows() throws IOException;

    /** Starts to read. This is done once, for one grid of a source. */
    Rows rows() throws IOException;
  }

  /** Gives a row at a time. */
  interface Rows {
    /** Returns the row of this number, which is the next, or null at the end. */
    @Nullable List<String> next(int row) throws IOException;
  }
}
