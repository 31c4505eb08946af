package org.metis.cli;

import org.metis.assign.RunSettings;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Option;

/** The flags of every command that routes. */
final class RunOptions implements ReadingFlags {
  @Option(names = "--seed", paramLabel = "N", description = "Seeds all chance. Default: 0.")
  long seed;

  @Option(
      names = {"--threads", "--routing-threads"},
      paramLabel = "N",
      description = "The most threads to use. Default, or 0: one for each core.")
  int threads;

  @Override
  public void applyTo(ReadOptions.Builder options) {
    options.threads(settings().threads());
  }

  RunSettings settings() {
    RunSettings seeded = RunSettings.defaults().withSeed(seed);
    return threads == 0 ? seeded : Usage.checked(() -> seeded.withThreads(threads));
  }
}
