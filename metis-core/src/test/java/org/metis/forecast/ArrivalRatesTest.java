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
    var rates = new ArrivalRates(3, (turn, bin) -> {});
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
        Runnable withdrawal = rates.add(new int[] {turn}, new double[] {at}, now, Car.PARTS);
        vehicles.add(new Vehicle(now / 120, turn, at / 120, withdrawal));
      }
      for (int bin = -ArrivalRates.PAST_BINS; bin < 20; bin++) {
        assertThat(rate(rates, Math.floorMod(bin, 3), bin))
            .isCloseTo(
                plainRate(vehicles, Math.floorMod(bin, 3), now / 120, now / 120 + bin),
                within(1e-12));
      }
    }
  }

  @Test
  void aSteadyFlowIsForecastAtItsRateForEveryHorizon() {
    var rates = new ArrivalRates(1, (turn, bin) -> {});
    for (int now = 0; now < 3660; now += 10) {
      rates.advanceTo(now);
      rates.add(new int[] {0}, new double[] {now + 480}, now, Car.PARTS);
    }

    assertThat(IntStream.range(0, 30).mapToDouble(bin -> rate(rates, 0, bin)))
        .allSatisfy(rate -> assertThat(rate).isCloseTo(0.1, within(1e-12)));
  }

  @Test
  void releasesTurnsOnceTheirTrafficHasPassed() {
    var rates = new ArrivalRates(1000, (turn, bin) -> {});
    for (int turn = 0; turn < 1000; turn++) {
      rates.advanceTo(60 * turn);
      rates.add(new int[] {turn}, new double[] {60 * turn + 60}, 60 * turn, Car.PARTS);
    }

    // Two vehicles leave in each of the past bins that are kept.
    assertThat(rates.loadedCount())
        .isBetween(2 * ArrivalRates.PAST_BINS, 3 * ArrivalRates.PAST_BINS);
  }

  @Test
  void tellsOfEachTurnThatAVehicleChangesAndOfEachNewBin() {
    List<Integer> touched = new ArrayList<>();
    var rates = new ArrivalRates(3, (turn, bin) -> touched.add(turn));

    rates.add(new int[] {2, 0}, new double[] {30, 60}, 0, Car.PARTS);

    assertThat(touched).containsOnly(0, 2);
    int era = rates.era();
    rates.advanceTo(119);
    assertThat(rates.era()).isEqualTo(era);
    rates.advanceTo(120);
    assertThat(rates.era()).isNotEqualTo(era);
  }

  @Test
  void countsNothingSixHoursAhead() {
    var rates = new ArrivalRates(2, (turn, bin) -> {});
    rates.add(new int[] {0, 1}, new double[] {21_599, 21_600}, 0, Car.PARTS);

    assertThat(rates.binAhead(1e300)).isEqualTo(180);
    assertThat(rate(rates, 0, 180)).isPositive();
    assertThat(rate(rates, 1, 180)).isZero();
  }

  private static double rate(ArrivalRates rates, int turn, int bin) {
    return rates.counts(turn) == null ? 0 : rates.perSecond(rates.counts(turn), bin);
  }

  /**
   * Each vehicle counts once. The recent ones count again, as the departures of every bin still to
   * come and of half the present one.
   */
  private static double plainRate(List<Vehicle> vehicles, int turn, long nowBin, long bin) {
    List<Vehicle> recent = vehicles.stream().filter(v -> nowBin - v.departureBin() < 6).toList();
    long first = recent.stream().mapToLong(Vehicle::departureBin).min().orElse(nowBin);
    double recentBins = Math.max(2, nowBin - first + 0.5);
    double sum = 0;
    for (Vehicle vehicle : vehicles) {
      if (vehicle.turn() == turn) {
        sum += share(bin - vehicle.arrivalBin());
        long lead = vehicle.arrivalBin() - vehicle.departureBin();
        boolean repeats = bin >= nowBin && recent.contains(vehicle);
        for (long later = nowBin; repeats && later < bin + 3; later++) {
          sum += share(bin - later - lead) * (later == nowBin ? 0.5 : 1) / recentBins;
        }
      }
    }
    return sum / 120;
  }

  private static double share(long binsOff) {
    return Math.max(0, 3 - Math.abs(binsOff)) / 9.0;
  }
}
