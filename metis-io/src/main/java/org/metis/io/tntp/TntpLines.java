package org.metis.io.tntp;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.InputFiles;

/** Walks the data lines of a TNTP file, and keeps the metadata that it passes. */
final class TntpLines implements Closeable {
  static final Splitter WORDS =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.is(';'))).omitEmptyStrings();

  /** Real files have a handful. */
  private static final int MOST_KEYS = 100;

  private final Path file;
  private final BufferedReader reader;
  private final Map<String, String> metadata = new HashMap<>();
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
      line = comment < 0 ? text : text.substring(0, comment).strip();
      if (text.startsWith("<") && text.contains(">")) {
        int close = text.indexOf('>');
        if (metadata.size() < MOST_KEYS) {
          metadata.put(
              text.substring(1, close).strip().toUpperCase(Locale.ROOT),
              Ascii.truncate(text.substring(close + 1).strip(), 1000, ""));
        }
      } else if (WORDS.split(line).iterator().hasNext()) {
        return true;
      } else if (comment == 0 && text.toLowerCase(Locale.ROOT).contains("length")) {
        columnNames = text;
      }
    }
    return false;
  }

  String line() {
    return line;
  }

  /** Returns the lines so far that name the columns, which is where units are given if at all. */
  String headers() {
    return metadata.getOrDefault("ORIGINAL HEADER", "") + " " + columnNames;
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

  /** Reads a word of this line that must be a finite number. */
  double number(String word, String quantity) throws InputException {
    double value = Decimals.parse(word);
    if (Double.isNaN(value)) {
      throw error(quantity + " must be a number, but is " + quoted(word));
    }
    return value;
  }

  /** Reads a word of this line that must be a node's number, and returns the node's id. */
  String node(String word) throws InputException {
    double value = Decimals.parse(word);
    if (!(value >= 0 && value < 1e15 && value == Math.rint(value))) {
      throw error("a node must be a whole number, but is " + quoted(word));
    }
    return Decimals.format(value);
  }

  InputException error(String problem) {
    return new InputException(file, "line " + number, problem);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private static String quoted(String word) {
    return "'" + Ascii.truncate(word, 40, "...") + "'";
  }
}
