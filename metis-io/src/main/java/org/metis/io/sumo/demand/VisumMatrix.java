package org.metis.io.sumo.demand;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.demand.MatrixCells.Period;

/** Reads a matrix in VISUM's O format, a list of cells, or its V format, a full table. */
final class VisumMatrix {
  private static final Pattern HEADER = Pattern.compile("\\$([OV])([A-Z]*)(;.*)?");
  private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,2}))?");

  private final Path file;
  private final BufferedReader text;
  private final Deque<String> words = new ArrayDeque<>();
  private int line;

  private VisumMatrix(Path file, BufferedReader text) {
    this.file = file;
    this.text = text;
  }

  static void read(Path file, ReadOptions options, MatrixCells matrices) throws IOException {
    try (BufferedReader text = InputFiles.text(file, options)) {
      new VisumMatrix(file, text).readInto(matrices);
    }
  }

  private void readInto(MatrixCells matrices) throws IOException {
    Matcher header = HEADER.matcher(word("a header"));
    if (!header.matches()) {
      throw error("a matrix must begin with $O or $V, as in $OR;D2 or $VMR");
    }
    words.clear();
    String type = header.group(2).contains("M") ? word("a vehicle type") : "";
    var period = new Period(time(), time(), type);
    if (period.endSeconds() <= period.beginSeconds()) {
      throw error("the matrix must end after it begins");
    }
    double factor = amount("a factor");
    if (header.group(1).equals("V")) {
      List<String> zones = zones();
      for (String from : zones) {
        for (String to : zones) {
          double count = factor * amount("a number of trips");
          matrices.add(cell(from, to), count, period);
        }
      }
    }
    // A section such as $NAMES may follow the cells.
    while (hasWord() && !words.getFirst().startsWith("$")) {
      if (header.group(1).equals("V") || words.size() != 3) {
        throw error("'" + words.getFirst() + "' does not fit: a row is too long or too short");
      }
      XmlElement cell = cell(word("a zone"), word("a zone"));
      matrices.add(cell, factor * amount("a number of trips"), period);
    }
  }

  private List<String> zones() throws IOException {
    double count = amount("the number of zones");
    List<String> zones = new ArrayList<>();
    while (zones.size() < count) {
      zones.add(word("a zone"));
    }
    return zones;
  }

  private XmlElement cell(String from, String to) {
    return new XmlElement(file, line, "cell", List.of("from", from, "to", to), List.of(), "");
  }

  private double time() throws IOException {
    String word = word("a time");
    Matcher time = HOURS_AND_MINUTES.matcher(word);
    if (!time.matches()) {
      throw error("'" + word + "' must be hours.minutes, such as 7.30");
    }
    int minutes = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    return 3600.0 * Integer.parseInt(time.group(1)) + 60.0 * minutes;
  }

  private double amount(String meaning) throws IOException {
    String word = word(meaning);
    double amount = Decimals.parse(word);
    if (!(amount >= 0)) {
      throw error("'" + word + "' must be " + meaning + " of at least 0, such as 1.5");
    }
    return amount;
  }

  private String word(String meaning) throws IOException {
    if (!hasWord()) {
      throw error("is cut off: " + meaning + " must follow");
    }
    return words.removeFirst();
  }

  private boolean hasWord() throws IOException {
    while (words.isEmpty()) {
      String next = text.readLine();
      if (next == null) {
        return false;
      }
      line++;
      if (!next.stripLeading().startsWith("*")) {
        words.addAll(Values.words(next));
      }
    }
    return true;
  }

  private InputException error(String problem) {
    return new InputException(file, "line " + line, problem);
  }
}
