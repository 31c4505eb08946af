package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** A column of few distinct values, stored as two bytes a row. */
final class Palette<T> {
  private final List<T> values = new ArrayList<>();
  private final Object2IntOpenHashMap<T> codeOfValue = new Object2IntOpenHashMap<>();
  private final char[] codes;

  Palette(int rows) {
    codes = new char[rows];
  }

  void set(int row, T value) {
    int code = codeOfValue.getOrDefault(value, values.size());
    if (code == values.size()) {
      checkArgument(code <= Character.MAX_VALUE, "over 65,536 different values like %s", value);
      codeOfValue.put(value, code);
      values.add(value);
    }
    codes[row] = (char) code;
  }

  T get(int row) {
    return values.get(codes[row]);
  }
}
