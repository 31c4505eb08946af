package org.metis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.io.MoreFiles;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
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
          Metric.TRIPS,
          Metric.ESTIMATED_WAITING_SECONDS);

  private ResultTables() {}

  /** Writes a line for each row, with each metric's mean and deviation. */
  public static void writeCsv(Results results, Path file) throws IOException {
    List<String> header = new ArrayList<>(List.of("strategy", "settings", "runs", "best"));
    List<Metric> metrics = results.metrics();
    metrics.forEach(metric -> header.addAll(List.of(metric.key(), metric.key() + "Sd")));
    header.addAll(List.of("stage", "metisVersion", "sumoVersion"));
    List<ResultRow> best = results.best();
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
              cells.addAll(List.of("" + row.runs().size(), "" + best.contains(row)));
              for (Metric metric : metrics) {
                cells.addAll(List.of(plain(row.mean(metric)), plain(row.deviation(metric))));
              }
              cells.add(row.stage().toString());
              cells.addAll(List.of(row.madeBy(Versions::metis), row.madeBy(Versions::sumo)));
              csv.writeRecord(cells);
            }
          }
        });
  }

  /** Tells whether a file is a table that 1.0.0 wrote, whose last column was the routing time. */
  public static boolean isOfFirstRelease(Path file) throws IOException {
    String header =
        Files.isRegularFile(file) ? MoreFiles.asCharSource(file, UTF_8).readFirstLine() : null;
    return header != null && header.endsWith(Metric.ROUTING_SECONDS.key() + "Sd");
  }

  /** Returns aligned lines of the main columns. */
  public static List<String> lines(Results results) {
    return lines(
        results,
        results.shownMetrics().stream().filter(metric -> !DETAILS.contains(metric)).toList());
  }

  /** Returns aligned lines, with the deviation in brackets where a row has several runs. */
  public static List<String> lines(Results results, List<Metric> metrics) {
    List<String> lines = new ArrayList<>(List.of("Strategy"));
    results.rows().forEach(row -> lines.add(row.label()));
    int labelWidth = widest(lines);
    lines.replaceAll(label -> Strings.padEnd(label, labelWidth, ' '));
    for (Metric metric : metrics) {
      int decimals = results.decimals(metric);
      append(lines, metric.heading(), results, row -> cell(row, metric, decimals));
    }
    if (results.metisVersions().size() > 1) {
      append(lines, "METIS", results, row -> row.madeBy(Versions::metis));
    }
    return lines;
  }

  private static void append(
      List<String> lines, String heading, Results results, Function<ResultRow, String> cell) {
    List<String> column = new ArrayList<>(List.of(heading));
    results.rows().forEach(row -> column.add(cell.apply(row)));
    int width = widest(column) + 2;
    for (int i = 0; i < lines.size(); i++) {
      lines.set(i, lines.get(i) + Strings.padStart(column.get(i), width, ' '));
    }
  }

  private static String cell(ResultRow row, Metric metric, int decimals) {
    if (!row.has(metric)) {
      return "n/a";
    }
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
