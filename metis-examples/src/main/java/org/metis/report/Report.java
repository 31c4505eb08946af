package org.metis.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metis.KRoad;
import org.metis.MetisParams;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.file.WholeFile;
import org.metis.json.Json;
import org.metis.study.Basis;
import org.metis.study.Findings;
import org.metis.study.Metric;
import org.metis.study.Paper;
import org.metis.study.ResultRow;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.SumoReference;
import org.metis.study.Versions;

/**
 * A study's table, charts and map, in one file with all its scripts.
 *
 * @param facts phrases that say what was run, shown under the title
 * @param metisVersion the version that writes the report
 * @param changedGraph the graph with the study's changes, or else the graph itself
 */
public record Report(
    String title,
    List<String> facts,
    String metisVersion,
    RoadGraph graph,
    RoadGraph changedGraph,
    Demand demand,
    Results results) {
  /** With more rows, the charts and the map hold only each strategy's best. */
  private static final int MOST_ROWS_SHOWN = 24;

  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final String CHART_JS = "/META-INF/resources/webjars/chart.js/4.4.9/";

  private static final List<String> OWN_FILES =
      List.of(
          "report.css",
          "common.js",
          "table.js",
          "charts.js",
          "traffic.js",
          "pane.js",
          "strokes.js",
          "timeline.js",
          "map.js");

  private record Page(
      String title,
      List<String> facts,
      List<Findings.Claim> claims,
      List<String> caveats,
      String estimateError,
      List<String> assumptions,
      List<Column> metrics,
      String basis,
      String criterion,
      String time,
      @Nullable Double correlation,
      List<PageRow> rows,
      @Nullable RoadMap map) {}

  private record Column(String key, String heading, int decimals) {}

  private record PageRow(
      String label,
      String strategy,
      Map<String, String> settings,
      String stage,
      String version,
      String kind,
      int runs,
      boolean best,
      boolean shown,
      boolean correlated,
      Map<String, Double> mean,
      Map<String, Double> deviation,
      List<Integer> volumes,
      String traffic) {}

  /** Writes the file. K_road costs a search for each trip, on the run's threads. */
  public void write(Path file, RunSettings run) throws IOException {
    Map<String, String> slots = new HashMap<>();
    slots.put("data", Json.of(page(run)));
    slots.put("leaflet.css", resource(LEAFLET + "dist/leaflet.css"));
    slots.put("leaflet.js", library(LEAFLET + "LICENSE", LEAFLET + "dist/leaflet.js"));
    slots.put("chart.js", library(CHART_JS + "LICENSE.md", CHART_JS + "dist/chart.umd.js"));
    for (String own : OWN_FILES) {
      slots.put(own, resource(own));
    }
    String html =
        SLOT.matcher(resource("report.html"))
            .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
    WholeFile.write(file, out -> out.write(html.getBytes(UTF_8)));
  }

  private Page page(RunSettings run) {
    boolean mapped = graph.hasCoordinates() && graph.edgeCount() > 0;
    String size =
        String.format(Locale.ROOT, "%,d trips on %,d roads", demand.size(), graph.edgeCount());
    var findings = new Findings(results);
    Basis basis = results.basis();
    return new Page(
        title,
        Stream.concat(Stream.of(size), facts.stream()).toList(),
        findings.claims(),
        findings.caveats(metisVersion),
        Findings.ESTIMATE_ERROR,
        findings.assumptions(),
        results.shownMetrics().stream()
            .map(metric -> new Column(metric.key(), metric.heading(), results.decimals(metric)))
            .toList(),
        basis.name(),
        basis.criterion().key(),
        basis.time().key(),
        results.correlation().stream().boxed().findFirst().orElse(null),
        rows(mapped),
        mapped
            ? RoadMap.of(KRoad.of(graph, demand, MetisParams.defaults(), run), demand, changedGraph)
            : null);
  }

  private List<PageRow> rows(boolean mapped) {
    List<ResultRow> best = results.best();
    List<ResultRow> correlated = results.correlated();
    List<Metric> metrics = results.shownMetrics();
    List<PageRow> rows = new ArrayList<>();
    for (ResultRow row : results.rows()) {
      boolean shown = results.rows().size() <= MOST_ROWS_SHOWN || best.contains(row);
      RunResult first = row.runs().get(0);
      // A run that was taken on trust may be of a network whose edges were numbered otherwise.
      boolean onMap = mapped && shown && first.volumes().length() == graph.edgeCount();
      rows.add(
          new PageRow(
              row.label(),
              row.variant().strategy(),
              row.variant().settings(),
              row.stage().toString(),
              row.madeBy(Versions::metis),
              kind(row.variant().strategy()),
              row.runs().size(),
              best.contains(row),
              shown,
              correlated.contains(row),
              finite(metrics, row::mean),
              finite(metrics, row::deviation),
              onMap ? first.volumes().asList() : List.of(),
              onMap ? first.traffic() : ""));
    }
    return rows;
  }

  private static Map<String, Double> finite(List<Metric> metrics, ToDoubleFunction<Metric> value) {
    Map<String, Double> byKey = new LinkedHashMap<>();
    metrics.forEach(metric -> byKey.put(metric.key(), value.applyAsDouble(metric)));
    byKey.values().removeIf(number -> !Double.isFinite(number));
    return byKey;
  }

  private static String kind(String strategy) {
    if (SumoReference.named(strategy).isPresent()) {
      return "reference";
    }
    if (Paper.ABLATIONS.contains(strategy)) {
      return "ablation";
    }
    if (strategy.equals(Paper.METIS)) {
      return "metis";
    }
    return Paper.STRATEGIES.contains(strategy) ? "baseline" : "other";
  }

  /** A report is a copy of the library, so it carries the licence. It has no source map. */
  private static String library(String licence, String script) throws IOException {
    return "/*\n%s*/\n%s"
        .formatted(resource(licence), resource(script).replaceAll("//# sourceMappingURL=.*", ""));
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(Report.class, name), UTF_8);
  }
}
