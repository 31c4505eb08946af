package org.metis.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Draws the files of a scenario on a grid: types, flows, stops, zones, closures and weights. */
final class DrawnScenario {
  private static final int SIDE = 5;

  /**
   * So long that no trip spans two. duarouter times each leg of a trip from its departure, and we
   * from when the leg begins.
   */
  private static final int INTERVAL_SECONDS = 2000;

  private static final List<String> TYPES = List.of("DEFAULT_VEHTYPE", "lorry", "tractor", "bus");

  private final Random random;
  private final List<String> edges = new ArrayList<>();
  private final List<String> closed = new ArrayList<>();
  private final StringBuilder nodeElements = new StringBuilder();
  private final StringBuilder edgeElements = new StringBuilder();

  DrawnScenario(long seed) {
    random = new Random(seed);
    for (int x = 0; x < SIDE; x++) {
      for (int y = 0; y < SIDE; y++) {
        String kind =
            List.of("priority", "traffic_light", "right_before_left").get(random.nextInt(3));
        nodeElements.append(
            "<node id='n%d%d' x='%d' y='%d' type='%s'/>"
                .formatted(x, y, 200 * x + random.nextInt(60), 200 * y + random.nextInt(60), kind));
        addRoad(x, y, x + 1, y);
        addRoad(x, y, x, y + 1);
      }
    }
  }

  String nodes() {
    return "<nodes>" + nodeElements + "</nodes>";
  }

  String edges() {
    return "<edges>" + edgeElements + "</edges>";
  }

  /** Zones have one source and one sink, since we draw edges where duarouter takes the cheapest. */
  String zones() {
    var zones = new StringBuilder("<additional>");
    for (int zone = 0; zone < 4; zone++) {
      zones.append(
          "<taz id='z%d'><tazSource id='%s' weight='1'/><tazSink id='%s' weight='1'/></taz>"
              .formatted(zone, edges.get(zone), edges.get(edges.size() - 1 - zone)));
    }
    return zones + "</additional>";
  }

  String closures() {
    return "<additional><rerouter id='works' edges='%s' probability='0'><interval begin='0' end='90000'>%s</interval></rerouter></additional>"
        .formatted(edges.get(0), eachClosed("<closingReroute id='%s' disallow='all'/>"));
  }

  /** Returns the closures as times, for a duarouter that reads no rerouters. */
  String closuresAsWeights() {
    return "<meandata><interval begin='0' end='90000'>%s</interval></meandata>"
        .formatted(eachClosed("<edge id='%s' traveltime='90000'/>"));
  }

  String weights() {
    var weights = new StringBuilder("<meandata>");
    for (int begin = 0; begin < 3 * INTERVAL_SECONDS; begin += INTERVAL_SECONDS) {
      weights.append("<interval begin='%d' end='%d'>".formatted(begin, begin + INTERVAL_SECONDS));
      for (String edge : distinctEdges(25)) {
        weights.append("<edge id='%s' traveltime='%d'/>".formatted(edge, 1 + random.nextInt(90)));
      }
      weights.append("</interval>");
    }
    return weights + "</meandata>";
  }

  String demand() {
    var demand =
        new StringBuilder(
            "<routes><vType id='lorry' vClass='truck'/><vType id='tractor' maxSpeed='7'/>"
                + "<vType id='bus' vClass='bus'/>");
    for (int i = 0; i < 50; i++) {
      List<String> at = distinctEdges(3);
      boolean flow = random.nextInt(4) == 0;
      String time =
          (flow ? "begin='%d' period='70' number='3'" : "depart='%d'")
              .formatted(i / 17 * INTERVAL_SECONDS + i % 17 * 20);
      String ends = "from='%s' to='%s'".formatted(at.get(0), at.get(1));
      String stop = "";
      switch (random.nextInt(5)) {
        case 0 ->
            ends = "fromTaz='z%d' toTaz='z%d'".formatted(random.nextInt(4), random.nextInt(4));
        case 1 -> ends += " via='%s'".formatted(at.get(2));
        case 2 -> stop = "<stop edge='%s' duration='0'/>".formatted(at.get(2));
        default -> {}
      }
      demand.append(
          "<%1$s id='v%2$d' type='%3$s' %4$s %5$s>%6$s</%1$s>\n"
              .formatted(
                  flow ? "flow" : "trip", i, TYPES.get(random.nextInt(4)), time, ends, stop));
    }
    return demand + "</routes>";
  }

  /** Only edges between inner nodes are closed or kept for buses, so that all trips have a way. */
  private void addRoad(int x, int y, int toX, int toY) {
    if (toX == SIDE || toY == SIDE) {
      return;
    }
    String one = "n" + x + y;
    String other = "n" + toX + toY;
    int kind = Math.min(x, y) > 0 && Math.max(toX, toY) < SIDE - 1 ? random.nextInt(5) : -1;
    for (String id : List.of(one + other, other + one)) {
      boolean special = id.startsWith(one) && (kind == 0 || kind == 1);
      edgeElements.append(
          "<edge id='%s' from='%s' to='%s' speed='%d' %s/>"
              .formatted(
                  id,
                  id.substring(0, 3),
                  id.substring(3),
                  8 + random.nextInt(12),
                  special && kind == 0 ? "allow='bus'" : ""));
      if (!special) {
        edges.add(id);
      } else if (kind == 1) {
        closed.add(id);
      }
    }
  }

  private String eachClosed(String element) {
    return closed.stream().map(element::formatted).collect(Collectors.joining());
  }

  private List<String> distinctEdges(int count) {
    List<String> shuffled = new ArrayList<>(edges);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }
}
