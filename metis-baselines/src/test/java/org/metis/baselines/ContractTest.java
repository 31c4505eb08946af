package org.metis.baselines;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.testing.StrategyContract;

/** Every strategy of this module, as found by name, keeps the contract. */
class ContractTest {
  @Nested
  class Aon extends ByName {
    Aon() {
      super("aon");
    }
  }

  @Nested
  class Ita extends ByName {
    Ita() {
      super("ita");
    }
  }

  @Nested
  class Pp extends ByName {
    Pp() {
      super("pp");
    }
  }

  @Nested
  class Gr extends ByName {
    Gr() {
      super("gr");
    }
  }

  @Nested
  class Pr extends ByName {
    Pr() {
      super("pr");
    }
  }

  @Nested
  class Kd extends ByName {
    Kd() {
      super("kd");
    }
  }

  @Nested
  class Pla extends ByName {
    Pla() {
      super("pla");
    }
  }

  @Nested
  class Kmd extends ByName {
    Kmd() {
      super("kmd");
    }
  }

  @Nested
  class Equilibrium extends ByName {
    Equilibrium() {
      super("equilibrium");
    }
  }

  @Nested
  class MetisM1 extends ByName {
    MetisM1() {
      super("metis-m1");
    }
  }

  @Nested
  class MetisM2 extends ByName {
    MetisM2() {
      super("metis-m2");
    }
  }

  @Nested
  class MetisM3 extends ByName {
    MetisM3() {
      super("metis-m3");
    }
  }

  abstract static class ByName extends StrategyContract {
    private final String name;

    ByName(String name) {
      this.name = name;
    }

    @Override
    protected AssignmentStrategy strategy() {
      return Strategies.load().create(name, Map.of());
    }
  }
}
