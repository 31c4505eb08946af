package org.metis.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.routing.EdgeWeights;

/** Gives a test a folder to write inputs in, and the notes that reading them left. */
abstract class Scratch {
  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();

  static Assignment fastest(RoadGraph graph, Demand demand) {
    return Assignment.cheapest(graph, demand, RunSettings.defaults(), EdgeWeights.freeFlow(graph));
  }

  /** Returns each trip's edges, or {@code none}. */
  static List<String> routes(Assignment assignment) {
    return assignment.outcomes().stream()
        .map(outcome -> outcome instanceof RoutedTrip routed ? routed.route().toString() : "none")
        .toList();
  }

  static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  ReadOptions.Builder options() {
    return ReadOptions.builder().notes(notes::add);
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  RoadGraph network(Path file) throws IOException {
    return NetworkFiles.read(file, options().build());
  }

  Demand demand(Path file, RoadGraph graph) throws IOException {
    return DemandFiles.read(List.of(file), graph, options().build());
  }

  String notes() {
    return String.join("\n", notes);
  }
}
