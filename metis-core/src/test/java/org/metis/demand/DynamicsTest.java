package org.metis.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.graph.VehicleClass;

class DynamicsTest {
  private static final Dynamics CAR = Dynamics.of(VehicleClass.PASSENGER);

  /** The rates are those that SUMO 1.15's emissionsMap prints. */
  @ParameterizedTest
  @CsvSource({
    "HBEFA3/PC_G_EU4, 0, -0.6, 2624.72",
    "PC_G_EU4, 10, 0.15, 2503.22",
    "pc_g_eu4, 15, -0.3, 1271.72",
    "HBEFA3/PC_G_EU4, 10, -0.3, 0",
    "HBEFA3/Bus, 15, 0.15, 17970.5",
    "HBEFA2/P_7_7, 10, 0.15, 1861.41",
    "Energy/unknown, 10, 1, 0",
    "HBEFA4/PC_BEV, 10, 1, 0"
  })
  void emissionsAreSumos(String name, double speed, double acceleration, double milligrams) {
    assertThat(Emissions.named(name).orElseThrow().co2MilligramsPerSecond(speed, acceleration))
        .isCloseTo(milligrams, withinPercentage(0.1));
  }

  @Test
  void anUnknownClassIsNotGuessed() {
    assertThat(Emissions.named("PHEMlight/PC_G_EU4")).isEmpty();
  }

  @Test
  void aTripHasItsClassesDynamicsUnlessGivenOthers() {
    Trip trip = Trip.of("t", 0, Place.node("A"), Place.node("B"));
    Trip bus = trip.withVehicle(Vehicle.of(VehicleClass.BUS));

    assertThat(bus.dynamics().lengthMetres()).isEqualTo(12);
    assertThat(bus.dynamics().emissions()).isEqualTo(Emissions.BUS);
    assertThat(bus.withDynamics(CAR).dynamics()).isEqualTo(CAR);
    assertThat(trip.withDynamics(CAR.withLengthMetres(5))).isEqualTo(trip);
    assertThat(trip.withDynamics(CAR.withRollingStart())).isNotEqualTo(trip);
    assertThat(CAR)
        .isNotEqualTo(CAR.withEmissions(Emissions.VAN))
        .isNotEqualTo(CAR.withGapMetres(0));
  }

  @Test
  void impossibleValuesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CAR.withLengthMetres(0))
        .withMessageContaining("length");
    assertThatIllegalArgumentException().isThrownBy(() -> CAR.withGapMetres(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> CAR.withAcceleration(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CAR.withDeceleration(Double.POSITIVE_INFINITY));
    assertThatIllegalArgumentException().isThrownBy(() -> CAR.withReactionSeconds(0));
    assertThatIllegalArgumentException().isThrownBy(() -> CAR.withImperfection(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> CAR.withSpeedFactor(0));
    assertThatIllegalArgumentException().isThrownBy(() -> CAR.withSpeedSpread(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> new Emissions(Double.NaN, 0, 0, 0, 0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Stop.of("e", -1));
  }
}
