package org.metis.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.metis.demand.Demand;
import org.metis.demand.Lottery;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.generate.Districts.District;
import org.metis.graph.RoadGraph;
import org.metis.graph.Zone;

/** The matrix that counts observed trips by the tiles of their ends. */
final class ObservedMatrix {
  private final RoadGraph graph;
  private final Districts tiles;
  private final List<Ends> counted = new ArrayList<>();

  /** A zone may span several tiles, so each end is a draw. */
  private record Ends(Lottery<District> origin, Lottery<District> destination) {}

  ObservedMatrix(RoadGraph graph, Districts tiles, Demand observed) {
    this.graph = graph;
    this.tiles = tiles;
    Map<Place, Optional<Lottery<District>>> origins = new HashMap<>();
    Map<Place, Optional<Lottery<District>>> destinations = new HashMap<>();
    for (Trip trip : observed.trips()) {
      var origin = origins.computeIfAbsent(trip.origin(), place -> tilesOf(place, Zone::sources));
      var destination =
          destinations.computeIfAbsent(trip.destination(), place -> tilesOf(place, Zone::sinks));
      if (origin.isPresent() && destination.isPresent()) {
        counted.add(new Ends(origin.get(), destination.get()));
      }
    }
    checkArgument(
        !counted.isEmpty(),
        "none of the matrix's %s trips starts and ends in tiles with connected roads",
        observed.size());
  }

  int tripCount() {
    return counted.size();
  }

  List<DistrictPair> draw(int trips, SplittableRandom random) {
    List<DistrictPair> pairs = new ArrayList<>(trips);
    while (pairs.size() < trips) {
      Ends ends = counted.get(random.nextInt(counted.size()));
      pairs.add(new DistrictPair(ends.origin.draw(random), ends.destination.draw(random)));
    }
    return pairs;
  }

  private Optional<Lottery<District>> tilesOf(
      Place place, Function<Zone, Map<String, Double>> edges) {
    Map<District, Double> weights = new LinkedHashMap<>();
    if (place instanceof Place.AtNode at) {
      add(graph.nodeIndex(at.id()), 1, weights);
    } else if (place instanceof Place.OnEdge on) {
      add(startOf(on.id()), 1, weights);
    } else if (place instanceof Place.InZone in) {
      edges.apply(in.zone()).forEach((id, weight) -> add(startOf(id), weight, weights));
    }
    return weights.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Lottery.of(List.copyOf(weights.keySet()), tile -> weights.getOrDefault(tile, 0.0)));
  }

  private int startOf(String edgeId) {
    int edge = graph.edgeIndex(edgeId);
    return edge == RoadGraph.ABSENT ? RoadGraph.ABSENT : graph.fromNode(edge);
  }

  private void add(int node, double weight, Map<District, Double> weights) {
    if (node != RoadGraph.ABSENT && weight > 0) {
      tiles.around(node).ifPresent(tile -> weights.merge(tile, weight, Double::sum));
    }
  }
}
