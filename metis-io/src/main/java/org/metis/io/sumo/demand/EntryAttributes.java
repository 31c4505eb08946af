package org.metis.io.sumo.demand;

import java.util.List;
import java.util.Map;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/** The attributes that say how a vehicle enters and leaves the road, and the words they take. */
final class EntryAttributes {
  private static final Map<String, List<String>> WORDS =
      Map.of(
          "departLane", Values.words("first best best_prob free random allowed"),
          "departPos",
              Values.words("base free random random_free random_location last stop splitFront"),
          "departSpeed", Values.words("max desired speedLimit avg last random"),
          "arrivalLane", Values.words("current first random"),
          "arrivalPos", Values.words("max center random"),
          "arrivalSpeed", Values.words("current"));

  private EntryAttributes() {}

  /** Refuses a value at which SUMO 1.27 would stop. Only a position may be negative. */
  static void check(XmlElement vehicle) throws InputException {
    for (int i = 0; i < vehicle.attributes().size(); i += 2) {
      String name = vehicle.attributes().get(i);
      List<String> words = WORDS.get(name);
      String value = vehicle.attributes().get(i + 1);
      if (words != null && !words.contains(value)) {
        double number = Decimals.parse(value);
        if (Double.isNaN(number) || (number < 0 && !name.endsWith("Pos"))) {
          throw vehicle.invalid(name, "a number, or one of " + String.join(", ", words));
        }
      }
    }
  }
}
