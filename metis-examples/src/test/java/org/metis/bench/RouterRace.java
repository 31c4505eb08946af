package org.metis.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Races whole processes on real places, checks their routes, and prints a table for the docs. */
final class RouterRace {
  private static final Pattern ID_OR_EDGES = Pattern.compile("(<vehicle id| edges)=\"[^\"]*\"");

  private static final List<String> RIVALS =
      List.of(
          "dijkstra",
          "ch",
          "release",
          "metis",
          "metis-1",
          "forecast",
          "forecast-1",
          "release-forecast",
          "aon");

  private record Pair(String one, String other) {}

  private static final List<Pair> RATIOS =
      List.of(
          new Pair("metis", "release"),
          new Pair("metis", "dijkstra"),
          new Pair("metis", "ch"),
          new Pair("forecast", "dijkstra"),
          new Pair("forecast", "ch"),
          new Pair("forecast", "release-forecast"),
          new Pair("aon", "ch"),
          new Pair("metis-1", "metis"),
          new Pair("forecast-1", "forecast"));

  private static final List<Pair> SAME_ROUTES =
      List.of(
          new Pair("metis", "release"),
          new Pair("metis-1", "metis"),
          new Pair("forecast-1", "forecast"));

  private final List<String> rivals = Choice.among(RIVALS, "rivals");
  private final List<City> places = City.chosenPlaces();
  private final Table<String, City, Double> medians = HashBasedTable.create();
  private final List<String> differences = new ArrayList<>();

  private RouterRace() {}

  static void run() throws Exception {
    var race = new RouterRace();
    for (City place : race.places) {
      race.time(place);
      race.compareRoutes(place);
    }
    race.printTable();
    checkState(race.differences.isEmpty(), "routes differ: %s", race.differences);
  }

  private void time(City place) throws Exception {
    var race = new Race(place.name() + ", whole processes");
    for (String rival : rivals) {
      List<?> program = program(rival);
      race.add(
          rival,
          () -> Processes.route(program, place.networkFile(), place.tripFile(), output(rival)));
    }
    Map<String, Double> seconds = race.run();
    medians.column(place).putAll(seconds);
  }

  private static List<?> program(String rival) throws Exception {
    return switch (rival) {
      case "dijkstra" -> duarouter();
      case "ch" -> duarouter("--routing-algorithm", "CH", "--routing-threads", "2");
      case "release" -> List.of(Processes.release(), "assign", "--threads", 2);
      case "release-forecast" ->
          List.of(Processes.release(), "assign", "--strategy=forecast", "--threads=2");
      default ->
          List.of(
              Processes.LAUNCHER,
              "assign",
              "--strategy=" + rival.replace("-1", ""),
              "--threads=" + (rival.endsWith("-1") ? 1 : 2));
    };
  }

  /** Schema validation would only slow duarouter, and may go online. */
  private static List<String> duarouter(String... options) {
    List<String> command =
        new ArrayList<>(
            List.of("duarouter", "--xml-validation", "never", "--xml-validation.net", "never"));
    command.addAll(List.of(options));
    return command;
  }

  private void compareRoutes(City place) throws IOException {
    for (Pair pair : raced(SAME_ROUTES)) {
      List<String> routes = routes(pair.one);
      boolean same = !routes.isEmpty() && routes.equals(routes(pair.other));
      System.out.printf(
          "  %s and %s give %s routes%n", pair.one, pair.other, same ? "the same" : "DIFFERENT");
      if (!same) {
        differences.add(pair.one + " and " + pair.other + " on " + place.name());
      }
    }
  }

  private static List<String> routes(String rival) throws IOException {
    String xml = Files.readString(output(rival));
    return ID_OR_EDGES.matcher(xml).results().map(MatchResult::group).toList();
  }

  private static Path output(String rival) throws IOException {
    return Processes.scratch(rival + ".rou.xml");
  }

  private List<Pair> raced(List<Pair> pairs) {
    return pairs.stream()
        .filter(pair -> rivals.contains(pair.one) && rivals.contains(pair.other))
        .toList();
  }

  private void printTable() {
    printHeader("Seconds");
    for (String rival : rivals) {
      printRow("`" + rival + "`", place -> "%.2f".formatted(medians.get(rival, place)));
    }
    printHeader("Ratio of times");
    for (Pair pair : raced(RATIOS)) {
      printRow(
          "`%s` to `%s`".formatted(pair.one, pair.other),
          place -> "%.2f".formatted(medians.get(pair.one, place) / medians.get(pair.other, place)));
    }
  }

  private void printHeader(String corner) {
    System.out.println();
    printRow(corner, City::name);
    System.out.println("|---|" + "--:|".repeat(places.size()));
  }

  private void printRow(String label, Function<City, String> cell) {
    System.out.println(
        places.stream().map(cell).collect(Collectors.joining(" | ", "| " + label + " | ", " |")));
  }
}
