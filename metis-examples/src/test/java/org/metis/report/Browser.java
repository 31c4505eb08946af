package org.metis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.metis.json.JsonValue;
import org.metis.testing.RealData;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on a report. Each action returns once the maps are drawn. */
final class Browser implements AutoCloseable {
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  Browser() {
    // It would warn that it lacks the DevTools bindings, which we do not use.
    SELENIUM_LOG.setLevel(Level.SEVERE);
    var options = new ChromeOptions().setBinary(RealData.program("chromium").toFile());
    options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run");
    options.addArguments("--disable-background-networking", "--disable-component-update");
    options.addArguments("--disable-sync", "--disable-dev-shm-usage", "--window-size=1200,1300");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    var program = RealData.program("chromedriver").toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  void open(Path report) {
    driver.get(report.toUri().toString());
    awaitMaps();
  }

  void click(String selector) {
    new Actions(driver).moveToElement(find(selector)).click().perform();
    awaitMaps();
  }

  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(keys);
    awaitMaps();
  }

  void findRoad(String id) {
    type("#find", Keys.chord(Keys.CONTROL, "a"), id, Keys.ENTER);
  }

  void choose(String menu, String label) {
    find(menu).findElement(By.xpath("option[. = '" + label + "']")).click();
    awaitMaps();
  }

  String text(String selector) {
    return find(selector).getText();
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the pixels of the map on the left or the right. */
  String picture(String half) {
    return (String)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0] + ' canvas.leaflet-tile')]"
                + ".map(tile => tile.toDataURL()).join()",
            half);
  }

  void assertQuietAndAskedOnlyFor(Path report) {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(entry -> JsonValue.parse(entry.getMessage()).get("message"))
                .filter(event -> event.get("method").text().equals("Network.requestWillBeSent"))
                .map(event -> event.get("params").get("request").get("url").text())
                .filter(address -> !address.matches("(?s)(data|chrome):.*")))
        .containsExactly(report.toUri().toString());
  }

  @Override
  public void close() {
    driver.quit();
  }

  /** Waits until a condition in JavaScript holds. The driver gives up after 30 seconds. */
  void await(String condition) {
    driver.executeAsyncScript(
        "const check = () => (%s) ? arguments[0]() : setTimeout(check, 10); check()"
            .formatted(condition));
  }

  private void awaitMaps() {
    await("!document.querySelector('[aria-busy=true]')");
  }
}
