package org.metis.study;

import java.util.List;
import java.util.Set;

/** What the paper compares, over which ranges, and how often. */
public final class Paper {
  public static final String METIS = "metis";
  public static final List<String> STRATEGIES =
      List.of("aon", "ita", "pp", "gr", "pr", "kd", "pla", "kmd", METIS);
  public static final List<String> ABLATIONS = List.of("metis-m1", "metis-m2", "metis-m3");
  public static final int RUNS = 10;

  /** The paper repeats only what draws on chance. */
  static final Set<String> WITHOUT_CHANCE =
      Set.of(
          "aon", "ita", METIS, "metis-m1", "metis-m2", "forecast", "duarouter", "due", "reroute");

  /** Its table 2. */
  static final List<String> SWEEPS =
      List.of(
          "pp.p=0.1,0.2,0.3,0.4,0.5",
          "gr.delta=0.2,0.3,0.4,0.5",
          "pr.delta=0.2,0.3,0.4,0.5",
          "kmd.epsilon=0.01,0.05,0.1,0.2,0.3",
          "metis.p=0.01,0.015,0.02,0.025,0.03,0.035,0.04,0.045,0.05,0.055,0.06,0.065,0.07,"
              + "0.075,0.08,0.085,0.09,0.095,0.1",
          "metis.s=1.5,1.75,2,2.25");

  private Paper() {}

  /** Tells whether a strategy is one of the paper's, or an ablation. */
  public static boolean has(String strategy) {
    return STRATEGIES.contains(strategy) || ABLATIONS.contains(strategy);
  }
}
