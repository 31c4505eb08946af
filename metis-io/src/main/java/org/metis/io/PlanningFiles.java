package org.metis.io;

import static org.metis.io.OutputFormat.CSV;
import static org.metis.io.OutputFormat.GEOJSON;

import com.google.common.collect.ContiguousSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.TableWriter;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.geojson.MapWriter;
import org.metis.io.omx.OmxWriter;
import org.metis.io.table.Column;
import org.metis.io.table.PlanningColumns;
import org.metis.measure.EdgeFlows;
import org.metis.measure.SelectLink;
import org.metis.measure.Skim;

/**
 * Writes flows, select link loads and skims. The name says the format, and with {@code .gz} added
 * the file is compressed. Files are written whole or not at all. Safe to call from any thread.
 */
public final class PlanningFiles {
  private PlanningFiles() {}

  /**
   * Writes each edge's flow to a {@code .csv} or a {@code .geojson}. {@link
   * EdgeFiles#checkWritable} checks the path beforehand.
   */
  public static void write(EdgeFlows flows, Path file) throws IOException {
    RoadGraph graph = flows.graph();
    writeEdges(file, graph, PlanningColumns.ofFlows(flows), numbers(graph.edgeCount()));
  }

  /** Writes the edges that the selected trips use in the same way, the most used first. */
  public static void write(SelectLink selected, Path file) throws IOException {
    RoadGraph graph = selected.trips().graph();
    writeEdges(file, graph, PlanningColumns.ofSelectLink(selected), selected.edges());
  }

  /** Writes a skim to a {@code .csv}, with a row for each pair of zones, or to an {@code .omx}. */
  public static void write(Skim skim, Path file) throws IOException {
    checkSkimWritable(file);
    int count = skim.zoneIds().size();
    if (isOmx(file)) {
      OmxWriter.write(skim, file);
    } else {
      TableWriter.write(file, PlanningColumns.ofSkim(skim), numbers(count * count));
    }
  }

  /** Fails as writing a skim would for a bad path, so that a caller can check before long work. */
  public static void checkSkimWritable(Path file) throws InputException {
    WholeFile.checkWritable(file);
    try {
      if (!isOmx(file)) {
        OutputFormat.of(file, CSV);
      }
    } catch (InputException unknownEnding) {
      throw new InputException(file, "its name must say the format: end it in .csv or .omx");
    }
  }

  private static boolean isOmx(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.omx(\\.gz)?");
  }

  private static void writeEdges(
      Path file, RoadGraph graph, List<Column<Integer>> columns, List<Integer> edges)
      throws IOException {
    if (OutputFormat.of(file, graph, CSV, GEOJSON) == CSV) {
      TableWriter.write(file, columns, edges);
    } else {
      MapWriter.writeEdges(file, graph, columns, edges);
    }
  }

  /** Returns 0 up to the count as a list that takes no room. */
  private static List<Integer> numbers(int count) {
    return ContiguousSet.closedOpen(0, count).asList();
  }
}
