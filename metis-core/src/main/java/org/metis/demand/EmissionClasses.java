package org.metis.demand;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * SUMO's emission classes by name. The factors were read off the CO2 rates that {@code
 * emissionsMap} of Eclipse SUMO 1.15 prints, and those come from HBEFA 2.1 and 3.1.
 */
final class EmissionClasses {
  /** Each row has a name and then the components of {@link Emissions}. */
  private static final String TABLE =
      """
      HBEFA3/PC 2509.4 257.17 0 -109.53 7.1417 0
      HBEFA3/PC_Alternative 2203.3 218.06 0 -109.17 6.5777 0
      HBEFA3/PC_G_EU0 3255.6 322.22 0 -161.25 9.7168 0
      HBEFA3/PC_G_EU1 3036.1 300.28 0 -150.39 9.064 0
      HBEFA3/PC_G_EU2 2886.1 285.56 0 -143.03 8.6193 0
      HBEFA3/PC_G_EU3 2738.3 271 0 -135.67 8.175 0
      HBEFA3/PC_G_EU5 2450.8 246.11 0 -120.25 7.3694 0
      HBEFA3/PC_G_EU6 2298.1 234.75 0 -111.42 6.9667 0
      HBEFA3/PC_D_EU0 2281.1 246.89 0 -65.917 5.4917 0
      HBEFA3/PC_D_EU2 1245.8 211.36 0 44.445 0 0.069109
      HBEFA3/PC_D_EU3 1176.1 191.97 0 41.5 0 0.060027
      HBEFA3/PC_D_EU4 1895.6 206.19 0 -54.251 4.5723 0
      HBEFA3/PC_D_EU5 1145.8 190.58 0 42.528 0 0.059029
      HBEFA3/PC_D_EU6 1096.1 183.83 0 41.611 0 0.056695
      HBEFA3/LDV_G_EU0 2902.8 306.94 0 -119.59 8.1225 0
      HBEFA3/LDV_G_EU1 1362.8 317.78 0 82.057 0 0.1102
      HBEFA3/LDV_G_EU2 1422.8 314.17 0 77.109 0 0.1086
      HBEFA3/LDV_G_EU3 1489.7 309.72 0 73.336 0 0.10945
      HBEFA3/LDV_G_EU4 1404.4 281.94 0 79.584 0 0.08811
      HBEFA3/LDV_G_EU5 1287.5 273.83 0 82.277 0 0.083529
      HBEFA3/LDV_G_EU6 1228.6 257.75 0 77.501 0 0.079002
      HBEFA3/LDV_D_EU3 1049.7 250.56 0 80.168 0 0.08567
      HBEFA3/LDV_D_EU4 1022.8 254.28 0 91.943 0 0.084997
      HBEFA3/LDV_D_EU5 973.61 255.22 0 88.805 0 0.082721
      HBEFA3/LDV_D_EU6 937.22 244.5 0 85.805 0 0.077722
      HBEFA3/HDV_D_EU0 9030.6 2015.5 0 453.06 0 0
      HBEFA3/HDV_D_EU1 7636.1 1814.7 0 427.22 0 0
      HBEFA3/HDV_D_EU2 7047.2 1867.5 0 469.17 0 0
      HBEFA3/HDV_D_EU3 7216.7 1864.4 0 480 0 0
      HBEFA3/HDV_D_EU4 6747.2 1994.4 0 509.72 0 0
      HBEFA3/HDV_D_EU5 6655.6 2008.6 0 518.9 0 0
      HBEFA3/HDV_D_EU6 6536.1 2007.5 0 524.74 0 0
      HBEFA3/HDV_G 2118.9 961.67 0 293.89 0 0.26879
      HBEFA2/P_7_1 276.93 117.56 74.319 403.15 -24.665 0.76275
      HBEFA2/P_7_2 157.89 166.71 84.631 444.84 -28.673 0.9253
      HBEFA2/P_7_3 432.02 108.38 54.382 283.54 -13.732 0.36663
      HBEFA2/P_7_4 455.15 106.62 65.837 336.68 -17.545 0.45676
      HBEFA2/P_7_7 601.69 113.73 40.09 125.07 -3.4384 0.17265
      HBEFA2/HDV_6_1 1063.8 859.73 66.801 529.73 -16.442 0.55627
      HBEFA2/HDV_6_2 1035.4 2005.5 182.01 1097.7 -26.701 0.36388
      HBEFA2/HDV_6_3 1538.2 1565.7 206.1 1381.8 -69.648 1.713
      HBEFA2/HDV_6_4 2495.9 1893.8 203.08 937.31 -12.697 0.064769
      HBEFA2/HDV_6_5 2424 1597.3 237.79 1412.4 -67.502 1.675
      HBEFA2/HDV_6_6 1812 1465 142.4 795.96 -17.855 0.3393
      """;

  private static final Map<String, Emissions> BY_NAME = byName();

  private EmissionClasses() {}

  /** As in SUMO, case does not matter, and a name without a model is one of HBEFA3. */
  static Optional<Emissions> find(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    if (key.matches("(.*/)?zero(/.*)?|(energy|mmpevem)(/.*)?|.*_bev(_.*)?")) {
      return Optional.of(Emissions.NONE);
    }
    return Optional.ofNullable(BY_NAME.get(key.contains("/") ? key : "hbefa3/" + key));
  }

  private static Map<String, Emissions> byName() {
    Map<String, Emissions> classes = new HashMap<>();
    classes.put("hbefa3/pc_g_eu4", Emissions.CAR);
    classes.put("hbefa3/ldv", Emissions.VAN);
    classes.put("hbefa3/hdv", Emissions.LORRY);
    classes.put("hbefa3/bus", Emissions.BUS);
    classes.put("hbefa3/coach", Emissions.COACH);
    for (String row : TABLE.toLowerCase(Locale.ROOT).lines().toList()) {
      var words = Splitter.on(' ').splitToList(row);
      double[] factor = words.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
      classes.put(
          words.get(0),
          new Emissions(factor[0], factor[1], factor[2], factor[3], factor[4], factor[5]));
    }
    return classes;
  }
}
