package org.metis.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.cli.Run;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.measure.SelectLink;
import org.metis.study.Findings;
import org.metis.study.Job;
import org.metis.study.JobRunner;
import org.metis.study.Metric;
import org.metis.study.ResultRow;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.Stage;
import org.metis.study.StrategyCatalogue;
import org.metis.study.Variant;
import org.metis.study.Versions;
import org.metis.testing.RealData;
import org.metis.testing.Tiny;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;
import org.openqa.selenium.Keys;

/** Opens reports in headless Chromium. Every test also checks the console and the network. */
class ReportTest {
  private static final String MARKUP = "</script><b>{{data}}$1";
  private static final Versions VERSIONS = new Versions("1.1.0", "");
  private static final RunSettings RUN = RunSettings.defaults();
  private static final RoadGraph CITY = GeneratedCity.of(8, 1);
  private static final String BRIDGE = "n30-n38";
  private static final Path SAMPLE = RealData.root().resolve("sample");
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageWasQuietAndAskedForNothingButItself() {
    browser.assertQuietAndAskedOnlyFor(folder.resolve("report.html"));
  }

  @Test
  void aClickTellsARoadsFiguresUnderBothStrategies() throws IOException {
    openMadeUp(placed());

    browser.click("#right .map");
    assertThat(browser.text("#right .road").lines())
        .containsExactly(
            MARKUP,
            "Volume 300",
            "Lanes and speed 1, 36 km/h",
            "Capacity an hour 950",
            "Volume over capacity 0.32",
            "K_road, sources and ends 1, 1");
    assertThat(browser.text("#left .road")).contains("Volume 1,900", "over capacity 2.00");
    String painted = browser.picture("#right");

    browser.choose("#right select", "kmd");
    assertThat(browser.text("#right .road")).contains("Volume 800");
    assertThat(browser.picture("#right")).isNotEqualTo(painted);

    browser.choose("#view", "difference in volume");
    assertThat(browser.text("#legends")).contains("Vehicles of kmd, against aon");
  }

  @Test
  void idsAndNamesStayText() throws IOException {
    Trip trip = Trip.of(MARKUP, 0, Place.edge(MARKUP), Place.edge(MARKUP));
    openDriven(placed(), Demand.of(List.of(trip)), "aon");

    browser.findRoad(MARKUP);
    browser.click("summary");

    assertThat(browser.texts("h1, .road strong, .trips")).containsExactly(MARKUP, MARKUP, MARKUP);
    assertThat(browser.texts(".road b, h1 b")).isEmpty();
  }

  @Test
  void theHeadlineTheTableAndTheChartsFollowTheResults() throws IOException {
    openMadeUp(placed());

    assertThat(browser.text("#headline"))
        .startsWith("metis p=0.1 emits the least CO₂ in SUMO: 3.00 t, 84.2% less than");
    assertThat(browser.texts("figure h3"))
        .contains(
            "CO₂", "Time redundancy and CO₂", "Ablations: tonnes of CO₂", "metis: CO₂ against p");
    browser.click("#results button");
    assertThat(browser.texts("#results tbody th"))
        .containsExactly("metis p=0.1", "metis p=0.2", "metis-m1", "kmd", "aon");
  }

  @Test
  void aNetworkWithoutCoordinatesHasAllButTheMap() throws IOException {
    openMadeUp(Tiny.graph("A -30s-> B"));

    assertThat(browser.text("#no-map")).contains("no coordinates");
    assertThat(browser.find(".map").isDisplayed()).isFalse();
    assertThat(browser.texts("#results tbody th")).hasSize(5);
  }

  @Test
  void theSliderShowsTheEstimatedQueuesOfTwoStrategies() throws IOException {
    Demand rush = overTheRiver(400);
    openDriven(CITY, rush, "aon", "metis");

    assertThat(browser.text("#headline")).contains("the least CO₂ by the estimate");
    assertThat(browser.text("#caveats")).contains(Findings.ESTIMATE_ERROR.replace("CO2", "CO₂"));
    assertThat(browser.texts("#results thead th")).startsWith("Strategy", "Est. CO₂ t");
    browser.choose("#left select", "aon");
    browser.choose("#right select", "metis");
    browser.type("#time", Keys.HOME, Keys.RIGHT);
    assertThat(browser.text("#clock")).isEqualTo("0:05 to 0:10");
    for (var half : Map.of("#left", "aon", "#right", "metis").entrySet()) {
      assertThat(Double.parseDouble(browser.text(half.getKey() + " .standing b")))
          .isGreaterThan(5)
          .isCloseTo(standing(assign(half.getValue(), CITY, rush), 300), within(0.51));
    }
    String jammed = browser.picture("#left");
    browser.type("#time", Keys.END);
    assertThat(browser.picture("#left")).isNotEqualTo(jammed);

    String end = browser.text("#clock");
    browser.type("#time", Keys.LEFT, Keys.LEFT);
    assertThat(browser.text("#clock")).isNotEqualTo(end);
    browser.click("#play");
    browser.await(
        "byId('play').textContent === 'Play' && byId('clock').textContent === '%s'".formatted(end));

    String scale = browser.text("#right .leaflet-control-scale");
    browser.click("#left .leaflet-control-zoom-in");
    browser.await(
        "document.querySelector('#right .leaflet-control-scale').innerText !== '%s'"
            .formatted(scale));
    assertThat(browser.text("#right .leaflet-control-scale"))
        .isEqualTo(browser.text("#left .leaflet-control-scale"));
  }

  @Test
  void aRoadsTripsAndTheirLoadsAreThoseOfSelectLink() throws IOException {
    Demand rush = overTheRiver(150);
    openDriven(CITY, rush, "metis");
    Assignment routes = assign("metis", CITY, rush);
    String all = browser.picture("#left");
    List<Integer> used = SelectLink.of(routes, CITY.edgeIndex(BRIDGE)).edges();

    for (int edge : List.of(used.get(0), used.get(10), used.get(used.size() - 1))) {
      SelectLink link = SelectLink.of(routes, edge);
      browser.findRoad(CITY.edgeId(edge));
      browser.click("summary");

      assertThat(browser.text(".trips").split(", "))
          .containsExactlyElementsOf(link.trips().demand().trips().stream().map(Trip::id).toList());
      assertThat(loads())
          .containsExactlyInAnyOrderElementsOf(
              link.edges().stream()
                  .map(other -> "\"%s\",%d".formatted(CITY.edgeId(other), link.volume(other)))
                  .toList());
    }
    assertThat(browser.text("#legends")).contains("also use the chosen road");
    assertThat(browser.picture("#left")).isNotEqualTo(all);
    browser.click("#clear");
    assertThat(browser.text("#legends")).contains("Estimated queue");
  }

  @Test
  void aLargeDemandIsSampledAndSaysSo() throws IOException {
    Place road = Place.edge(MARKUP);
    List<Trip> trips =
        IntStream.range(0, 40_000).mapToObj(i -> Trip.of("t" + i, 10 * i, road, road)).toList();
    openDriven(placed(), Demand.of(trips), "aon");

    browser.findRoad(MARKUP);

    assertThat(browser.text("summary")).matches("2[45],\\d{3} trips use it in a sample");
    assertThat(loads()).containsExactly('"' + MARKUP + "\",40000");
    assertThat(Integer.parseInt(browser.find("#time").getDomProperty("max"))).isLessThan(300);
  }

  @Test
  void changesOpenWithBeforeBesideAfter() throws IOException {
    Path changes = Files.writeString(folder.resolve("slow.csv"), "edge,speed_kmh\nA0A1,10\n");
    openStudyOfTheTown("--strategies=aon", "--changes=" + changes);

    assertThat(browser.text("#headline")).startsWith("aon: by the estimate, the changes take CO₂");
    assertThat(browser.texts(".half option:checked")).containsExactly("aon, before", "aon, after");
    assertThat(browser.text("#legends")).contains("changed road");
    browser.findRoad("A0A1");
    assertThat(browser.text("#left .road")).doesNotContain(" 10 km/h");
    assertThat(browser.text("#right .road")).contains(" 10 km/h");
  }

  @Test
  void aRunOfTheFirstReleaseKeepsItsMapBesideANewOne() throws IOException {
    Path stored = RealData.root().resolve("metis-examples/src/test/resources/org/metis/cli");
    Path runs = Files.createDirectories(folder.resolve("runs"));
    try (var files = Files.newDirectoryStream(stored.resolve("study-1.0.0/runs"))) {
      for (Path run : files) {
        Files.copy(run, runs.resolve(run.getFileName()));
      }
    }
    openStudyOfTheTown("--strategies=aon,kmd", "--older-runs=keep");

    assertThat(browser.text("#caveats")).contains("mixes runs of METIS");
    assertThat(browser.texts("#results tbody tr").get(0)).startsWith("aon by 1.0.0 n/a n/a");
    assertThat(browser.text("#halves")).contains("METIS 1.0.0 stored no queues");
    assertThat(browser.text("#legends")).contains("Volume over capacity");
    browser.choose("#view", "queues over time");
    assertThat(browser.texts(".standing")).hasSize(1);
  }

  private static RoadGraph placed() {
    RoadGraphBuilder builder = RoadGraph.builder();
    builder.node("A").at(0, 0);
    builder.node("B").at(400, 300);
    builder.edge(MARKUP, "A", "B").lengthMetres(500).speedMetresPerSecond(10);
    return builder.build();
  }

  /** Returns trips that leave the south bank within five minutes, for anywhere. */
  private static Demand overTheRiver(int count) {
    var random = new SplittableRandom(1);
    return Demand.of(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Trip.of(
                        "t" + i,
                        random.nextInt(300),
                        Place.node("n" + random.nextInt(32)),
                        Place.node("n" + random.nextInt(32, 64))))
            .toList());
  }

  private static Assignment assign(String strategy, RoadGraph graph, Demand demand) {
    return Strategies.load().create(strategy, Map.of()).assign(graph, demand, RUN);
  }

  private static double standing(Assignment routes, int beginSeconds) {
    Estimate estimate = TrafficModel.run(routes);
    return IntStream.range(0, routes.graph().edgeCount())
        .boxed()
        .flatMap(edge -> estimate.intervals(edge).stream())
        .filter(interval -> interval.beginSeconds() == beginSeconds)
        .mapToDouble(interval -> interval.waitingSeconds() / Estimate.INTERVAL_SECONDS)
        .sum();
  }

  private static List<String> loads() {
    String link = browser.find(".road a").getDomAttribute("href");
    return URLDecoder.decode(link, UTF_8).lines().skip(1).toList();
  }

  private void openStudyOfTheTown(String flag, String other) {
    Path network = SAMPLE.resolve("town.net.xml");
    Path trips = SAMPLE.resolve("town.trips.xml");
    Run run = Run.metis("compare", "-n", network, "-r", trips, "-o", folder, flag, other);
    assertThat(run.exitCode()).as(run.err()).isZero();
    browser.open(folder.resolve("report.html"));
  }

  private void openDriven(RoadGraph graph, Demand demand, String... strategies) throws IOException {
    var catalogue = new StrategyCatalogue(Strategies.load());
    var runner = new JobRunner(graph, demand, catalogue, RUN, Optional.empty(), false, VERSIONS);
    var runs = ImmutableMap.<Job, RunResult>builder();
    for (String strategy : strategies) {
      var job = new Job(Variant.of(strategy), 0);
      runs.put(job, runner.run(job, share -> {}));
    }
    open(graph, demand, Results.of(runs.buildOrThrow()));
  }

  private void openMadeUp(RoadGraph graph) throws IOException {
    var results =
        new Results(
            List.of(
                row(Variant.of("aon"), 1900),
                row(Variant.of("kmd"), 800),
                row(new Variant("metis", ImmutableMap.of("p", "0.1")), 300),
                row(new Variant("metis", ImmutableMap.of("p", "0.2")), 400),
                row(Variant.of("metis-m1"), 500)));
    open(graph, Tiny.demand("A to B"), results);
  }

  private void open(RoadGraph graph, Demand demand, Results results) throws IOException {
    Path file = folder.resolve("report.html");
    new Report(MARKUP, List.of(MARKUP), VERSIONS.metis(), graph, graph, demand, results)
        .write(file, RUN);
    browser.open(file);
  }

  private static ResultRow row(Variant variant, int volume) {
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      values.put(metric, volume / 100.0);
    }
    var run = new RunResult(VERSIONS, values, ImmutableIntArray.of(volume), List.of(), "");
    return new ResultRow(variant, Stage.ONLY, List.of(run));
  }
}
