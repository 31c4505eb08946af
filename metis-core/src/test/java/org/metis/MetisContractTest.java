package org.metis;

import org.metis.assign.AssignmentStrategy;
import org.metis.testing.StrategyContract;

class MetisContractTest extends StrategyContract {
  @Override
  protected AssignmentStrategy strategy() {
    return new Metis();
  }
}
