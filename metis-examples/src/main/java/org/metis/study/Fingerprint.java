package org.metis.study;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.BprCurve;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;

/**
 * A hash of a study's inputs, whatever their names and places.
 *
 * <p>It takes the graph and the demand as they were read, which covers every reading flag and every
 * file that a reader finds by itself, and the files' bytes too, since SUMO reads more in them than
 * we do.
 *
 * <p>It is taken in two parts. The first is exactly what 1.0.0 hashed, so that its runs are still
 * found. Whatever graphs and trips have gained since goes into the second.
 */
public final class Fingerprint {
  private final Hasher hasher = Hashing.sha256().newHasher();
  private final Hasher additions = Hashing.sha256().newHasher();

  public Fingerprint add(String text) {
    hasher.putInt(text.length()).putUnencodedChars(text);
    return this;
  }

  /** Adds the files' content. A folder adds nothing: what was read from it counts instead. */
  public Fingerprint add(List<Path> files) throws IOException {
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        add(MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString());
      }
    }
    return this;
  }

  public Fingerprint add(RoadGraph graph) {
    add(graph.toString());
    for (int node = 0; node < graph.nodeCount(); node++) {
      add(graph.nodeId(node)).add(graph.xMetres(node), graph.yMetres(node));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(graph.edgeId(edge)).add(graph.access(edge).toString()).add(graph.shape(edge));
      add(graph.fromNode(edge), graph.toNode(edge), graph.lanes(edge), graph.lengthMetres(edge));
      add(graph.speedMetresPerSecond(edge), graph.freeFlowSeconds(edge));
      add(graph.capacityPerHour(edge), graph.bprCurve(edge).isPresent() ? 1 : 0);
      BprCurve curve = graph.bprCurve(edge).orElse(BprCurve.STANDARD);
      add(curve.alpha(), curve.beta());
      addLater(graph.toll(edge) + " " + graph.rules(edge));
      for (double bound : graph.measuredIntervalBounds(edge)) {
        addLater(bound + " " + graph.measuredSeconds(edge, bound));
      }
    }
    for (int turn = 0; turn < graph.turnCount(); turn++) {
      Movement movement = graph.movement(turn);
      add(graph.fromEdge(turn), graph.toEdge(turn)).add(graph.turnAccess(turn).toString());
      add(movement.laneBits(), movement.greenShare(), movement.cycleSeconds());
      add(movement.crossingSeconds().orElse(-1), movement.speedMetresPerSecond().orElse(-1));
      add(movement.rightOfWay().name()).add(Arrays.toString(graph.foes(turn)));
      additions.putDouble(graph.penaltySeconds(turn));
    }
    addLater(graph.drivingSide().name());
    graph.zones().forEach((id, zone) -> add(id).add(zone.sources() + " " + zone.sinks()));
    return this;
  }

  public Fingerprint add(Demand demand) {
    for (Trip trip : demand.trips()) {
      add(trip.id()).add(trip.origin().toString()).add(trip.destination().toString());
      add(trip.departureSeconds(), trip.vehicle().topSpeedMetresPerSecond());
      add(trip.vehicle().vehicleClass() + " " + trip.waypoints() + " " + trip.fixedRoute());
      addLater(trip.start().metresByEdge()).addLater(trip.end().metresByEdge());
      addLater(trip.traits());
    }
    return this;
  }

  /** Returns both hashes. Nothing can be added afterwards. */
  public RunStore.Inputs finish(boolean simulated) {
    String first = hasher.hash().toString();
    return new RunStore.Inputs(first + additions.hash(), first, simulated);
  }

  private Fingerprint addLater(Map<String, Double> numbers) {
    return addLater(new TreeMap<>(numbers).toString());
  }

  private Fingerprint addLater(String text) {
    additions.putInt(text.length()).putUnencodedChars(text);
    return this;
  }

  private Fingerprint add(double... numbers) {
    Arrays.stream(numbers).mapToLong(Double::doubleToLongBits).forEach(hasher::putLong);
    return this;
  }
}
