package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.TurnCostsConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.testing.RealData;

/** Routes between random nodes of real extracts, beside GraphHopper and against the raw tags. */
class GraphHopperTest extends Scratch {
  private static final int PAIRS = 1000;

  @ParameterizedTest
  @ValueSource(strings = {"monaco.osm.gz", "baltimore.osm.pbf", "porto-alegre.osm.pbf"})
  void agreesOnWhatCanBeReachedAndBreaksNoRule(String name) throws Exception {
    Path extract = RealData.file("osm/" + name);

    compare(extract, name.endsWith(".pbf") ? asXml(extract) : extract);
  }

  /** The real extracts have only three restrictions between them. */
  @Test
  void obeysHundredsOfInventedRestrictions() throws Exception {
    Path plain = asXml(RealData.file("osm/baltimore.osm.pbf"));
    String invented = new RawExtract(plain).randomRestrictions(200, new Random(1));
    Path strict =
        file("strict.osm", Files.readString(plain).replace("</osm>", invented + "</osm>"));

    RawExtract raw = compare(strict, strict);

    RoadGraph lax = network(plain);
    Demand demand = demand(folder.resolve("pairs.csv"), lax);
    assertThat(fastest(lax, demand).routed())
        .as("routes that the check catches when the restrictions are ignored")
        .filteredOn(routed -> !raw.rulesBrokenBy(routed.route()).isEmpty())
        .hasSizeGreaterThan(PAIRS / 4);
  }

  private RawExtract compare(Path extract, Path xml) throws Exception {
    var raw = new RawExtract(xml);
    RoadGraph graph = network(extract);
    List<double[]> points = raw.randomPointsOnRoads(2 * PAIRS, new Random(1));
    Demand demand = demand(table(points), graph);
    Assignment ours = fastest(graph, demand);

    GraphHopper peer = peer(xml);
    List<String> disputed = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (Outcome outcome : ours.outcomes()) {
      int pair = Integer.parseInt(outcome.trip().id());
      double[] from = points.get(2 * pair);
      double[] to = points.get(2 * pair + 1);
      GHResponse theirs =
          peer.route(new GHRequest(from[1], from[0], to[1], to[0]).setProfile("car"));
      if (theirs.hasErrors() == outcome instanceof RoutedTrip) {
        disputed.add(
            outcome instanceof UnroutableTrip lost ? lost.reason() : theirs.getErrors().toString());
      } else if (outcome instanceof RoutedTrip routed) {
        ratios.add(routed.trip().lengthMetres(routed.route()) / theirs.getBest().getDistance());
      }
    }
    peer.close();
    ratios.sort(null);

    System.out.printf(
        "%s: %s routed, median length ratio %.3f, %s disputed %s%n",
        extract.getFileName(),
        ours.routed().size(),
        ratios.get(ratios.size() / 2),
        disputed.size(),
        disputed);
    assertThat(disputed).hasSizeLessThanOrEqualTo(PAIRS / 100);
    assertThat(ratios.get(ratios.size() / 2)).isBetween(1 / 1.02, 1.02);
    Set<String> broken = new HashSet<>();
    Demand some = Demand.of(demand.trips().subList(0, PAIRS / 5));
    for (Assignment result : List.of(ours, Metis.assign(graph, some, MetisParams.defaults()))) {
      result.routed().forEach(routed -> broken.addAll(raw.rulesBrokenBy(routed.route())));
    }
    assertThat(broken).isEmpty();
    return raw;
  }

  private Path asXml(Path pbf) throws IOException {
    return PbfToXml.convert(pbf, folder.resolve("extract.osm"));
  }

  private Path table(List<double[]> points) throws IOException {
    var table = new StringBuilder("id,depart,from_lon,from_lat,to_lon,to_lat\n");
    for (int pair = 0; pair < points.size() / 2; pair++) {
      double[] from = points.get(2 * pair);
      double[] to = points.get(2 * pair + 1);
      table.append("%s,%s,%s,%s,%s,%s\n".formatted(pair, pair, from[0], from[1], to[0], to[1]));
    }
    return file("pairs.csv", table.toString());
  }

  private GraphHopper peer(Path extract) {
    return new GraphHopper()
        .setOSMFile(extract.toString())
        .setGraphHopperLocation(folder.resolve("peer").toString())
        .setEncodedValuesString("car_access, car_average_speed, road_access")
        .setProfiles(
            new Profile("car")
                .setCustomModel(GHUtility.loadCustomModelFromJar("car.json"))
                .setTurnCostsConfig(TurnCostsConfig.car()))
        .importOrLoad();
  }
}
