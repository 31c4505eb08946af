package org.metis.baselines.ablation;

import org.metis.Metis;
import org.metis.Penalisation;

/** M2: every trip sees free-flow weights. */
public final class NoPenalty extends Ablation {
  /** Makes M2 with METIS's defaults. */
  public NoPenalty() {
    super(
        "metis-m2",
        "METIS that penalises nothing, so p and s have no effect.",
        params -> new Metis(params).withPenalisation(Penalisation.forwardLooking(0, 1)));
  }
}
