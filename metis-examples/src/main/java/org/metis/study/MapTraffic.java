package org.metis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.json.Json;
import org.metis.traffic.Estimate;

/**
 * A run's queues and routes as the report's map takes them, within a size that no city exceeds. The
 * page's {@code traffic.js} reads it. It is part of a stored run, so its fields keep their meaning.
 *
 * @param frameSeconds the length of a frame, which is one step of the time slider
 * @param queuing the mean number of vehicles that stand in traffic, by the number of the frame
 * @param queues the longest queues
 * @param gridlock where traffic first locked up, if it did
 * @param allTrips whether {@code routes} holds every trip, and not a sample
 * @param routes the {@linkplain #steps steps} of the trips in {@code tripIds}
 */
record MapTraffic(
    int frameSeconds,
    SortedMap<Long, Float> queuing,
    List<Queue> queues,
    @Nullable Gridlock gridlock,
    boolean allTrips,
    List<String> tripIds,
    List<List<Integer>> routes) {
  /** A day of five-minute frames. A longer demand gets longer frames. */
  private static final int MOST_FRAMES = 288;

  private static final int MOST_QUEUES = 40_000;
  private static final int MOST_TRIPS = 25_000;
  private static final int MOST_STEPS = 1_500_000;
  private static final int LEAST_QUEUE_TENTHS = 3;

  /** The mean number of vehicles, in tenths, that stand on an edge during a frame. */
  record Queue(int edge, long frame, int tenths) {}

  record Gridlock(String junction, double seconds) {}

  static MapTraffic of(Assignment assignment, Estimate estimate) {
    RoadGraph graph = assignment.graph();
    double intervals = assignment.demand().periodHours() * 3600 / Estimate.INTERVAL_SECONDS;
    int frameSeconds = Estimate.INTERVAL_SECONDS * (int) Math.ceil(intervals / MOST_FRAMES);
    SortedMap<Long, Float> queuing = new TreeMap<>();
    List<Queue> queues = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (Map.Entry<Long, Float> frame : standing(estimate, edge, frameSeconds).entrySet()) {
        queuing.merge(frame.getKey(), frame.getValue(), Float::sum);
        int tenths = Math.round(10 * frame.getValue());
        if (tenths >= LEAST_QUEUE_TENTHS) {
          queues.add(new Queue(edge, frame.getKey(), tenths));
        }
      }
    }
    List<RoutedTrip> kept = sample(assignment.routed());
    return new MapTraffic(
        frameSeconds,
        queuing,
        longest(queues),
        estimate
            .gridlock()
            .map(locked -> new Gridlock(graph.nodeId(locked.node()), locked.beginSeconds()))
            .orElse(null),
        kept.size() == assignment.routed().size(),
        kept.stream().map(routed -> routed.trip().id()).toList(),
        kept.stream().map(routed -> steps(routed.route())).toList());
  }

  /** Returns it as JSON, gzipped and then in Base64. */
  String pack() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(Json.of(this).getBytes(UTF_8));
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static Map<Long, Float> standing(Estimate estimate, int edge, int frameSeconds) {
    Map<Long, Float> vehicles = new TreeMap<>();
    for (Estimate.EdgeInterval interval : estimate.intervals(edge)) {
      long frame = (long) (interval.beginSeconds() / frameSeconds);
      vehicles.merge(frame, (float) (interval.waitingSeconds() / frameSeconds), Float::sum);
    }
    return vehicles;
  }

  /** They go back into the order of their edges, in which they compress best. */
  private static List<Queue> longest(List<Queue> queues) {
    return queues.stream()
        .sorted(Comparator.comparingInt(Queue::tenths).reversed())
        .limit(MOST_QUEUES)
        .sorted(Comparator.comparingInt(Queue::edge).thenComparingLong(Queue::frame))
        .toList();
  }

  /** Returns all trips if they fit, and else each with the same chance. */
  private static List<RoutedTrip> sample(List<RoutedTrip> all) {
    double steps = all.stream().mapToLong(routed -> routed.route().size()).sum();
    double share = Math.min(MOST_TRIPS / (double) all.size(), MOST_STEPS / steps);
    var random = new SplittableRandom(0);
    return all.stream().filter(routed -> random.nextDouble() < share).toList();
  }

  /**
   * Returns a route in numbers so small that they compress to a few bits each. A step of {@code n
   * >= 0} takes the edge that is {@code n}th, by index, of those that leave the node reached. A
   * negative step, such as the first, takes the edge {@code -1 - n}.
   */
  private static List<Integer> steps(Route route) {
    RoadGraph graph = route.graph();
    var steps = new IntArrayList(route.size());
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      int node = graph.fromNode(edge);
      if (i > 0 && graph.toNode(route.edge(i - 1)) == node) {
        int earlier = 0;
        for (int other : graph.edgesLeaving(node)) {
          earlier += other < edge ? 1 : 0;
        }
        steps.add(earlier);
      } else {
        steps.add(-1 - edge);
      }
    }
    return steps;
  }
}
