package org.metis.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.metis.study.Metric;
import org.metis.study.Paper;
import org.metis.study.ResultRow;
import org.metis.study.Results;
import org.metis.study.SumoReference;

/**
 * A study's table, charts and map, in one file with all its scripts.
 *
 * @param facts phrases that say what was run, shown under the title
 */
public record Report(
    String title, List<String> facts, RoadGraph graph, Demand demand, Results results) {
  /** With more rows, the charts and the map hold only each strategy's best. */
  private static final int MOST_ROWS_SHOWN = 24;

  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final String CHART_JS = "/META-INF/resources/webjars/chart.js/4.4.9/";

  private record Page(
      String title,
      List<String> facts,
      List<Column> metrics,
      String criterion,
      @Nullable Double correlation,
      List<PageRow> rows,
      @Nullable RoadMap map) {}

  private record Column(String key, String heading, int decimals) {}

  private record PageRow(
      String label,
      String strategy,
      Map<String, String> settings,
      String kind,
      int runs,
      boolean best,
      boolean shown,
      boolean correlated,
      Map<String, Double> mean,
      Map<String, Double> deviation,
      List<Integer> volumes) {}

  /** Writes the file. K_road costs a search for each trip, on the run's threads. */
  public void write(Path file, RunSettings run) throws IOException {
    Map<String, String> slots = new HashMap<>();
    // Gson escapes <, > and &, so no id can end the element that holds the data.
    slots.put("data", new Gson().toJson(page(run)));
    slots.put("leaflet.css", resource(LEAFLET + "dist/leaflet.css"));
    slots.put("leaflet.js", library(LEAFLET + "LICENSE", LEAFLET + "dist/leaflet.js"));
    slots.put("chart.js", library(CHART_JS + "LICENSE.md", CHART_JS + "dist/chart.umd.js"));
    for (String own : List.of("report.css", "common.js", "table.js", "charts.js", "map.js")) {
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
    return new Page(
        title,
        Stream.concat(Stream.of(size), facts.stream()).toList(),
        results.metrics().stream()
            .map(metric -> new Column(metric.key(), metric.heading(), results.decimals(metric)))
            .toList(),
        results.criterion().key(),
        results.correlation().stream().boxed().findFirst().orElse(null),
        rows(mapped),
        mapped ? RoadMap.of(KRoad.of(graph, demand, MetisParams.defaults(), run), demand) : null);
  }

  private List<PageRow> rows(boolean mapped) {
    List<ResultRow> best = results.best();
    List<ResultRow> correlated = results.correlated();
    boolean few = results.rows().size() <= MOST_ROWS_SHOWN;
    return results.rows().stream()
        .map(
            row -> {
              Map<String, Double> mean = new LinkedHashMap<>();
              Map<String, Double> deviation = new LinkedHashMap<>();
              for (Metric metric : results.metrics()) {
                if (Double.isFinite(row.mean(metric) + row.deviation(metric))) {
                  mean.put(metric.key(), row.mean(metric));
                  deviation.put(metric.key(), row.deviation(metric));
                }
              }
              boolean shown = few || best.contains(row);
              return new PageRow(
                  row.variant().toString(),
                  row.variant().strategy(),
                  row.variant().settings(),
                  kind(row.variant().strategy()),
                  row.runs().size(),
                  best.contains(row),
                  shown,
                  correlated.contains(row),
                  mean,
                  deviation,
                  mapped && shown ? row.runs().get(0).volumes().asList() : List.of());
            })
        .toList();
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
