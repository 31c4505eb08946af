package org.metis.baselines.ablation;

import org.metis.Metis;
import org.metis.routing.RouteSelector;

/** M3: a trip takes any of its alternatives, whatever their K_road. */
public final class RandomSelection extends Ablation {
  /** Makes M3 with METIS's defaults. */
  public RandomSelection() {
    super(
        "metis-m3",
        "METIS that picks an alternative at random, so tileMetres and majorShare have no effect.",
        params -> new Metis(params).withSelector(RouteSelector.random()));
  }
}
