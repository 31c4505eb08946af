package org.metis.bench;

import static com.google.common.base.Verify.verify;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.cli.Main;
import org.metis.json.JsonValue;

/** Routes and simulates the places of the data. What is already in its folder is not made again. */
final class SumoRuns {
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

  static final int SEEDS = 3;

  final List<String> places;
  private final Path folder;
  private final Path data;

  record Figures(double co2Tonnes, double meanSeconds) {
    static Figures of(String json) {
      JsonValue values = JsonValue.parse(json);
      return new Figures(values.get("co2Tonnes").number(), values.get("meanSeconds").number());
    }

    static Figures mean(List<Figures> runs) {
      return new Figures(
          runs.stream().mapToDouble(Figures::co2Tonnes).average().orElseThrow(),
          runs.stream().mapToDouble(Figures::meanSeconds).average().orElseThrow());
    }
  }

  /** Takes a program's arguments: the data, the folder, and perhaps the places to take. */
  SumoRuns(String[] args) throws IOException {
    data = Path.of(args[0]);
    folder = Files.createDirectories(Path.of(args[1]));
    places = args.length > 2 ? List.of(args).subList(2, args.length) : PLACES;
  }

  /**
   * Returns a place's routes in the format of this ending.
   *
   * @param strategy a strategy, perhaps with one setting after a comma, or duarouter
   */
  Path routes(String place, String strategy, String ending) throws Exception {
    Path routes = folder.resolve(place + "-" + strategy.replace(',', '-') + ending);
    if (Files.exists(routes)) {
      return routes;
    }
    if (strategy.equals("duarouter")) {
      duarouter(place, routes);
    } else {
      List<String> words = new ArrayList<>(trips(place));
      words.addAll(List.of(("--strategy " + strategy.replace(",", " --set ")).split(" ")));
      words.addAll(List.of("-o", routes.toString()));
      metis("assign", place, words);
    }
    return routes;
  }

  /** Returns SUMO's figures for each seed. */
  List<Figures> simulate(String place, Path routes) throws IOException {
    List<Figures> runs = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Path stored = Path.of(routes + "." + seed + ".json");
      if (!Files.exists(stored)) {
        List<String> words = new ArrayList<>(List.of("-r", routes.toString(), "--json", "--"));
        words.addAll(List.of("--seed", "" + seed, "--vehroute-output", "" + driven(routes, seed)));
        Files.writeString(stored, metis("simulate", place, words));
      }
      runs.add(Figures.of(Files.readString(stored)));
    }
    return runs;
  }

  /** Returns the file in which a simulation left each vehicle's arrival. */
  static Path driven(Path routes, int seed) {
    return Path.of(routes + "." + seed + ".driven.xml").toAbsolutePath();
  }

  Figures estimate(String place, Path routes) throws IOException {
    return Figures.of(metis("estimate", place, List.of("-r", routes.toString(), "--json")));
  }

  private void duarouter(String place, Path routes) throws Exception {
    List<String> command = new ArrayList<>(List.of("duarouter", "-o", routes.toString()));
    command.addAll(List.of("--xml-validation=never", "--xml-validation.net=never"));
    command.addAll(List.of("--routing-algorithm=CH", "--alternatives-output=NUL"));
    command.addAll(network(place));
    command.addAll(place.equals("bologna") ? bolognaAsTrips() : trips(place));
    Processes.seconds(command);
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
      default -> List.of("-n", file(place.replace("-heavy", "") + ".net.xml.gz"));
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

  /** duarouter would keep the cars' routes, and repeat the types that SUMO loads itself. */
  private List<String> bolognaAsTrips() throws IOException {
    String cars =
        Files.readString(data.resolve("sumo/bologna/joined.rou.xml"))
            .replaceAll(
                "<vehicle ([^>]*)><route edges=\" *(?=([^ \"]+))[^\"]*?([^ \"]+) *\"/></vehicle>",
                "<trip $1 from=\"$2\" to=\"$3\"/>");
    verify(!cars.contains("<vehicle"), "some of Bologna's cars kept their routes");
    Path trips = Files.writeString(folder.resolve("bologna.trips.xml"), cars);
    Path buses = data.resolve("sumo/bologna/joined_busses.rou.xml");
    return List.of("-r", trips + "," + buses, "--vtype-output=NUL");
  }

  private String file(String name) {
    Path ofCity = data.resolve("cities").resolve(name);
    return (Files.exists(ofCity) ? ofCity : data.resolve("towns").resolve(name)).toString();
  }

  private String metis(String command, String place, List<String> rest) throws IOException {
    List<String> words = new ArrayList<>(List.of(command));
    words.addAll(network(place));
    words.addAll(rest);
    var out = new StringWriter();
    var err = new StringWriter();
    if (Main.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new)) != 0) {
      throw new IOException(words + " failed: " + err);
    }
    return out.toString();
  }
}
