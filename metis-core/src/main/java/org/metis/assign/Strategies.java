package org.metis.assign;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** The strategies that {@link ServiceLoader} finds, by name. Immutable. */
public final class Strategies {
  private final SortedMap<String, AssignmentStrategy> byName = new TreeMap<>();

  private Strategies(Iterable<AssignmentStrategy> found) {
    for (AssignmentStrategy strategy : found) {
      AssignmentStrategy rival = byName.put(strategy.name(), strategy);
      if (rival != null) {
        throw new IllegalStateException(
            "%s and %s are both called '%s'; rename one"
                .formatted(
                    rival.getClass().getName(), strategy.getClass().getName(), rival.name()));
      }
    }
  }

  /** Finds the strategies on the class path or module path. */
  public static Strategies load() {
    return new Strategies(ServiceLoader.load(AssignmentStrategy.class));
  }

  /** Finds the strategies that a class loader sees, such as one over plug-in jars. */
  public static Strategies load(ClassLoader loader) {
    return new Strategies(ServiceLoader.load(AssignmentStrategy.class, loader));
  }

  /** Returns every strategy, at its defaults, in order of name. */
  public List<AssignmentStrategy> all() {
    return List.copyOf(byName.values());
  }

  /**
   * Returns a strategy with some parameters set from text, such as {@code Map.of("p", "0.025")}.
   *
   * @throws IllegalArgumentException for an unknown name, with the nearest known one, or for a
   *     value out of range
   */
  public AssignmentStrategy create(String name, Map<String, String> settings) {
    AssignmentStrategy strategy = byName.get(name);
    if (strategy == null) {
      throw new IllegalArgumentException(
          "there is no strategy '%s'; %s".formatted(name, Spelling.advice(name, byName.keySet())));
    }
    return strategy.configured(new ParameterValues(strategy, settings));
  }
}
