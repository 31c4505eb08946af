package org.metis.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat;
import org.metis.io.file.TableFormat.DateOrder;
import org.metis.io.file.TableFormat.DepartureUnit;

class TableTimesTest extends Scratch {
  private static final RoadGraph STAR = Star.graph();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,time | 2024-05-14,08:00 | 2024-05-15,07:30",
        "Start Date,Start Time | 5/14/2024,8:00 AM | 5/15/2024,7:30 AM",
        "service_date,depart | 2024-05-14 00:00:00,28800 | 2024-05-15 00:00:00,27000",
        "date,hour,minute | 45426,8,0 | 45427,7,30",
        "time | 14 May 2024 08:00 | 15-MAY-24 7:30",
        "time | '\"Tue, May 14, 2024 8:00 AM\"' | 2024 May 15 07:30:00 AM",
        "time | 14MAY2024:08:00:00 | 20240515T073000",
        "time | 2024/05/14 08:00 | 15.05.2024 07:30",
        "time | 2024-05-14 08:00:00-04:00 | 2024-05-15 11:30:00+00:00",
        "depart | 1715673600 | 1715758200",
        "time | 2024051408 | 20240515073000",
        "time | 1715673600000 | 1715758200000",
        "time | 45426.3333333333 | 45427.3125",
        "time | 0.3333333333 | 1.3125",
        "depart (h) | 8 | 31.5"
      })
  void readsEightOClockAndHalfPastSevenNextDay(String header, String first, String second)
      throws IOException {
    assertThat(departures(header, List.of(first, second), options()))
        .containsExactly(28_800.0, 113_400.0);
  }

  @ParameterizedTest
  @CsvSource({
    "SECONDS, 730, 730",
    "MINUTES, 730, 43800",
    "HOURS, 7.5, 27000",
    "HHMM, 730, 27000",
    "DAYS, 0.5, 43200",
    "UNIX, 86460, 60"
  })
  void theUserMayStateTheUnit(DepartureUnit unit, String cell, double seconds) throws IOException {
    var stated = options().tableFormat(TableFormat.DETECTED.withDepartureUnit(unit));

    assertThat(departures("depart", List.of(cell), stated)).containsExactly(seconds);
  }

  @Test
  void manyNumbersThatLookLikeHoursOrClocksAreRefused() throws IOException {
    assertRefused(
        () -> departures("depart", rows(200, i -> "" + (5 + i % 19)), options()),
        "--depart-unit hours");
    assertRefused(
        () -> departures("depart", rows(200, i -> "" + (700 + i / 60 * 100 + i % 60)), options()),
        "--depart-unit hhmm");
    assertRefused(
        () -> departures("deptm", rows(200, i -> "" + 7 * i), options()), "--depart-unit minutes");
    assertThat(departures("depart", rows(200, i -> "" + 10 * i), options())).endsWith(1990.0);
  }

  @Test
  void tripsOfAWholeHourLeaveAllOverIt() throws IOException {
    assertThat(departures("hour", rows(50, i -> "7"), options()))
        .allMatch(seconds -> seconds >= 25_200 && seconds < 28_800)
        .anyMatch(seconds -> seconds < 26_000)
        .anyMatch(seconds -> seconds > 28_000);
  }

  @Test
  void theOrderOfDayAndMonthMayBeStated() throws IOException {
    List<String> cells = List.of("01/02/2026 0:00:01", "01/03/2026 0:00:01");

    assertRefused(() -> departures("time", cells, options()), "--date-order");
    assertThat(
            departures(
                "time",
                cells,
                options().tableFormat(TableFormat.DETECTED.withDateOrder(DateOrder.MDY))))
        .containsExactly(1.0, 86_401.0);
  }

  @Test
  void dateKeepsOneDayEvenIfOnlyALateRowShowsWhichIsTheMonth() throws IOException {
    List<String> month =
        rows(20_000, i -> "05/%02d/2024 07:00:%02d".formatted(1 + i / 1500, i % 60));

    assertThat(departures("time", month, options().date(LocalDate.of(2024, 5, 2))))
        .hasSize(1500)
        .allMatch(seconds -> seconds >= 25_200 && seconds < 25_260);
    assertThat(notes()).contains("on other days than 2024-05-02, which are left out: 18,500");
  }

  @Test
  void dateIsRefusedWhereItCannotKeepAnything() {
    var options = options().date(LocalDate.of(2024, 5, 2));

    assertRefused(() -> departures("time", List.of("7:30"), options), "has no dates for --date");
    assertRefused(
        () -> departures("time", List.of("2024-06-01 7:30", "2024-06-30 7:30"), options),
        "no trips on 2024-05-02",
        "from 2024-06-01 to 2024-06-30");
  }

  @Test
  void theDecimalMarkMayBeStated() throws IOException {
    var comma = options().tableFormat(TableFormat.DETECTED.withDecimalMark(','));

    assertRefused(() -> departures("depart", List.of("\"1,234\""), options()), "--decimal-mark");
    assertThat(departures("depart", List.of("\"1,234\"", "1.234"), comma))
        .containsExactly(1.234, 1234.0);
  }

  private static List<String> rows(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).toList();
  }

  private List<Double> departures(String header, List<String> cells, ReadOptions.Builder options)
      throws IOException {
    String table =
        cells.stream()
            .map(cell -> "1,2," + cell)
            .collect(joining("\n", "o,d," + header + "\n", ""));
    return DemandFiles.read(List.of(file("t.csv", table)), STAR, options.build()).trips().stream()
        .map(Trip::departureSeconds)
        .toList();
  }
}
