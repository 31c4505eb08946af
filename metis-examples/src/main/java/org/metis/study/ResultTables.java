package org.metis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.metis.io.file.WholeFile;

/** A study's rows as text: all of them for programs, and the main columns for a terminal. */
public final class ResultTables {
  private static final MathContext CSV_DIGITS = new MathContext(9);
  private static final Set<Metric> DETAILS =
      Set.of(
          Metric.REDUNDANCY,
          Metric.PEAK_LOAD,
          Metric.MEAN_FREE_FLOW_SECONDS,
          Metric.DETOUR_95,
          Metric.WORST_DETOUR,
          Metric.TRIPS);
  private static final Set<Metric> MISHAPS = Set.of(Metric.UNFINISHED, Metric.UNROUTABLE);

  private ResultTables() {}

  /** Writes a line for each row, with each metric's mean and deviation. */
  public static void writeCsv(Results results, Path file) throws IOException {
    List<String> header = new ArrayList<>(List.of("strategy", "settings", "runs", "best"));
    results.metrics().forEach(metric -> header.addAll(List.of(metric.key(), metric.key() + "Sd")));
    List<Variant> best = results.best().stream().map(ResultRow::variant).toList();
    WholeFile.write(
        file,
        out -> {
          try (CsvWriter csv =
              CsvWriter.builder()
                  .lineDelimiter(LineDelimiter.LF)
                  .build(new OutputStreamWriter(out, UTF_8))) {
            csv.writeRecord(header);
            for (ResultRow row : results.rows()) {
              Variant variant = row.variant();
              List<String> cells = new ArrayList<>();
              cells.addAll(List.of(variant.strategy(), variant.settingsText()));
              cells.addAll(List.of("" + row.runs().size(), "" + best.contains(variant)));
              for (Metric metric : results.metrics()) {
                cells.addAll(List.of(plain(row.mean(metric)), plain(row.deviation(metric))));
              }
              csv.writeRecord(cells);
            }
          }
        });
  }

  /** Returns aligned lines, with the deviation in brackets where a row has several runs. */
  public static List<String> lines(Results results) {
    List<String> lines = new ArrayList<>(List.of("Strategy"));
    results.rows().forEach(row -> lines.add(row.variant().toString()));
    int labelWidth = widest(lines);
    lines.replaceAll(label -> Strings.padEnd(label, labelWidth, ' '));
    for (Metric metric : results.metrics()) {
      boolean idle =
          MISHAPS.contains(metric)
              && results.rows().stream().allMatch(row -> row.mean(metric) == 0);
      if (!idle && !DETAILS.contains(metric)) {
        int decimals = results.decimals(metric);
        List<String> column = new ArrayList<>(List.of(metric.heading()));
        results.rows().forEach(row -> column.add(cell(row, metric, decimals)));
        int width = widest(column) + 2;
        for (int i = 0; i < lines.size(); i++) {
          lines.set(i, lines.get(i) + Strings.padStart(column.get(i), width, ' '));
        }
      }
    }
    return lines;
  }

  private static String cell(ResultRow row, Metric metric, int decimals) {
    String number = "%." + decimals + "f";
    String format = row.runs().size() == 1 ? number : number + " (" + number + ")";
    return String.format(Locale.ROOT, format, row.mean(metric), row.deviation(metric));
  }

  private static int widest(List<String> texts) {
    return texts.stream().mapToInt(String::length).max().orElse(0);
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, CSV_DIGITS).stripTrailingZeros().toPlainString()
        : "";
  }
}
