package org.metis.bench;

import static com.google.common.base.Verify.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.metis.cli.TaxiRecords;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.file.ReadOptions;

/**
 * Times reading one day of 2,000,000 taxi records beside one of 200,000, with zones on the extract
 * of Baltimore that is named. Run it with {@code -Xmx256m}.
 */
public final class LargeTable {
  private static final int DAYS = 40;

  private LargeTable() {}

  public static void main(String[] args) throws Exception {
    RoadGraph graph = NetworkFiles.read(Path.of(args[0]));
    Path folder = Files.createTempDirectory("large-table");
    Path zones = TaxiRecords.zones(folder.resolve("zones.geojson"), -76.606, 39.284, 0.005);
    ReadOptions options =
        ReadOptions.builder().zonesFile(zones).date(LocalDate.of(2024, 5, 14)).build();
    var race =
        new Race("One day of " + DAYS + ", in " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    folder.toFile().deleteOnExit();
    zones.toFile().deleteOnExit();
    for (int rows : List.of(200_000, 2_000_000)) {
      Path rides = TaxiRecords.rides(folder.resolve(rows + ".csv"), rows, DAYS);
      rides.toFile().deleteOnExit();
      race.add(rows + " rows", () -> Race.seconds(() -> read(rides, rows / DAYS, graph, options)));
    }
    race.runQuick();
  }

  private static int read(Path rides, int kept, RoadGraph graph, ReadOptions options)
      throws IOException {
    int trips = DemandFiles.read(List.of(rides), graph, options).size();
    verify(trips == kept, "read %s trips in place of %s", trips, kept);
    return trips;
  }
}
