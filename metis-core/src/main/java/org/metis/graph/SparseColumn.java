package org.metis.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column that many networks leave empty, and which then takes no memory. */
final class SparseColumn<T> {
  private final int rows;
  private List<@Nullable T> values = List.of();

  SparseColumn(int rows) {
    this.rows = rows;
  }

  void set(int row, @Nullable T value) {
    if (value != null) {
      if (values.isEmpty()) {
        values = new ArrayList<>(Collections.nCopies(rows, null));
      }
      values.set(row, value);
    }
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  @Nullable T get(int row) {
    return values.isEmpty() ? null : values.get(row);
  }
}
