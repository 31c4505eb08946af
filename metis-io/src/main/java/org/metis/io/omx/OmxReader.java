package org.metis.io.omx;

import com.google.common.base.Ascii;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.metis.demand.Trip;
import org.metis.io.csv.ColumnName;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.InputFiles;
import org.metis.io.planning.Matrix;
import org.metis.io.planning.Zones;
import org.metis.measure.Skim;

/**
 * Reads one table of an OMX file as counts of trips: rows are origins, and columns destinations.
 * The tables lie in the group {@code data}, and the lists of zone ids in {@code lookup}.
 */
public final class OmxReader {
  private static final int HDF5_FIRST_BYTE = 0x89;
  private static final long MOST_BYTES = 8L * Skim.MOST_ZONES * Skim.MOST_ZONES;

  private final Path file;
  private final ReadOptions options;

  /** A square table, with its cells row by row in an array of any type of number. */
  private record Table(String name, List<String> zoneIds, Object cells, double noValue) {}

  private OmxReader(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  /** Adds the counts of the table that the options name to the matrix. */
  public static void read(Path file, Zones zones, Matrix matrix, ReadOptions options)
      throws IOException {
    var reader = new OmxReader(file, options);
    Table table;
    try (HdfFile hdf = reader.open()) {
      table = reader.table(hdf);
    } catch (RuntimeException | StackOverflowError e) { // A damaged file can point anywhere.
      throw new InputException(
          file,
          "is an OMX (HDF5) file that is cut off or damaged; copy it, or export it with zlib (%s)"
              .formatted(Ascii.truncate(String.valueOf(e.getMessage()), 100, "...")));
    }
    reader.add(table, zones, matrix);
  }

  private HdfFile open() throws IOException {
    try (InputStream raw = Files.newInputStream(file)) {
      if (raw.read() == HDF5_FIRST_BYTE) {
        return new HdfFile(file);
      }
    }
    try (InputStream unpacked = InputFiles.open(file, options)) {
      return HdfFile.fromBytes(unpacked.readAllBytes());
    }
  }

  private Table table(HdfFile hdf) throws InputException {
    Map<String, Dataset> tables = datasets(hdf, "data");
    if (tables.isEmpty()) {
      throw new InputException(file, "has no table under /data; export the matrix as OMX");
    }
    Dataset table = choose(tables, options.matrixName(), "table", "--matrix");
    int[] shape = table.getDimensions();
    if (shape.length != 2 || shape[0] != shape[1]) {
      throw error(table, "has the shape " + Arrays.toString(shape) + ", but must be square");
    }
    if (shape[0] > Skim.MOST_ZONES) {
      throw error(
          table,
          "has %s zones, over the limit of %s; give its trips as a CSV table"
              .formatted(shape[0], Skim.MOST_ZONES));
    }
    if (!table.getJavaType().isPrimitive() && !Number.class.isAssignableFrom(table.getJavaType())) {
      throw error(table, "must hold numbers, but holds " + table.getJavaType().getSimpleName());
    }
    return new Table(
        table.getName(), zoneIds(datasets(hdf, "lookup"), shape[0]), values(table), noValue(table));
  }

  /** Returns the number that marks a cell without a value. R stores it as an array of one. */
  private static double noValue(Dataset table) {
    Attribute attribute = table.getAttribute("NA");
    Object mark = attribute == null ? null : attribute.getData();
    if (mark != null && mark.getClass().isArray() && Array.getLength(mark) == 1) {
      mark = Array.get(mark, 0);
    }
    return mark instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private List<String> zoneIds(Map<String, Dataset> mappings, int count) throws InputException {
    if (mappings.isEmpty() && options.mappingName().isEmpty()) {
      options.notes().accept(file + " has no mapping, so its zones are 1 to " + count + ".");
      return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
    Dataset mapping = choose(mappings, options.mappingName(), "mapping", "--mapping");
    if (!Arrays.equals(mapping.getDimensions(), new int[] {count})) {
      throw error(
          mapping,
          "has the shape %s, but must list %s zones; name another with --mapping"
              .formatted(Arrays.toString(mapping.getDimensions()), count));
    }
    Object values = values(mapping);
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Object id = Array.get(values, i);
      boolean isReal = id instanceof Double || id instanceof Float;
      ids.add(isReal ? Decimals.format(((Number) id).doubleValue()) : String.valueOf(id).strip());
    }
    return ids;
  }

  /** A few bytes can declare any size, so the sizes are checked before anything is unpacked. */
  private Object values(Dataset dataset) throws InputException {
    int[] chunk =
        dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : new int[0];
    double chunkCells = Arrays.stream(chunk).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (Math.max(chunkCells, (double) dataset.getSize()) * dataset.getDataType().getSize()
        > MOST_BYTES) {
      throw error(dataset, "would unpack to over " + MOST_BYTES + " bytes; export it again");
    }
    if (dataset.isEmpty()) {
      throw error(dataset, "was never filled; name another, or export it again");
    }
    return dataset.getDataFlat();
  }

  /** Links are left out, since they can lead to other files. */
  private static Map<String, Dataset> datasets(HdfFile hdf, String groupName) {
    Map<String, Dataset> found = new TreeMap<>();
    if (hdf.getChildren().get(groupName) instanceof Group group) {
      for (Node child : group) {
        if (child instanceof Dataset dataset) {
          found.put(dataset.getName(), dataset);
        }
      }
    }
    return found;
  }

  private Dataset choose(Map<String, Dataset> offered, String name, String kind, String flag)
      throws InputException {
    Dataset chosen =
        name.isEmpty() && offered.size() == 1
            ? offered.values().iterator().next()
            : offered.get(name);
    if (chosen == null) {
      throw new InputException(
          file,
          "has %s; name one of %.500s with %s"
              .formatted(
                  name.isEmpty() ? "several " + kind + "s" : "no " + kind + " '" + name + "'",
                  offered.keySet(),
                  flag));
    }
    return chosen;
  }

  private void add(Table table, Zones zones, Matrix matrix) throws InputException {
    int count = table.zoneIds.size();
    zones.identifyBy(table.zoneIds, ColumnName.of(options.mappingName()));
    int blank = 0;
    for (int cell = 0; cell < count * count; cell++) {
      double trips =
          table.cells instanceof double[] reals
              ? reals[cell]
              : ((Number) Array.get(table.cells, cell)).doubleValue();
      if (trips != 0 && (Double.isNaN(trips) || trips == table.noValue)) {
        blank++;
      } else if (trips != 0) {
        String from = table.zoneIds.get(cell / count);
        String to = table.zoneIds.get(cell % count);
        try {
          Trip model =
              Trip.of(from + "_" + to, options.beginSeconds(), zones.place(from), zones.place(to));
          matrix.add(model, trips, options.periodSeconds());
        } catch (IllegalArgumentException e) {
          String place = "table '%.80s', from zone %.40s to %.40s".formatted(table.name, from, to);
          throw new InputException(file, place, String.valueOf(e.getMessage()));
        }
      }
    }
    if (blank > 0) {
      options.notes().accept("Cells of " + file + " with no value, taken as 0: " + blank + ".");
    }
  }

  private InputException error(Dataset dataset, String problem) {
    return new InputException(file, Ascii.truncate(dataset.getPath(), 80, "..."), problem);
  }
}
