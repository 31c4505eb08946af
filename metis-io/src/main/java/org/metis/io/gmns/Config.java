package org.metis.io.gmns;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.CellText;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.SpeedUnit;
import org.metis.io.geo.Coordinates;

/** What {@code config.csv} declares, each part null where it does not. */
record Config(
    @Nullable LengthUnit lengthUnit, @Nullable SpeedUnit speedUnit, @Nullable Coordinates system) {
  private static final Config NONE = new Config(null, null, null);

  static Config read(Folder folder) throws IOException {
    if (!folder.has("config")) {
      return NONE;
    }
    ReadOptions options = folder.options();
    try (Table table =
        Table.open(
            folder.find("config").orElseThrow(),
            options,
            header -> header.has("long_length", "speed", "crs", "dataset_name"),
            "long_length, speed or crs")) {
      if (!table.next()) {
        return NONE;
      }
      // What the user has stated need not be readable here.
      return new Config(
          options.lengthUnit().isPresent()
              ? null
              : unit(
                  table,
                  "long_length",
                  LengthUnit::named,
                  "m, km, ft or mi; or give --length-unit"),
          options.speedUnit().isPresent()
              ? null
              : unit(
                  table, "speed", SpeedUnit::named, "km/h, mph, m/s or ft/s; or give --speed-unit"),
          system(table, options));
    }
  }

  private static <T> @Nullable T unit(
      Table table, String name, Function<String, Optional<T>> named, String known)
      throws InputException {
    int column = table.header().find(name);
    return table.text(column).matches("(?i)|nan")
        ? null
        : named
            .apply(CellText.keyword(table.text(column)))
            .orElseThrow(() -> table.invalid(column, "must be " + known));
  }

  private static @Nullable Coordinates system(Table table, ReadOptions options) {
    String crs = table.text(table.header().find("crs"));
    if (crs.isEmpty()) {
      return null;
    }
    String code =
        crs.replaceFirst("(?i)^.*epsg:* *|\\.0$", "").replaceFirst("(?i)^wgs ?84$", "4326");
    Optional<Coordinates> system =
        crs.contains("proj=") ? Coordinates.ofDefinition(crs) : Coordinates.ofEpsg(code);
    if (system.isEmpty()) {
      options
          .notes()
          .accept(
              "The crs '%.40s' is no known EPSG code or PROJ string, and is not used."
                  .formatted(crs));
    }
    return system.orElse(null);
  }
}
