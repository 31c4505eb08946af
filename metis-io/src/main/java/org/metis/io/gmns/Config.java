package org.metis.io.gmns;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.geo.Coordinates;

/**
 * What {@code config.csv} declares, each part null where it does not.
 *
 * @param speedUnit the length that a speed of 1 covers in an hour
 */
record Config(
    @Nullable LengthUnit lengthUnit, @Nullable LengthUnit speedUnit, @Nullable Coordinates system) {
  private static final Config NONE = new Config(null, null, null);

  static Config read(Folder folder) throws IOException {
    if (!folder.has("config")) {
      return NONE;
    }
    try (Table table =
        Table.open(
            folder.find("config").orElseThrow(),
            folder.options(),
            header -> header.has("long_length", "speed", "crs", "dataset_name"),
            "long_length, speed or crs")) {
      return table.next()
          ? new Config(lengthUnit(table), speedUnit(table), system(table, folder))
          : NONE;
    }
  }

  private static @Nullable LengthUnit lengthUnit(Table table) throws InputException {
    int column = table.header().find("long_length");
    return table.text(column).isEmpty()
        ? null
        : LengthUnit.named(table.text(column))
            .orElseThrow(() -> table.invalid(column, "must be mile, foot, km or meter"));
  }

  private static @Nullable LengthUnit speedUnit(Table table) throws InputException {
    int column = table.header().find("speed");
    String name = table.text(column).toLowerCase(Locale.ROOT);
    if (name.matches("mph|mi.*h.*")) {
      return LengthUnit.MILES;
    }
    if (name.matches("k.*h.*")) {
      return LengthUnit.KILOMETRES;
    }
    if (!name.isEmpty()) {
      throw table.invalid(column, "must be mph or km/h");
    }
    return null;
  }

  private static @Nullable Coordinates system(Table table, Folder folder) {
    String crs = table.text(table.header().find("crs"));
    if (crs.isEmpty()) {
      return null;
    }
    String code = crs.replaceFirst("(?i)^epsg:? *", "").replaceFirst("(?i)^wgs ?84$", "4326");
    Coordinates system = Coordinates.ofEpsg(code).orElse(null);
    if (system == null) {
      folder.options().notes().accept("The crs '%.40s' is no known EPSG code.".formatted(crs));
    }
    return system;
  }
}
