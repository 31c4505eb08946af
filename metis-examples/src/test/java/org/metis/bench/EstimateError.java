package org.metis.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.metis.cli.Main;
import org.metis.json.JsonValue;

/**
 * Sets the traffic model beside SUMO on every place of the data, and prints the tables of
 * docs/estimate.md. Its arguments are the data's folder, a folder for routes and simulations, and
 * perhaps the places to take. A simulation that is already in that folder is not run again.
 */
public final class EstimateError {
  private static final List<String> PLACES =
      List.of(
          "provins",
          "rambouillet",
          "mantes",
          "wildau",
          "bologna",
          "baltimore",
          "luxembourg",
          "porto-alegre");
  private static final List<String> STRATEGIES = List.of("aon", "kmd", "metis", "forecast");
  private static final int SEEDS = 3;

  private final Path data;
  private final Path folder;

  private record Figures(double co2Tonnes, double meanSeconds) {
    static Figures of(String json) {
      JsonValue values = JsonValue.parse(json);
      return new Figures(values.get("co2Tonnes").number(), values.get("meanSeconds").number());
    }
  }

  private record Row(String place, String strategy, Figures sumo, Figures model) {}

  private EstimateError(Path data, Path folder) {
    this.data = data;
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    var error = new EstimateError(Path.of(args[0]), Files.createDirectories(Path.of(args[1])));
    List<Row> rows = new ArrayList<>();
    System.out.println(
        "| Place | Routes | CO2 in SUMO, t | Estimate | Mean trip in SUMO, s | Estimate |");
    for (String place : args.length > 2 ? List.of(args).subList(2, args.length) : PLACES) {
      for (String strategy : STRATEGIES) {
        Row row = error.measure(place, strategy);
        rows.add(row);
        System.out.printf(
            "| %s | `%s` | %.3f | %+.1f%% | %,.0f | %+.1f%% |%n",
            place,
            strategy,
            row.sumo.co2Tonnes,
            percent(row, Figures::co2Tonnes),
            row.sumo.meanSeconds,
            percent(row, Figures::meanSeconds));
      }
    }
    summarise("CO2", rows, Figures::co2Tonnes);
    summarise("Time", rows, Figures::meanSeconds);
  }

  private Row measure(String place, String strategy) throws IOException {
    String name = place + "-" + strategy;
    String routes = folder.resolve(name + ".rou.xml").toString();
    if (!Files.exists(Path.of(routes))) {
      metis("assign", network(place), trips(place), List.of("--strategy", strategy, "-o", routes));
    }
    double co2Tonnes = 0;
    double seconds = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      Path stored = folder.resolve(name + "." + seed + ".json");
      if (!Files.exists(stored)) {
        Files.writeString(
            stored,
            metis(
                "simulate",
                network(place),
                List.of("-r", routes, "--json"),
                List.of("--", "--seed", "" + seed)));
      }
      Figures one = Figures.of(Files.readString(stored));
      co2Tonnes += one.co2Tonnes / SEEDS;
      seconds += one.meanSeconds / SEEDS;
    }
    Figures model =
        Figures.of(metis("estimate", network(place), List.of("-r", routes), List.of("--json")));
    return new Row(place, strategy, new Figures(co2Tonnes, seconds), model);
  }

  private List<String> network(String place) {
    String bologna = data.resolve("sumo/bologna/joined_").toString();
    return switch (place) {
      case "wildau" ->
          List.of("-n", data.resolve("sumo/wildau/Netzmodell2.net.xml").toString(), "-b", "53990");
      case "bologna" ->
          List.of(
              "-n",
              bologna + "buslanes.net.xml",
              "-a",
              "%1$sbus_stops.add.xml,%1$svtypes.add.xml,%1$stls.add.xml".formatted(bologna));
      default -> List.of("-n", file(place + ".net.xml.gz"));
    };
  }

  /** Wildau goes without its trains and persons, and Bologna's cars are routed anew. */
  private List<String> trips(String place) throws IOException {
    if (place.equals("wildau")) {
      String all = Files.readString(data.resolve("sumo/wildau/flows_SUMOV2.2.rou.xml"));
      String roads = all.substring(0, all.indexOf("<flow id=\"pt_train")) + "</routes>";
      return List.of("-r", Files.writeString(folder.resolve("wildau.trips.xml"), roads).toString());
    }
    String bologna = data.resolve("sumo/bologna/joined").toString();
    return place.equals("bologna")
        ? List.of("--reroute", "-r", bologna + ".rou.xml," + bologna + "_busses.rou.xml")
        : List.of("-r", file(place + ".trips.xml"));
  }

  private String file(String name) {
    Path ofCity = data.resolve("cities").resolve(name);
    return (Files.exists(ofCity) ? ofCity : data.resolve("towns").resolve(name)).toString();
  }

  private static String metis(
      String command, List<String> network, List<String> input, List<String> rest)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(command));
    List.of(network, input, rest).forEach(words::addAll);
    var out = new StringWriter();
    var err = new StringWriter();
    if (Main.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new)) != 0) {
      throw new IOException(words + " failed: " + err);
    }
    return out.toString();
  }

  private static double percent(Row row, ToDoubleFunction<Figures> figure) {
    return 100 * (figure.applyAsDouble(row.model) / figure.applyAsDouble(row.sumo) - 1);
  }

  private static void summarise(String name, List<Row> rows, ToDoubleFunction<Figures> figure) {
    int pairs = 0;
    int inOrder = 0;
    for (Row low : rows) {
      for (Row high : rows) {
        if (low.place.equals(high.place)
            && figure.applyAsDouble(high.sumo) > 1.05 * figure.applyAsDouble(low.sumo)) {
          pairs++;
          inOrder += figure.applyAsDouble(high.model) > figure.applyAsDouble(low.model) ? 1 : 0;
        }
      }
    }
    double[] errors =
        rows.stream().mapToDouble(row -> Math.abs(percent(row, figure))).sorted().toArray();
    System.out.printf(
        "%s: %d of %d pairs in order; median error %.1f%%; %d of %d within 25%%; nine in ten within %.1f%%%n",
        name,
        inOrder,
        pairs,
        (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2,
        Arrays.stream(errors).filter(error -> error <= 25).count(),
        errors.length,
        errors[(int) Math.ceil(0.9 * errors.length) - 1]);
  }
}
