package org.metis.io.sumo;

import java.util.List;
import org.metis.io.file.ReadOptions;

/** The names of the traits by which the rules of a SUMO network pick out trips. */
public final class Traits {
  /** Under {@code weights.random-factor}, each trip meets one of this many draws of all edges. */
  public static final int RANDOM_DRAWS = 16;

  private Traits() {}

  /** Returns the trait that is 1 for the vehicles of a type. */
  public static String ofType(String id) {
    return "type:" + id;
  }

  /** Returns the trait that is 1 for the trips that meet one draw of random factors. */
  public static String ofDraw(int draw) {
    return "draw:" + draw;
  }

  /** Returns the keys of {@code restriction-params}, each of which is a trait. */
  public static List<String> restricted(ReadOptions options) {
    return Values.words(options.duarouter().text("restriction-params").replace(',', ' '));
  }
}
