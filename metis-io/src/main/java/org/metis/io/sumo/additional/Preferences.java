package org.metis.io.sumo.additional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.EdgeRule;
import org.metis.graph.EdgeSpec;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlTag;
import org.metis.io.sumo.Traits;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.VehicleClasses;

/** SUMO's {@code preference} elements, by which some drivers like or shun a type of road. */
public final class Preferences {
  /** A preference whose factor is still to be multiplied by the edge's own. */
  private record Preference(double factor, Access classes, @Nullable String vehicleType) {
    /** One for a vehicle type beats one for a class, which beats one for all. */
    int rank() {
      return vehicleType != null ? 2 : classes.equals(Access.ALL) ? 0 : 1;
    }
  }

  private final Map<String, List<Preference>> byRoadType = new HashMap<>();

  public void read(XmlTag preference) throws InputException {
    double priority = preference.amount("priority");
    if (priority == 0 || Double.isInfinite(1 / priority)) {
      throw preference.invalid("priority", "above 0");
    }
    List<Preference> all =
        byRoadType.computeIfAbsent(preference.required("routingType"), type -> new ArrayList<>());
    List<String> types = Values.words(preference.attribute("vTypes", ""));
    types.forEach(type -> all.add(new Preference(1 / priority, Access.ALL, type)));
    String classes = preference.attribute("vClasses", types.isEmpty() ? "all" : "");
    if (!classes.isBlank()) {
      all.add(new Preference(1 / priority, new VehicleClasses().listed(classes), null));
    }
    all.sort(Comparator.comparingInt(Preference::rank));
  }

  /** Adds a road type's rules to an edge, on top of a cost factor that holds for all. */
  public void addTo(EdgeSpec edge, String roadType, double commonFactor) {
    for (Preference preference : byRoadType.getOrDefault(roadType, List.of())) {
      EdgeRule rule =
          EdgeRule.costFactor(commonFactor * preference.factor).forClasses(preference.classes);
      String type = preference.vehicleType;
      edge.rule(type == null ? rule : rule.whereTraitExceeds(Traits.ofType(type), 0));
    }
  }
}
