package org.metis.live;

import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.RunSettings;
import org.metis.forecast.Forecast;
import org.metis.testing.RandomCity;

/** Both strategies, with and without their caps on detours. */
enum Kind {
  METIS(new Metis(MetisParams.builder().penalty(0.1).build())),
  CAPPED_METIS(new Metis(MetisParams.builder().maxDetour(1.05).build())),
  FORECAST(new Forecast()),
  CAPPED_FORECAST(new Forecast().withMaxDetour(1.05));

  @SuppressWarnings("ImmutableEnumChecker") // Strategies are immutable by contract.
  final OneTripAtATime strategy;

  Kind(OneTripAtATime strategy) {
    this.strategy = strategy;
  }

  FleetSession open(RandomCity city) {
    return FleetSession.open(strategy, city.graph(), city.demand(), RunSettings.defaults());
  }
}
