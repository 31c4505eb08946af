package org.metis.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.metis.testing.RealData;

/** Runs the Java guide's programs on the sample town, as the guide does. */
class SampleTownExamplesTest {
  private static final String MAP = RealData.root() + "/sample/town.osm";
  private static final String TRIPS = RealData.root() + "/sample/town.points.csv";

  @Test
  void filesBecomeAMap(@TempDir Path folder) throws Throwable {
    Path map = folder.resolve("routes.geojson");

    List<String> said = printed(FilesToMap::main, MAP, TRIPS, map.toString());

    assertThat(said).anyMatch(line -> line.contains("Moved 200 points"));
    assertThat(said).noneMatch(line -> line.contains("no route"));
    assertThat(Files.readAllLines(map))
        .filteredOn(line -> line.contains("LineString"))
        .hasSize(100);
  }

  @Test
  void closingTheMainBridgeCostsTime() throws Throwable {
    List<String> said = printed(WhatIf::main, MAP, TRIPS, "32#0", "-32#0");

    assertThat(said).hasSize(2).allMatch(line -> line.endsWith(" 0 trips without a route"));
    assertThat(firstNumber(said.get(1))).isGreaterThan(1.1 * firstNumber(said.get(0)));
  }

  /** The points lie 0.014° apart along the main road, where a degree is 70,194 m. */
  @Test
  void twoPointsNeedNoOtherFile() throws Throwable {
    assertThat(printed(BetweenPoints::main, MAP, "13.003", "51.0026", "13.017", "51.0024"))
        .containsExactly("983 m in 71 s along 12#0 12#1 32#0 22#0 22#1");
  }

  private static double firstNumber(String line) {
    return Double.parseDouble(line.substring(0, line.indexOf(' ')));
  }

  private static List<String> printed(ThrowingConsumer<String[]> main, String... args)
      throws Throwable {
    var printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
