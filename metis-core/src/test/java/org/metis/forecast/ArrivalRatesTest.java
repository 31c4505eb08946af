package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArrivalRatesTest {
  private record Vehicle(long departureBin, int turn, long arrivalBin, Runnable withdrawal) {}

  @Property(seed = "1", tries = 40)
  void matchesASumOverAllVehicles(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var rates = new ArrivalRates(3, turn -> {});
    List<Vehicle> vehicles = new ArrayList<>();
    long now = 0;
    for (int step = 0; step < 60; step++) {
      now += random.nextInt(30) == 0 ? 100_000 : random.nextInt(150);
      rates.advanceTo(now);
      if (random.nextInt(4) == 0 && !vehicles.isEmpty()) {
        vehicles.remove(random.nextInt(vehicles.size())).withdrawal().run();
      } else {
        int turn = random.nextInt(3);
        long at = now + random.nextInt(1500);
        Runnable withdrawal = rates.add(new int[] {turn}, new double[] {at}, now);
        vehicles.add(new Vehicle(now / 120, turn, at / 120, withdrawal));
      }
      for (int bin = 0; bin < 20; bin++) {
        assertThat(rates.perSecond(bin % 3, bin))
            .isCloseTo(plainRate(vehicles, bin % 3, now / 120, now / 120 + bin), within(1e-12));
      }
    }
  }

  @Test
  void aSteadyFlowIsForecastAtItsRateForEveryHorizon() {
    var rates = new ArrivalRates(1, turn -> {});
    for (int now = 0; now < 3600; now += 10) {
      rates.advanceTo(now);
      rates.add(new int[] {0}, new double[] {now + 480}, now);
    }

    assertThat(IntStream.range(0, 30).mapToDouble(bin -> rates.perSecond(0, bin)))
        .allSatisfy(rate -> assertThat(rate).isCloseTo(0.1, within(1e-12)));
  }

  @Test
  void releasesTurnsOnceTheirTrafficHasPassed() {
    var rates = new ArrivalRates(1000, turn -> {});
    for (int turn = 0; turn < 1000; turn++) {
      rates.advanceTo(60 * turn);
      rates.add(new int[] {turn}, new double[] {60 * turn + 60}, 60 * turn);
    }

    // Twelve vehicles leave within the six bins for which each counts.
    assertThat(rates.loadedCount()).isBetween(12, 24);
  }

  @Test
  void tellsOfEachTurnThatAVehicleChangesAndOfEachNewBin() {
    List<Integer> touched = new ArrayList<>();
    var rates = new ArrivalRates(3, touched::add);

    rates.add(new int[] {2, 0}, new double[] {30, 60}, 0);

    assertThat(touched).containsOnly(0, 2);
    assertThat(rates.advanceTo(119)).isFalse();
    assertThat(rates.advanceTo(120)).isTrue();
    assertThat(rates.advanceTo(239)).isFalse();
  }

  @Test
  void countsNothingSixHoursAhead() {
    var rates = new ArrivalRates(2, turn -> {});
    rates.add(new int[] {0, 1}, new double[] {21_599, 21_600}, 0);

    assertThat(rates.binAhead(1e300)).isEqualTo(180);
    assertThat(rates.perSecond(0, 180)).isPositive();
    assertThat(rates.perSecond(1, 180)).isZero();
  }

  /** Each vehicle counts once, and each recent one a sixth more for every bin still to come. */
  private static double plainRate(List<Vehicle> vehicles, int turn, long nowBin, long bin) {
    double sum = 0;
    for (Vehicle vehicle : vehicles) {
      if (vehicle.turn() == turn) {
        sum += share(bin - vehicle.arrivalBin());
        long lead = vehicle.arrivalBin() - vehicle.departureBin();
        for (long later = nowBin + 1; later < bin + 3; later++) {
          sum += nowBin - vehicle.departureBin() < 6 ? share(bin - later - lead) / 6 : 0;
        }
      }
    }
    return sum / 120;
  }

  private static double share(long binsOff) {
    return Math.max(0, 3 - Math.abs(binsOff)) / 9.0;
  }
}
