package org.metis.io.geo;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.routing.util.AreaIndex;
import com.graphhopper.routing.util.CustomArea;
import com.graphhopper.util.GHUtility;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LeftHandTrafficTest {
  private static final Set<String> LEFT =
      Set.of(
          ("AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GY HK ID IE IM IN JE JM JP"
                  + " KE KI KN KY LC LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK PN SB SC"
                  + " SG SH SR SZ TC TH TK TL TO TT TV TZ UG VC VG VI WS ZA ZM ZW")
              .split(" "));

  /** The borders are those that GraphHopper ships, which take in coastal waters. */
  @Test
  void theOutlinesAgreeWithRealBordersNearlyEverywhere() {
    var borders = new AreaIndex<>(GHUtility.readCountries());
    var random = new SplittableRandom(1);
    Map<String, Integer> wrong = new TreeMap<>();
    for (int tried = 0; tried < 5000; ) {
      double longitude = random.nextDouble(-180, 180);
      double latitude = random.nextDouble(-55, 62);
      List<CustomArea> found = borders.query(latitude, longitude);
      if (!found.isEmpty()) {
        tried++;
        String country = found.get(0).getProperties().get("ISO3166-2").toString().substring(0, 2);
        if (LEFT.contains(country) != LeftHandTraffic.holdsAt(longitude, latitude)) {
          wrong.merge(country, 1, Integer::sum);
        }
      }
    }

    System.out.println("Of 5,000 points, wrong: " + wrong);
    assertThat(wrong.values().stream().mapToInt(count -> count).sum()).isLessThan(50);
  }
}
