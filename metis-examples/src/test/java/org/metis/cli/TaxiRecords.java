package org.metis.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Invents rides under the header of New York's yellow taxi records, and a grid of zones for them.
 */
public final class TaxiRecords {
  public static final int SIDE = 4;

  private static final String HEADER =
      "VendorID,tpep_pickup_datetime,tpep_dropoff_datetime,passenger_count,trip_distance,RatecodeID,"
          + "store_and_fwd_flag,PULocationID,DOLocationID,payment_type,fare_amount,extra,mta_tax,"
          + "tip_amount,tolls_amount,improvement_surcharge,total_amount,congestion_surcharge\n";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

  private TaxiRecords() {}

  /** Writes square zones from a south-west corner, numbered from 1 by rows, west to east. */
  public static Path zones(Path file, double west, double south, double degrees)
      throws IOException {
    var features = new StringJoiner(",\n", "{'type':'FeatureCollection','features':[", "]}");
    for (int zone = 0; zone < SIDE * SIDE; zone++) {
      double x = west + zone % SIDE * degrees;
      double y = south + zone / SIDE * degrees;
      features.add(
          "{'type':'Feature','properties':{'OBJECTID':%s,'zone':'Square %2$s','LocationID':%2$s},"
                  .formatted(SIDE * SIDE - zone, zone + 1)
              + "'geometry':{'type':'Polygon','coordinates':[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]}}"
                  .formatted(x, y, x + degrees, y + degrees));
    }
    return Files.writeString(file, features.toString().replace('\'', '"'));
  }

  /** Writes rides that take the days from 1 May 2024 in turn, between random zones. */
  public static Path rides(Path file, int rows, int days) throws IOException {
    var random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(HEADER);
      for (int row = 0; row < rows; row++) {
        LocalDateTime start =
            LocalDateTime.of(2024, 5, 1, 0, 0)
                .plusDays(row % days)
                .plusSeconds(random.nextInt(86_400));
        out.write(
            "2," + TIME.format(start) + "," + TIME.format(start.plusMinutes(9)) + ",2,1.3,1,N,");
        out.write(random.nextInt(1, SIDE * SIDE + 1) + "," + random.nextInt(1, SIDE * SIDE + 1));
        out.write(",1,11.4,1,0.5,2.0,0,1,18.4,2.5\n");
      }
    }
    return file;
  }
}
