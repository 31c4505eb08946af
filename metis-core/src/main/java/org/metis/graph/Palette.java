package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A column of few distinct values, stored as two bytes a row. */
final class Palette<T> {
  private final List<T> values = new ArrayList<>();
  private final char[] codes;

  Palette(int rows, IntFunction<T> valueOfRow) {
    codes = new char[rows];
    var codeOfValue = new Object2IntOpenHashMap<T>();
    for (int row = 0; row < rows; row++) {
      T value = valueOfRow.apply(row);
      int code = codeOfValue.getOrDefault(value, values.size());
      if (code == values.size()) {
        checkArgument(code <= Character.MAX_VALUE, "over 65,536 different values like %s", value);
        codeOfValue.put(value, code);
        values.add(value);
      }
      codes[row] = (char) code;
    }
  }

  T get(int row) {
    return values.get(codes[row]);
  }
}
