package org.metis.io.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeftHandTrafficTest {
  @ParameterizedTest
  @CsvSource({
    "Dover and Calais, 1.31, 51.13, 1.86, 50.95",
    "Jersey and Cherbourg, -2.11, 49.19, -1.62, 49.64",
    "Hong Kong and Shenzhen, 114.17, 22.3, 114.06, 22.55",
    "Fukuoka and Busan, 130.4, 33.59, 129.07, 35.18",
    "Peshawar and Kabul, 71.58, 34.01, 69.17, 34.53",
    "Chittagong and Mandalay, 91.8, 22.35, 96.08, 21.97",
    "Udon Thani and Vientiane, 102.79, 17.41, 102.63, 17.97",
    "Manado and Davao, 124.84, 1.49, 125.61, 7.07",
    "Kampala and Kigali, 32.58, 0.32, 30.06, -1.95",
    "Ndola and Lubumbashi, 28.64, -12.96, 27.48, -11.66",
    "Paramaribo and Cayenne, -55.2, 5.85, -52.33, 4.93",
    "Auckland and Noumea, 174.76, -36.85, 166.45, -22.27"
  })
  void tellsNeighboursApart(
      String names, double lon, double lat, double otherLon, double otherLat) {
    assertThat(LeftHandTraffic.holdsAt(lon, lat)).as(names).isTrue();
    assertThat(LeftHandTraffic.holdsAt(otherLon, otherLat)).as(names).isFalse();
  }
}
