package org.metis.io.omx;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.table.PlanningColumns;
import org.metis.io.table.PlanningColumns.Quantity;
import org.metis.measure.Skim;

/** Writes a skim as OMX 0.2: a table for each quantity, and the mapping {@code zone}. */
public final class OmxWriter {
  private OmxWriter() {}

  public static void write(Skim skim, Path file) throws IOException {
    if (skim.zoneIds().isEmpty()) {
      throw new InputException(file, "cannot hold a skim of no zones");
    }
    WholeFile.write(
        file,
        out -> {
          // HDF5 is not written from start to end, so it needs a real file.
          Path scratch = Files.createTempFile("metis-", ".omx");
          try {
            fill(scratch, skim);
            Files.copy(scratch, out);
          } catch (HdfException e) {
            throw new IOException(e.getMessage(), e);
          } finally {
            Files.deleteIfExists(scratch);
          }
        });
  }

  private static void fill(Path scratch, Skim skim) {
    int count = skim.zoneIds().size();
    // OMX asks for tables in chunks, and for zlib if they are compressed.
    DatasetCreationOptions byRows =
        DatasetCreationOptions.builder().chunkDimensions(1, count).shuffle().deflate(1).build();
    try (WritableHdfFile hdf = HdfFile.write(scratch)) {
      hdf.putAttribute("OMX_VERSION", "0.2");
      hdf.putAttribute("SHAPE", new int[] {count, count});
      WritableGroup data = hdf.putGroup("data");
      for (Quantity quantity : PlanningColumns.quantities(skim)) {
        double[][] table = new double[count][count];
        for (int from = 0; from < count; from++) {
          for (int to = 0; to < count; to++) {
            table[from][to] = quantity.cells().at(from, to);
          }
        }
        data.putDataset(quantity.name(), table, byRows);
      }
      hdf.putGroup("lookup").putDataset("zone", mapping(skim.zoneIds()));
    }
  }

  /** Most programs know only numbers as zones, so ids are text only if they must be. */
  private static Object mapping(List<String> ids) {
    boolean areNumbers = ids.stream().allMatch(id -> id.matches("0|[1-9][0-9]{0,8}"));
    return areNumbers
        ? ids.stream().mapToInt(Integer::parseInt).toArray()
        : ids.toArray(String[]::new);
  }
}
