package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.metis.assign.RunSettings;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.io.file.ReadOptions;
import org.metis.measure.Skim;
import org.metis.testing.RealData;
import org.metis.testing.Tiny;

class OmxTest extends Scratch {
  private static final RoadGraph GRAPH = Tiny.graph("1 -10s-> 2 -20s-> 7");
  private static final double[][] ONE_WAY = {{0, 1.5}, {0, 0}};

  @Test
  void readsTheNamedTableBetweenTheNamedZones() throws IOException {
    Path file =
        omx(
            Map.of("am", ONE_WAY, "pm", new int[][] {{0, 0}, {4, 0}}),
            Map.of(
                "taz",
                new long[] {1, 7},
                "real",
                new float[] {2, 7},
                "name",
                new String[] {"7", "2"}));

    assertThat(cells(file, options().matrixName("am").mappingName("taz")))
        .containsExactly("1_7 1.5");
    assertThat(cells(file, options().matrixName("am").mappingName("real")))
        .containsExactly("2_7 1.5");
    assertThat(cells(file, options().matrixName("pm").mappingName("name")))
        .containsExactly("2_7 4.0");
    assertRefused(() -> cells(file, options()), "several tables", "[am, pm]", "--matrix");
    assertRefused(() -> cells(file, options().matrixName("am")), "several mappings", "--mapping");
    assertRefused(() -> cells(file, options().matrixName("AM")), "no table 'AM'");
  }

  @Test
  void saysWhatItAssumes() throws IOException {
    Path file = omx(Map.of("am", new double[][] {{Double.NaN, 2}, {0, 0}}), Map.of());
    Path packed = Files.write(folder.resolve("m.omx.gz"), gzip(Files.readAllBytes(file)));

    assertThat(cells(packed, options())).containsExactly("1_2 2.0");
    assertThat(notes()).contains("its zones are 1 to 2", "no value, taken as 0: 1");
  }

  @Test
  void refusesWhatIsNoMatrixOfTrips() {
    assertRefused(() -> cells(omx(Map.of(), Map.of()), options()), "no table under /data");
    assertRefused(
        () -> cells(omx(Map.of("a", new int[2][3]), Map.of()), options()), "[2, 3]", "square");
    assertRefused(
        () -> cells(omx(Map.of("a", new String[][] {{"x"}}), Map.of()), options()), "numbers");
    assertRefused(
        () -> cells(omx(Map.of("a", ONE_WAY), Map.of("z", new int[3])), options()), "2 zones");
    assertRefused(
        () -> cells(omx(Map.of("a", new int[][] {{0, -1}, {0, 0}}), Map.of()), options()),
        "zone 1 to 2",
        "-1");
  }

  @Test
  void writesSkimsInTheLayoutOfTheSpecification() throws IOException {
    Path file = folder.resolve("skim.omx");

    PlanningFiles.write(skim(), file);

    try (var hdf = new HdfFile(file)) {
      assertThat(hdf.getAttribute("OMX_VERSION").getData()).isEqualTo("0.2");
      assertThat(hdf.getAttribute("SHAPE").getData()).isEqualTo(new int[] {2, 2});
      assertThat(hdf.getDatasetByPath("lookup/zone").getData()).isEqualTo(new int[] {1, 7});
      assertThat(hdf.getDatasetByPath("data/time_s")).isInstanceOf(ChunkedDataset.class);
      assertThat(hdf.getDatasetByPath("data/distance_m").getData())
          .isEqualTo(new double[][] {{0, 300}, {Double.POSITIVE_INFINITY, 0}});
    }
    assertRefused(() -> PlanningFiles.write(skim(), folder.resolve("skim.txt")), ".csv or .omx");
  }

  @Test
  void damageGivesClearErrors() throws IOException {
    byte[] valid = Files.readAllBytes(omx(Map.of("am", ONE_WAY), Map.of("taz", new int[] {1, 2})));
    Path cut = Files.write(folder.resolve("cut.omx"), Arrays.copyOf(valid, valid.length / 2));

    assertRefused(() -> cells(cut, options()), "cut off or damaged");
    Damage.check(valid, folder.resolve("bad.omx"), 100, file -> cells(file, options()));
  }

  @Test
  void siouxFallsEqualsItsTntpTable() throws IOException {
    RoadGraph graph = network(RealData.file("tntp/SiouxFalls_net.tntp"));

    assertThat(demand(RealData.file("omx/SiouxFalls.omx"), graph).trips())
        .hasSize(360_600)
        .isEqualTo(demand(RealData.file("tntp/SiouxFalls_trips.tntp"), graph).trips());
  }

  private static Skim skim() {
    Map<String, Place> zones = new TreeMap<>(Map.of("1", Place.node("1"), "7", Place.node("7")));
    return Skim.atFreeFlow(GRAPH, zones, RunSettings.defaults());
  }

  private static List<String> cells(Path file, ReadOptions.Builder options) throws IOException {
    return DemandFiles.readMatrix(List.of(file), GRAPH, options.build()).cells().stream()
        .map(cell -> cell.trip().id() + " " + cell.vehicles())
        .toList();
  }

  private Path omx(Map<String, Object> tables, Map<String, Object> mappings) throws IOException {
    Path file = Files.createTempFile(folder, "matrix", ".omx");
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      WritableGroup data = hdf.putGroup("data");
      tables.forEach(data::putDataset);
      WritableGroup lookup = hdf.putGroup("lookup");
      mappings.forEach(lookup::putDataset);
    }
    return file;
  }
}
