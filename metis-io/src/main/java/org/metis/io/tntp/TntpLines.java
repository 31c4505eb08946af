package org.metis.io.tntp;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.InputFiles;

/**
 * Walks the data lines of a TNTP file, and keeps the metadata that it passes. Words are read in
 * place, since a trip table has hundreds of thousands.
 */
final class TntpLines implements Closeable {
  /** Real files have a handful. */
  private static final int MOST_KEYS = 100;

  private final Path file;
  private final BufferedReader reader;
  private final Map<String, String> metadata = new HashMap<>();
  private final Long2ObjectOpenHashMap<String> nodeIds = new Long2ObjectOpenHashMap<>();

  /** The start and the end of each word of the line. */
  private final IntArrayList bounds = new IntArrayList();

  private String columnNames = "";
  private String line = "";
  private int number;

  TntpLines(Path file, ReadOptions options) throws IOException {
    this.file = file;
    reader = InputFiles.text(file, options);
  }

  /** Moves to the next line with data, and tells whether there is one. */
  boolean next() throws IOException {
    for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
      number++;
      String text = raw.strip();
      int comment = text.indexOf('~');
      line = comment < 0 ? text : text.substring(0, comment);
      if (text.startsWith("<") && text.contains(">")) {
        int close = text.indexOf('>');
        if (metadata.size() < MOST_KEYS) {
          metadata.put(
              text.substring(1, close).strip().toUpperCase(Locale.ROOT),
              Ascii.truncate(text.substring(close + 1).strip(), 1000, ""));
        }
      } else if (!text.startsWith("```") && findWords(/* atCommas= */ false)) {
        return true;
      } else if (comment == 0 && text.toLowerCase(Locale.ROOT).contains("length")) {
        columnNames = Ascii.truncate(text, 1000, "");
      }
    }
    return false;
  }

  /** Splits the line at spaces, colons and semicolons, and tells whether it has a word. */
  boolean findWords(boolean atCommas) {
    bounds.clear();
    boolean inWord = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      boolean isGap = c <= ' ' || c == ';' || c == ':' || c == '\u00a0' || (atCommas && c == ',');
      if (isGap == inWord) {
        bounds.add(i);
        inWord = !inWord;
      }
    }
    return !bounds.isEmpty();
  }

  String line() {
    return line;
  }

  int wordCount() {
    return bounds.size() / 2;
  }

  String word(int index) {
    return line.substring(bounds.getInt(2 * index), bounds.getInt(2 * index + 1));
  }

  /** Tells whether a word is this text, in any letter case. */
  boolean wordIs(int index, String text) {
    return line.regionMatches(true, bounds.getInt(2 * index), text, 0, text.length());
  }

  /** Returns the lines so far that name the columns, which is where units are given if at all. */
  List<String> headers() {
    return List.of(metadata.getOrDefault("ORIGINAL HEADER", ""), columnNames);
  }

  /** Returns a number in the metadata so far, or NaN if the key is not there. */
  double declared(String key) throws InputException {
    String value = metadata.get(key);
    if (value == null) {
      return Double.NaN;
    }
    double parsed = Decimals.parse(Splitter.on('~').trimResults().splitToList(value).get(0));
    if (Double.isNaN(parsed)) {
      throw new InputException(file, "<" + key + "> must be a number, but is " + quoted(value));
    }
    return parsed;
  }

  /** Reads a word that must be a finite number. */
  double number(int index, String quantity) throws InputException {
    double value = parse(index);
    if (Double.isNaN(value)) {
      throw error(quantity + " must be a number, but is " + quoted(word(index)));
    }
    return value;
  }

  /** Reads a word that must be a node's number, and returns the node's id. */
  String node(int index) throws InputException {
    double value = parse(index);
    if (!(value >= 0 && value < 1e15 && value == Math.rint(value))) {
      throw error("a node must be a whole number, but is " + quoted(word(index)));
    }
    return nodeIds.computeIfAbsent((long) value, (long node) -> Long.toString(node));
  }

  InputException error(String problem) {
    return new InputException(file, "line " + number, problem);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private double parse(int index) {
    return Decimals.parse(line, bounds.getInt(2 * index), bounds.getInt(2 * index + 1));
  }

  private static String quoted(String word) {
    return "'" + Ascii.truncate(word, 40, "...") + "'";
  }
}
