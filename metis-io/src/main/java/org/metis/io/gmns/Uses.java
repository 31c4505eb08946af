package org.metis.io.gmns;

import static org.metis.graph.VehicleClass.BICYCLE;
import static org.metis.graph.VehicleClass.BUS;
import static org.metis.graph.VehicleClass.COACH;
import static org.metis.graph.VehicleClass.DELIVERY;
import static org.metis.graph.VehicleClass.HOV;
import static org.metis.graph.VehicleClass.PEDESTRIAN;
import static org.metis.graph.VehicleClass.RAIL;
import static org.metis.graph.VehicleClass.TRAILER;
import static org.metis.graph.VehicleClass.TRUCK;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.metis.graph.Access;
import org.metis.graph.VehicleClass;
import org.metis.io.csv.CellText;
import org.metis.io.csv.Table;

/** Turns {@code allowed_uses} into vehicle classes, through the groups of {@code use_group.csv}. */
final class Uses {
  private static final Access PATH = Access.of(PEDESTRIAN, BICYCLE);

  private static final Access HEAVY = Access.of(TRUCK, TRAILER, DELIVERY);
  private static final Access BUSES = Access.of(BUS, COACH);
  private static final Access MOTOR = Access.ALL.except(PATH).except(Access.of(RAIL));
  private static final Splitter NAMES =
      Splitter.on(CharMatcher.anyOf(",;")).trimResults().omitEmptyStrings();

  private final Map<String, List<String>> groups = new HashMap<>();
  private final Map<String, Access> known = new HashMap<>();
  private final Set<String> unknown = new TreeSet<>();

  Uses(Folder folder) throws IOException {
    if (folder.has("use_group")) {
      try (Table table = folder.open("use_group", "use_group", "uses")) {
        int group = table.header().find("use_group");
        int uses = table.header().find("uses");
        while (table.next()) {
          groups.put(CellText.keyword(table.required(group)), names(table.text(uses)));
        }
      }
    }
  }

  /** Returns who may pass; everyone, if the cell is empty. */
  Access access(String cell) {
    return cell.isEmpty() || cell.equalsIgnoreCase("nan")
        ? Access.ALL
        : known.computeIfAbsent(cell, this::expand);
  }

  /** Returns who is left on a link with no lanes for motor vehicles. */
  static Access withoutLanes(Access allowed) {
    return allowed.equals(Access.ALL) ? PATH : allowed.except(MOTOR);
  }

  /** Returns the uses met so far that stand for no vehicle class. */
  Set<String> unknown() {
    return unknown;
  }

  private Access expand(String cell) {
    Access access = Access.NONE;
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(names(cell));
    while (!open.isEmpty()) {
      String name = open.pop();
      if (!groups.containsKey(name)) {
        access = access.or(ofUse(name));
      } else if (seen.add(name)) {
        open.addAll(groups.get(name));
      }
    }
    return access;
  }

  private Access ofUse(String name) {
    return switch (name) {
      case "all" -> Access.ALL;
      case "auto", "drive", "motor_vehicle" -> MOTOR;
      case "car", "sov", "passenger" -> MOTOR.except(HEAVY).except(BUSES);
      case "hov", "hov2", "hov3", "hov3+" -> Access.of(HOV);
      case "truck", "trk", "hgv" -> HEAVY;
      case "taxi" -> Access.of(VehicleClass.TAXI);
      case "bus", "transit" -> BUSES;
      case "bike", "bicycle" -> Access.of(BICYCLE);
      case "walk", "pedestrian" -> Access.of(PEDESTRIAN);
      case "rail", "railway" -> Access.of(RAIL);
      default -> {
        unknown.add(name);
        yield Access.NONE;
      }
    };
  }

  private static List<String> names(String cell) {
    return NAMES.splitToList(CellText.keyword(cell));
  }
}
