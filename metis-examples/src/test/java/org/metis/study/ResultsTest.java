package org.metis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
  @Test
  void theDeviationIsThatOfASample() {
    ResultRow row = row(Variant.of("pp"), 1, 2, 4, 6);

    assertThat(row.mean(Metric.CO2_TONNES)).isEqualTo(4);
    assertThat(row.deviation(Metric.CO2_TONNES)).isEqualTo(2);
  }

  @Test
  void theCorrelationTakesBestSettingsAndNoAblationOrReference() {
    var results =
        new Results(
            List.of(
                row(Variant.of("metis").with("p", "1"), 9, 50),
                row(Variant.of("metis").with("p", "0.1"), 1, 1),
                row(Variant.of("aon"), 2, 3),
                row(Variant.of("kmd"), 3, 2),
                row(Variant.of("metis-m1"), 7, 1),
                row(Variant.of("due"), 8, 1)));

    assertThat(results.correlation().orElseThrow()).isCloseTo(0.5, within(1e-12));
    assertThat(new Results(results.rows().subList(0, 3)).correlation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.05651, 0.0565", "1.3314, 1.331", "14.456, 14.46"})
  void aTownsCo2ShowsItsLeadingDigitsToo(double tonnes, String shown) {
    var results = new Results(List.of(row(Variant.of("aon"), 2, tonnes)));

    assertThat(ResultTables.lines(results).get(1).split(" +"))
        .containsExactly("aon", shown, "2.00");
  }

  @Test
  void theFindingsNameTheRunnerUpAndWarnOfVehiclesThatNeverArrived() {
    var findings =
        new Findings(
            new Results(
                List.of(
                    estimated("aon", 4, 1200), estimated("kmd", 2.01, 0), estimated("pp", 2, 0))));

    assertThat(findings.claims().get(0))
        .hasToString(
            "pp emits the least CO2 by the estimate: 2.000 t, 50.0% less than if all take their"
                + " fastest route. Next is kmd, with 2.010 t.");
    assertThat(findings.caveats("1.1.0"))
        .satisfiesExactly(
            first -> assertThat(first).endsWith(Findings.ESTIMATE_ERROR),
            second ->
                assertThat(second).startsWith("Up to 1,200 vehicles in a run were still stuck"));
  }

  private static ResultRow estimated(String strategy, double tonnes, double unfinished) {
    Map<Metric, Double> values =
        Map.of(
            Metric.ESTIMATED_CO2_TONNES, tonnes,
            Metric.ESTIMATED_MEAN_SECONDS, 100.0,
            Metric.ESTIMATED_UNFINISHED, unfinished);
    var run =
        new RunResult(new Versions("1.1.0", ""), values, ImmutableIntArray.of(), List.of(), "");
    return new ResultRow(Variant.of(strategy), Stage.ONLY, List.of(run));
  }

  private static ResultRow row(Variant variant, double timeRedundancy, double... tonnes) {
    return new ResultRow(
        variant,
        Stage.ONLY,
        Arrays.stream(tonnes)
            .mapToObj(co2 -> Map.of(Metric.CO2_TONNES, co2, Metric.TIME_REDUNDANCY, timeRedundancy))
            .map(
                values ->
                    new RunResult(
                        new Versions("1.1.0", ""), values, ImmutableIntArray.of(), List.of(), ""))
            .toList());
  }
}
