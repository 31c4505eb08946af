package org.metis.io.geo;

import com.google.common.base.Splitter;
import java.util.List;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** Where on earth traffic keeps left. The outlines are rough, and may err near a land border. */
public final class LeftHandTraffic {
  /** Each row has a name, and then the corners of an outline, or two of a box, as lon,lat. */
  private static final String REGIONS =
      """
      British_Isles: -11,49.8 -2.9,49.8 -2.9,49.1 -1.95,49.1 -2.1,49.9 1,50.7 2.2,51.6 1,61.2 -11,59
      Malta: 14,35.7 14.7,36.2
      Cyprus: 32,34.4 34.8,35.8
      Japan: 122.7,23.8 132,23.8 143,24 146.2,43.4 145.3,44.5 141.5,45.7 139,43 133,37 129.3,34.8 \
      128,32.7 122.7,25
      Hong_Kong: 113.82,22.14 114.45,22.14 114.45,22.55 114.13,22.54 113.9,22.42
      Macau: 113.53,22.1 113.6,22.215
      South_Asia: 61.6,25 63.2,27.1 60.9,29.8 66.3,29.9 66.5,31 69.3,31.9 70,33.9 71.1,34.1 \
      71.6,36.4 75,37 78,35.5 79.4,32.6 78.7,31.4 81.5,30.3 86,28 90,28.3 92,27.8 96,29.3 97.2,27.7 \
      95.2,26.6 94.1,23.9 93.3,23.9 93.1,22.1 92.6,21.9 92.3,20.7 94.5,6 72,-1
      Thailand_to_Australia: 94.8,6 98.6,10 99.6,11.8 98.2,15.1 98.9,16.3 97.4,18.5 98,19.7 \
      100.1,20.4 101.2,19.5 101,17.6 102.1,18.2 102.7,17.9 103.5,18.4 104.8,17.4 104.8,16.5 \
      105.6,15.7 105.2,14.3 103.1,14.3 102.4,13.5 102.9,11.6 103,8 117,7.4 119.3,5.2 120,4.4 \
      127,5.3 135,1 163,-3 163,-12 160,-24 180,-28 180,-53 110,-45 94,-14
      Fiji_and_Tuvalu: 176,-21 180,-5
      Tonga_and_Samoa: -180,-23 -171.2,-13
      Cook_Islands: -166,-22.5 -157,-8.5
      Kiribati_and_Nauru: 166,-3 177,3.5
      Africa: 11.5,-17.3 18.5,-17.4 20.8,-18 23.4,-17.6 22,-16.2 22,-13 24,-13 24,-10.9 27.2,-11.7 \
      27.7,-12.25 28.4,-12.45 \
      29,-13.4 29.8,-13.4 29.8,-12.2 28.4,-11.6 28.5,-9.2 28.9,-8.5 30.8,-8.2 29.4,-6 29.4,-4.45 \
      30.8,-3.2 30.8,-1.6 30.5,-1.05 29.6,-1.4 29.9,0.7 31.3,2.1 30.8,3.5 33.5,3.7 34.4,4.6 \
      36,4.5 39.5,3.4 40.8,4.3 41.9,4 41,2.8 41,-0.9 41.6,-1.7 41.5,-15 34,-36 15,-36
      Mauritius: 57,-21 64,-19
      Seychelles: 52,-8 57,-3
      Guyana_and_Suriname: -59.8,8.6 -61.4,6 -60,5.1 -59.6,3.8 -59.9,2.5 -58.8,1.2 -54.3,2.2 \
      -54.4,4.5 -53.9,6.2
      Jamaica_and_Cayman: -81.6,19.2 -78,17.3 -75.8,17.6 -77,19 -80,19.9 -81.6,19.6
      Bahamas_and_Turks: -79.4,27.4 -79.4,24 -74,20.8 -70.9,20.9 -70.9,22.2 -76.5,27.4
      Virgin_Islands: -65.1,17.6 -64.2,18.8
      Anguilla: -63.2,18.15 -62.9,18.3
      Saint_Kitts_to_Antigua: -62.9,16.6 -61.6,17.75
      Dominica: -61.5,15.15 -61.2,15.7
      Saint_Lucia_to_Trinidad: -61.9,10 -59.3,14.2
      Bermuda: -65,32.2 -64.5,32.5
      Falklands: -61.6,-52.6 -57.5,-51
      """;

  private LeftHandTraffic() {}

  public static boolean holdsAt(double longitude, double latitude) {
    var point = new Coordinate(longitude, latitude);
    for (String row : Splitter.on('\n').omitEmptyStrings().split(REGIONS)) {
      List<String> numbers = Splitter.on(' ').splitToList(row.replace(',', ' '));
      var ring = new Coordinate[numbers.size() / 2 + 1];
      for (int i = 0; i + 1 < ring.length; i++) {
        ring[i] =
            new Coordinate(
                Double.parseDouble(numbers.get(2 * i + 1)),
                Double.parseDouble(numbers.get(2 * i + 2)));
      }
      ring[ring.length - 1] = ring[0];
      if (ring.length == 3
          ? new Envelope(ring[0], ring[1]).contains(point)
          : RayCrossingCounter.locatePointInRing(point, ring) != Location.EXTERIOR) {
        return true;
      }
    }
    return false;
  }
}
