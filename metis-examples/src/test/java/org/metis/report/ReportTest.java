package org.metis.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.study.Metric;
import org.metis.study.ResultRow;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.Variant;
import org.metis.testing.RealData;
import org.metis.testing.Tiny;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Opens reports in headless Chromium. Every test also checks the console and the network. */
class ReportTest {
  private static final String MARKUP = "</script><b>{{data}}$1";
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    // It would warn that it lacks the DevTools bindings, which we do not use.
    SELENIUM_LOG.setLevel(Level.SEVERE);
    var options = new ChromeOptions().setBinary(RealData.program("chromium").toFile());
    options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run");
    options.addArguments("--disable-background-networking", "--disable-component-update");
    options.addArguments("--disable-sync", "--disable-dev-shm-usage", "--window-size=1200,1100");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    var driver = RealData.program("chromedriver").toFile();
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void thePageWasQuietAndAskedForNothingButItself() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .map(
                    text ->
                        JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("message"))
                .filter(
                    event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
                .map(ReportTest::address)
                .filter(address -> !address.matches("(?s)(data|chrome):.*")))
        .containsExactly(folder.resolve("report.html").toUri().toString());
  }

  @Test
  void aClickTellsARoadsFiguresUnderTheChosenStrategy() throws IOException {
    open(placed());

    new Actions(browser).moveToElement(find("#map")).click().perform();
    assertThat(find(".road").getText().lines())
        .containsExactly(
            MARKUP,
            "Volume, metis p=0.1 300",
            "Capacity an hour 950",
            "Volume over capacity 0.32",
            "K_road, sources 1",
            "K_road, ends 1");
    String painted = tiles();

    choose("#strategy", "aon");
    assertThat(find(".road").getText()).contains("Volume, aon 1,900", "over capacity 2.00");
    assertThat(tiles()).isNotEqualTo(painted);

    choose("#against", "kmd");
    assertThat(find(".road").getText()).contains("Volume, aon 1,900", "Volume, kmd 800");
    assertThat(find("#legend").getText()).contains("Vehicles, against kmd");
  }

  @Test
  void idsAndNamesStayText() throws IOException {
    open(placed());

    find("#find").sendKeys(MARKUP, Keys.ENTER);

    assertThat(find(".road strong").getText()).isEqualTo(MARKUP);
    assertThat(find("h1").getText()).isEqualTo(MARKUP);
    assertThat(browser.findElements(By.cssSelector(".road b, h1 b"))).isEmpty();
  }

  @Test
  void theHeadlineTheTableAndTheChartsFollowTheResults() throws IOException {
    open(placed());

    assertThat(find("#headline").getText())
        .startsWith("metis p=0.1 emits the least CO₂: 3.00 t, 84.2% less than");
    assertThat(texts("figure h3"))
        .contains(
            "CO₂", "Time redundancy and CO₂", "Ablations: tonnes of CO₂", "metis: CO₂ against p");
    find("#results button").click();
    assertThat(texts("#results tbody th"))
        .containsExactly("metis p=0.1", "metis p=0.2", "metis-m1", "kmd", "aon");
  }

  @Test
  void aNetworkWithoutCoordinatesHasAllButTheMap() throws IOException {
    open(Tiny.graph("A -30s-> B"));

    assertThat(find("#no-map").getText()).contains("no coordinates");
    assertThat(find("#map").isDisplayed()).isFalse();
    assertThat(texts("#results tbody th")).hasSize(5);
  }

  private static RoadGraph placed() {
    RoadGraphBuilder builder = RoadGraph.builder();
    builder.node("A").at(0, 0);
    builder.node("B").at(400, 300);
    builder.edge(MARKUP, "A", "B").lengthMetres(500).speedMetresPerSecond(10);
    return builder.build();
  }

  private void open(RoadGraph graph) throws IOException {
    var results =
        new Results(
            List.of(
                row(Variant.of("aon"), 1900),
                row(Variant.of("kmd"), 800),
                row(new Variant("metis", ImmutableMap.of("p", "0.1")), 300),
                row(new Variant("metis", ImmutableMap.of("p", "0.2")), 400),
                row(Variant.of("metis-m1"), 500)));
    Demand demand = Tiny.demand("A to B");
    Path file = folder.resolve("report.html");
    new Report(MARKUP, List.of(MARKUP), graph, demand, results).write(file, RunSettings.defaults());
    browser.get(file.toUri().toString());
  }

  private static ResultRow row(Variant variant, int volume) {
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      values.put(metric, volume / 100.0);
    }
    return new ResultRow(
        variant,
        List.of(
            new RunResult(
                new org.metis.study.Versions("1.1.0", ""),
                values,
                ImmutableIntArray.of(volume),
                List.of(),
                "")));
  }

  private static void choose(String menu, String label) {
    find(menu).findElement(By.xpath("option[. = '" + label + "']")).click();
  }

  private static String tiles() {
    return (String)
        browser.executeScript(
            "return [...document.querySelectorAll('canvas.leaflet-tile')]"
                + ".map(tile => tile.toDataURL()).join()");
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static String address(JsonObject event) {
    return event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString();
  }
}
