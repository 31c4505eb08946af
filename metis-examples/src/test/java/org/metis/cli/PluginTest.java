package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.Run.metis;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.testing.RealData;
import org.metis.testing.StrategyContract;

/** Builds the strategies of docs/extending.md into a jar, as its reader would, and runs them. */
class PluginTest {
  @TempDir static Path folder;
  private static Path jar;
  private static URLClassLoader loader;

  @BeforeAll
  static void packThePlugin() throws IOException {
    Path classes = folder.resolve("plugin");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    List<String> names = List.of("AvoidUsedRoads", "SecondBest", "FewTurnsAcross");
    Files.write(services.resolve(AssignmentStrategy.class.getName()), names);
    for (String name : names) {
      Path source = Files.writeString(folder.resolve(name + ".java"), source(name));
      tool(
          "javac",
          "-proc:none",
          "-cp",
          System.getProperty("java.class.path"),
          "-d",
          classes,
          source);
    }
    jar = folder.resolve("my.jar");
    tool("jar", "cf", jar, "-C", classes, ".");
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()});
  }

  @AfterAll
  static void closeTheJar() throws IOException {
    loader.close();
  }

  @Nested
  class AvoidUsedRoads extends StrategyContract {
    @Override
    protected AssignmentStrategy strategy() {
      return Strategies.load(loader).create("avoid-used-roads", Map.of());
    }
  }

  @Nested
  class SecondBest extends StrategyContract {
    @Override
    protected AssignmentStrategy strategy() {
      return Strategies.load(loader).create("second-best", Map.of());
    }
  }

  @Test
  void theFirstExampleIsAtMostTwentyLines() throws IOException {
    assertThat(source("AvoidUsedRoads").lines()).hasSizeLessThanOrEqualTo(20);
  }

  @Test
  void isListedOnlyWithItsJar() {
    assertThat(metis("strategies").out()).doesNotContain("second-best");
    assertThat(metis("strategies", "--plugin", jar).out())
        .contains("avoid-used-roads", "factor = 1.5", "at least 1 and at most 10", "metis-m1");
  }

  @Test
  void assignsFromItsJar() throws IOException {
    Path trips =
        Files.writeString(
            folder.resolve("trips.csv"),
            "id,depart,from_node,to_node\nfirst,0,A,D\nsecond,1,A,D\n");
    Path routes = folder.resolve("routes.csv");

    Run run =
        metis(
            "assign",
            "--plugin",
            jar,
            "--strategy",
            "avoid-used-roads",
            "-n",
            Diamond.write(folder),
            "-r",
            trips,
            "-o",
            routes);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readString(routes)).containsSubsequence("first", "AB BD", "second", "AC CD");
  }

  @Test
  void aTurnAwareStrategyOfUnderFortyLinesRunsWithAdoptionAndACap() throws IOException {
    Path routes = folder.resolve("few.rou.xml");
    Path sample = RealData.root().resolve("sample");

    Run run =
        metis(
            "assign",
            "--plugin",
            jar,
            "--strategy",
            "few-turns-across",
            "--adoption",
            "0.5",
            "--set",
            "maxDetour=1.2",
            "-n",
            sample.resolve("town.net.xml"),
            "-r",
            sample.resolve("town.trips.xml"),
            "-o",
            routes);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readAllLines(routes))
        .filteredOn(line -> line.contains("<vehicle "))
        .hasSize(120);
    assertThat(source("FewTurnsAcross").lines()).hasSizeLessThan(40);
  }

  private static String source(String type) throws IOException {
    String page = Files.readString(RealData.root().resolve("docs/extending.md"));
    Matcher block =
        Pattern.compile("```java\\R([^`]*public \\w+ " + type + "\\b[^`]*)```").matcher(page);
    assertThat(block.find()).as("a block with %s", type).isTrue();
    return block.group(1);
  }

  private static void tool(String name, Object... args) {
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}
