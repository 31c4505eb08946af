package org.metis.io;

import static com.google.common.base.Preconditions.checkArgument;
import static org.metis.io.OutputFormat.CSV;
import static org.metis.io.OutputFormat.GEOJSON;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.metis.KRoad;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.TableWriter;
import org.metis.io.file.InputException;
import org.metis.io.geojson.MapWriter;
import org.metis.io.table.Column;
import org.metis.io.table.Columns;
import org.metis.measure.EdgeLoads;

/** Writes each edge's load, delay and popularity. Safe to call from any thread. */
public final class EdgeFiles {
  private EdgeFiles() {}

  /**
   * Writes a table if the name ends in {@code .csv}, or a map if in {@code .geojson}; with {@code
   * .gz} added, compressed. The file is written whole or not at all.
   *
   * @throws InputException if the name says no format, or asks for a map of a graph without
   *     coordinates
   */
  public static void write(EdgeLoads loads, KRoad popularity, Path file) throws IOException {
    RoadGraph graph = loads.graph();
    checkArgument(popularity.graph() == graph, "the loads and K_road belong to different graphs");
    List<Column<Integer>> columns = Columns.ofEdges(loads, popularity);
    List<Integer> edges = IntStream.range(0, graph.edgeCount()).boxed().toList();
    if (OutputFormat.of(file, graph, CSV, GEOJSON) == CSV) {
      TableWriter.write(file, columns, edges);
    } else {
      MapWriter.writeEdges(file, graph, columns, edges);
    }
  }

  /** Fails as {@link #write} would for a bad path, so that a caller can check before long work. */
  public static void checkWritable(Path file, RoadGraph graph) throws InputException {
    OutputFormat.of(file, graph, CSV, GEOJSON);
  }
}
