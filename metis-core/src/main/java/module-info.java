/** The road graph, demand, routing, the strategy SPI, METIS, forecast and the measures. */
@SuppressWarnings("requires-automatic") // fastutil-core declares no module.
module org.metis.core {
  requires com.google.common;
  requires it.unimi.dsi.fastutil.core;
  requires org.slf4j;
  requires static transitive org.jspecify;

  exports org.metis;
  exports org.metis.adoption;
  exports org.metis.assign;
  exports org.metis.best;
  exports org.metis.demand;
  exports org.metis.forecast;
  exports org.metis.graph;
  exports org.metis.junction;
  exports org.metis.live;
  exports org.metis.measure;
  exports org.metis.routing;
  exports org.metis.traffic;

  uses org.metis.assign.AssignmentStrategy;

  provides org.metis.assign.AssignmentStrategy with
      org.metis.Metis,
      org.metis.forecast.Forecast,
      org.metis.best.Best;
}
