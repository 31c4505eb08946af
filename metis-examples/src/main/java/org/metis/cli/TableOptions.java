package org.metis.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat;
import org.metis.io.file.TableFormat.DateOrder;
import org.metis.io.file.TableFormat.DepartureUnit;
import picocli.CommandLine.Option;

/** The flags that say how to read tables of trips, and where their zones lie. */
final class TableOptions implements ReadingFlags {
  @Option(
      names = "--zones",
      paramLabel = "FILE",
      order = 36,
      description =
          "The zones that trips name: GeoJSON polygons or points, or a table of centroids.")
  private @Nullable Path zones;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      order = 36,
      description = "Keeps only the rows of one day, such as 2026-03-02.")
  private @Nullable String date;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      order = 37,
      description = "Says what a column holds, as in from_lon=X. With no NAME, no column holds it.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--depart-unit",
      paramLabel = "UNIT",
      order = 38,
      description =
          "The unit of a table's numeric times: seconds, minutes, hours, hhmm, days or unix.")
  private @Nullable DepartureUnit departureUnit;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      order = 38,
      description = "How to read 01/02/2026: dmy or mdy.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      order = 39,
      description = "The point or comma before a table's decimals.")
  private @Nullable Character decimalMark;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 39,
      description = "The sheet of a workbook that holds the trips.")
  private @Nullable String sheet;

  @Override
  public List<Path> inputFiles() {
    return zones == null ? List.of() : List.of(zones);
  }

  @Override
  public void applyTo(ReadOptions.Builder options) {
    options.tableFormat(format());
    inputFiles().forEach(options::zonesFile);
    if (date != null) {
      try {
        options.date(LocalDate.parse(date));
      } catch (DateTimeParseException e) {
        throw new Usage("--date must be a day such as 2026-03-02, but is '" + date + "'");
      }
    }
  }

  private TableFormat format() {
    TableFormat format = TableFormat.DETECTED;
    for (Map.Entry<String, String> column : columns.entrySet()) {
      format = format.withColumn(column.getKey(), column.getValue());
    }
    format = departureUnit == null ? format : format.withDepartureUnit(departureUnit);
    format = dateOrder == null ? format : format.withDateOrder(dateOrder);
    format = decimalMark == null ? format : format.withDecimalMark(decimalMark);
    return sheet == null ? format : format.withSheet(sheet);
  }
}
