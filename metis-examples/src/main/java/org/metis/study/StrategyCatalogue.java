package org.metis.study;

import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metis.adoption.PartialAdoption;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Parameter;
import org.metis.assign.Strategies;

/** All that a study can run by name: the strategies, plug-ins among them, and the references. */
public record StrategyCatalogue(Strategies strategies) {
  /** Refuses an unknown name or a bad value, so that no study fails on it after hours. */
  void check(Variant variant) {
    SumoReference.named(variant.strategy())
        .ifPresentOrElse(reference -> reference.setting(variant), () -> create(variant));
  }

  AssignmentStrategy create(Variant variant) {
    Map<String, String> settings = new HashMap<>(variant.settings());
    String adoption = settings.remove(Variant.ADOPTION);
    AssignmentStrategy strategy = strategies.create(variant.strategy(), settings);
    if (adoption == null) {
      return strategy;
    }
    Double share = Doubles.tryParse(adoption);
    if (share == null) {
      throw new IllegalArgumentException(
          "adoption must be a share from 0 to 1, but was '" + adoption + "'");
    }
    return PartialAdoption.of(strategy, share);
  }

  /** Returns all the names of a strategy's parameter, or none if it has no such parameter. */
  List<String> namesOf(String strategy, String key) {
    Optional<SumoReference> reference = SumoReference.named(strategy);
    if (reference.isPresent()) {
      return reference.get().parameters().stream().filter(key::equals).toList();
    }
    if (key.equals(Variant.ADOPTION)) {
      return List.of(key);
    }
    return strategies.create(strategy, Map.of()).parameters().stream()
        .map(Parameter::names)
        .filter(names -> names.contains(key))
        .findFirst()
        .orElse(List.of());
  }
}
