package org.metis.io.matsim;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;

/** The coordinate system that a MATSim file declares. */
final class CoordinateSystem {
  /** MATSim's name for a plane that lies nowhere on earth. */
  private static final String NOWHERE = "ATLANTIS";

  private CoordinateSystem() {}

  /** Returns the system of this name. One that is not known is noted. */
  static Optional<Coordinates> named(@Nullable String name, ReadOptions options) {
    String upper = name == null ? NOWHERE : name.toUpperCase(Locale.ROOT);
    if (upper.equals(NOWHERE)) {
      return Optional.empty();
    }
    Optional<Coordinates> known =
        Coordinates.ofEpsg(upper.equals("WGS84") ? "4326" : upper.replace("EPSG:", ""));
    if (known.isEmpty()) {
      options
          .notes()
          .accept(
              "The coordinate system '%.40s' is no known EPSG code, so x and y are taken as metres."
                  .formatted(name));
    }
    return known;
  }

  /** Tells whether x and y are a longitude and a latitude. */
  static boolean isInDegrees(Coordinates system) {
    return system.projection().definition().contains("longlat");
  }
}
