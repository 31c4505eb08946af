/** The paper's baselines and ablations, and the equilibrium, on core's exported API alone. */
@SuppressWarnings("requires-automatic") // fastutil-core declares no module.
module org.metis.baselines {
  requires transitive org.metis.core;
  requires it.unimi.dsi.fastutil.core;
  requires org.slf4j;

  exports org.metis.baselines;
  exports org.metis.baselines.equilibrium;

  provides org.metis.assign.AssignmentStrategy with
      org.metis.baselines.AllOrNothing,
      org.metis.baselines.IncrementalAssignment,
      org.metis.baselines.PathPenalisation,
      org.metis.baselines.GraphRandomisation,
      org.metis.baselines.PathRandomisation,
      org.metis.baselines.DisjointRoutes,
      org.metis.baselines.Plateaus,
      org.metis.baselines.MostDiverse,
      org.metis.baselines.equilibrium.Equilibrium,
      org.metis.baselines.ablation.WholeRoutePenalty,
      org.metis.baselines.ablation.NoPenalty,
      org.metis.baselines.ablation.RandomSelection;
}
