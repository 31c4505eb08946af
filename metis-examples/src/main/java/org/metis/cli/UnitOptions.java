package org.metis.cli;

import org.jspecify.annotations.Nullable;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.SpeedUnit;
import picocli.CommandLine.Option;

/** The flags that state the units of a planner's network. */
final class UnitOptions implements ReadingFlags {
  @Option(
      names = "--length-unit",
      paramLabel = "UNIT",
      order = 43,
      description = "The unit of a TNTP or GMNS network's lengths: m, km, ft or mi.")
  private @Nullable String length;

  @Option(
      names = "--speed-unit",
      paramLabel = "UNIT",
      order = 44,
      description = "The unit of a GMNS network's speeds: km/h, mph, m/s or ft/s.")
  private @Nullable String speed;

  @Override
  public void applyTo(ReadOptions.Builder options) {
    if (length != null) {
      String problem = "--length-unit must be m, km, ft or mi, but is '" + length + "'";
      options.lengthUnit(LengthUnit.named(length).orElseThrow(() -> new Usage(problem)));
    }
    if (speed != null) {
      String problem = "--speed-unit must be km/h, mph, m/s or ft/s, but is '" + speed + "'";
      options.speedUnit(SpeedUnit.named(speed).orElseThrow(() -> new Usage(problem)));
    }
  }
}
