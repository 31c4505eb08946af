package org.metis.baselines.ablation;

import java.util.Arrays;
import org.metis.Metis;
import org.metis.Penalisation;
import org.metis.graph.Route;

/** M1: a vehicle counts on its whole route, behind it too, until it arrives. */
public final class WholeRoutePenalty extends Ablation {
  /** Makes M1 with METIS's defaults. */
  public WholeRoutePenalty() {
    super(
        "metis-m1",
        "METIS that penalises a vehicle's whole route until it arrives.",
        params ->
            new Metis(params)
                .withPenalisation(
                    new UntilArrival(
                        Penalisation.forwardLooking(params.penalty(), params.slowdown()))));
  }

  private record UntilArrival(Penalisation forwardLooking) implements Penalisation {
    @Override
    public double[] releaseSeconds(Route route) {
      double[] release = forwardLooking.releaseSeconds(route);
      Arrays.setAll(release, position -> release[release.length - 1]);
      return release;
    }

    @Override
    public double factor(int vehicles) {
      return forwardLooking.factor(vehicles);
    }
  }
}
