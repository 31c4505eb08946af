package org.metis.io.matsim;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;

/**
 * Gives each of MATSim's modes, which are free text, a vehicle class of its own, so that it keeps
 * to its own links. The readers of network and plans agree, given the same options.
 */
final class Modes {
  private static final Map<String, VehicleClass> USUAL =
      Map.of(
          "car", VehicleClass.PASSENGER,
          "ride", VehicleClass.PRIVATE,
          "taxi", VehicleClass.TAXI,
          "drt", VehicleClass.HOV,
          "truck", VehicleClass.TRUCK,
          "freight", VehicleClass.DELIVERY,
          "bus", VehicleClass.BUS,
          "motorcycle", VehicleClass.MOTORCYCLE,
          "bike", VehicleClass.BICYCLE,
          "walk", VehicleClass.PEDESTRIAN);

  /** Classes that drive like cars, for the other modes that the user names. */
  private static final List<VehicleClass> SPARE =
      List.of(VehicleClass.CUSTOM1, VehicleClass.CUSTOM2, VehicleClass.VIP, VehicleClass.EVEHICLE);

  private final Map<String, VehicleClass> classes = new HashMap<>(USUAL);

  Modes(Path file, ReadOptions options) throws InputException {
    var others = new TreeSet<>(options.modes());
    others.removeAll(USUAL.keySet());
    if (others.size() > SPARE.size()) {
      throw new InputException(
          file,
          "at most %s modes can be routed besides %s, but --modes names %s; route them in turn"
              .formatted(SPARE.size(), new TreeSet<>(USUAL.keySet()), others));
    }
    for (String mode : others) {
      classes.put(mode, SPARE.get(classes.size() - USUAL.size()));
    }
  }

  /** Returns a mode's class, or null for one that is neither usual nor named, such as "pt". */
  @Nullable VehicleClass classOf(String mode) {
    return classes.get(mode);
  }
}
