package org.metis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Demand;
import org.metis.generate.DemandGenerator;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.SumoConfiguration;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws trips on a network with the paper's generator, and writes them. */
@Command(
    name = "demand",
    description = "Draws random trips from a gravity model, or from a matrix.",
    footer = "%nExample:%n  metis demand -n city.net.xml --trips 10000 -o trips.xml")
final class DemandCommand implements Callable<Integer> {
  private static final double HOUR_SECONDS = 3600;

  @Mixin private final NetworkOptions input = new NetworkOptions();

  @Option(
      names = "--trips",
      required = true,
      paramLabel = "N",
      order = 5,
      description = "How many trips to draw.")
  private int tripCount;

  @Option(
      names = {"-o", "--output-file", "--output"},
      required = true,
      paramLabel = NetworkOptions.FILE,
      order = 6,
      description = "The trips: .xml for SUMO, or .csv; add .gz to compress.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private Path output;

  @Option(
      names = "--od",
      paramLabel = NetworkOptions.FILE,
      order = 7,
      description = "Trips or counts in any format, whose ends give the matrix of tiles.")
  private @Nullable Path matrix;

  @Option(
      names = "--tile",
      paramLabel = "METRES",
      order = 8,
      description = "The side of a tile. Default: 1000.")
  private double tileMetres = DemandGenerator.DEFAULT_TILE_METRES;

  @Option(
      names = "--decay",
      paramLabel = "METRES",
      order = 9,
      description = "The distance over which the gravity model's pull falls to 1/e. Default: 3000.")
  private @Nullable Double decayMetres;

  @Option(
      names = {"-b", "--begin"},
      paramLabel = "TIME",
      order = 10,
      description = "The first departure, in seconds or h:m:s. Default: 0.")
  private String begin = "0";

  @Option(
      names = {"-e", "--end"},
      paramLabel = "TIME",
      order = 11,
      description = "All trips depart before this. Default: an hour later.")
  private @Nullable String end;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 12,
      description = "Seeds all chance. Default: 0.")
  private long seed;

  @Override
  public Integer call() throws IOException {
    DemandGenerator generator = Usage.checked(this::generator);
    ReadOptions options = checkedOptions();
    input.checkOutput(output, Stream.ofNullable(matrix).toList());
    RoadGraph graph = NetworkFiles.read(input.networkFile(), options);
    Demand demand;
    try {
      if (matrix != null) {
        Demand observed = DemandFiles.read(List.of(matrix), graph, options);
        generator = generator.withMatrix(observed);
        noteLeftOut(generator.tripsOffMatrix(graph), observed.size());
      }
      demand = generator.generate(graph, tripCount, seed);
    } catch (IllegalArgumentException e) {
      throw new InputException(input.networkFile(), String.valueOf(e.getMessage()));
    }
    DemandFiles.write(demand, output);

    input
        .summaryWriter(output)
        .printf(Locale.ROOT, "Wrote %,d trips to %s%n", demand.size(), output);
    return Main.DONE;
  }

  private DemandGenerator generator() {
    if (matrix != null && decayMetres != null) {
      throw new Usage("--decay belongs to the gravity model, which --od replaces; give only one");
    }
    double beginSeconds = SumoConfiguration.parseSeconds(begin);
    double endSeconds =
        end == null ? beginSeconds + HOUR_SECONDS : SumoConfiguration.parseSeconds(end);
    DemandGenerator generator =
        DemandGenerator.defaults()
            .withTileMetres(tileMetres)
            .withPeriodSeconds(beginSeconds, endSeconds);
    return decayMetres == null ? generator : generator.withDecayMetres(decayMetres);
  }

  private ReadOptions checkedOptions() throws IOException {
    // A tile's centre may lie far from its roads.
    double snapMetres = Math.max(ReadOptions.defaults().snapMetres(), tileMetres);
    ReadOptions options = input.readOptions().seed(seed).snapMetres(snapMetres).build();
    long most = options.limit(Limit.TRIPS);
    if (tripCount < 1 || tripCount > most) {
      throw new Usage("--trips must be 1 to %s, but was %s".formatted(most, tripCount));
    }
    return options;
  }

  private void noteLeftOut(int leftOut, int all) {
    if (leftOut > 0) {
      input.note(
          "%s of the matrix's %s trips do not count: an end is in no tile with connected roads."
              .formatted(leftOut, all));
    }
  }
}
