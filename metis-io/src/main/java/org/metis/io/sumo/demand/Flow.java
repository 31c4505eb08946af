package org.metis.io.sumo.demand;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.SumoTime;
import org.metis.io.sumo.Values;

/** The departures of a {@code flow}. Like SUMO it counts in milliseconds, so that ends agree. */
final class Flow {
  private static final List<String> RATES =
      List.of("period", "vehsPerHour", "perHour", "probability");
  private static final double DAY_MILLIS = 86_400_000;
  private static final double LATEST_MILLIS = 1e15;

  private enum Spacing {
    EVEN,
    SCATTERED,
    POISSON,
    DRAW_EACH_SECOND
  }

  /** Is told of each vehicle. */
  @FunctionalInterface
  interface Listener {
    void departs(long index, double seconds, double afterBeginSeconds) throws InputException;
  }

  private final XmlElement element;
  private final double beginMillis;
  private final double number;
  private double endMillis;
  private double meanGapMillis;
  private Spacing spacing = Spacing.EVEN;

  Flow(XmlElement element, ReadOptions options) throws InputException {
    this.element = element;
    beginMillis =
        millis(
            element.has("begin")
                ? Departures.seconds(element, "begin", options)
                : options.beginSeconds());
    number = Math.floor(element.amount("number", Double.POSITIVE_INFINITY));
    endMillis = millis(Values.seconds(element, "end", options.endSeconds()));
    if (element.has("end") && endMillis < beginMillis) {
      throw element.invalid("end", "no earlier than its begin");
    }
    List<String> rates = RATES.stream().filter(element::has).toList();
    if (rates.size() > 1 || (rates.isEmpty() && !element.has("number"))) {
      throw element.error("needs number, or just one of period, vehsPerHour and probability");
    }
    if (Double.isInfinite(endMillis) && !endsByNumber(element)) {
      endMillis = beginMillis + DAY_MILLIS;
    }
    if (rates.isEmpty()) {
      meanGapMillis = Math.max(0, Math.floor((endMillis - beginMillis) / Math.max(1, number)));
      endMillis = LATEST_MILLIS;
    } else {
      readRate(rates.get(0));
    }
    endMillis = Math.min(Math.min(endMillis, LATEST_MILLIS), millis(options.endSeconds()));
    if (spacing == Spacing.EVEN && options.duarouter().isOn("randomize-flows")) {
      spacing = Spacing.SCATTERED;
    }
  }

  /** Returns the attributes that say when a flow's vehicles depart, with the options' filled in. */
  static List<String> timing(XmlElement flow, ReadOptions options) {
    XmlElement timed = flow;
    if (!flow.has("begin")) {
      timed = timed.with("begin", SumoTime.format(options.beginSeconds()));
    }
    if (!flow.has("end") && !endsByNumber(flow) && Double.isFinite(options.endSeconds())) {
      timed = timed.with("end", SumoTime.format(options.endSeconds()));
    }
    return timed.attributesExcept(
        name -> !RATES.contains(name) && !name.matches("begin|end|number"));
  }

  double beginSeconds() {
    return beginMillis / 1000;
  }

  /** Tells whether a flow has a rate and a number, and so needs no end. */
  static boolean endsByNumber(XmlElement flow) {
    return flow.has("number") && RATES.stream().anyMatch(flow::has);
  }

  /** Returns how many vehicles depart before the end: exactly, or on average if chance decides. */
  double expectedCount() {
    if (endMillis <= beginMillis || Double.isInfinite(meanGapMillis)) {
      return 0;
    }
    return Math.min(number, Math.ceil((endMillis - beginMillis) / meanGapMillis));
  }

  /** Tells of every vehicle before the end, in order. */
  void forEach(RandomGenerator random, Listener listener) throws InputException {
    if (expectedCount() == 0) {
      return;
    }
    if (spacing == Spacing.SCATTERED) {
      scatter(random, listener);
      return;
    }
    double millis =
        switch (spacing) {
          case EVEN, SCATTERED -> beginMillis;
          case POISSON -> beginMillis + gapMillis(random);
          case DRAW_EACH_SECOND -> beginMillis + gapMillis(random) - 1000;
        };
    for (long index = 0; index < number && millis < endMillis; index++) {
      double rounded = Math.floor(millis);
      listener.departs(index, rounded / 1000, (rounded - beginMillis) / 1000);
      millis += gapMillis(random);
    }
  }

  /** Draws sorted times without holding them: the least of n uniform draws is 1 - u^(1/n). */
  private void scatter(RandomGenerator random, Listener listener) throws InputException {
    double count = expectedCount();
    double spanMillis = Math.min(endMillis - beginMillis, count * meanGapMillis);
    double shareLeft = 1;
    for (long index = 0; index < count; index++) {
      shareLeft *= StrictMath.pow(1 - random.nextDouble(), 1 / (count - (double) index));
      double afterBegin = Math.floor((1 - shareLeft) * spanMillis);
      listener.departs(index, (beginMillis + afterBegin) / 1000, afterBegin / 1000);
    }
  }

  private void readRate(String attribute) throws InputException {
    String text = element.required(attribute);
    if (attribute.equals("probability")) {
      if (element.amount(attribute) > 1) {
        throw element.invalid(attribute, "0 to 1");
      }
      spacing = Spacing.DRAW_EACH_SECOND;
      meanGapMillis = 1000 / Math.abs(element.amount(attribute));
    } else if (!attribute.equals("period")) {
      meanGapMillis = millis(3600 / Math.abs(element.amount(attribute)));
    } else if (text.startsWith("exp(") && text.endsWith(")")) {
      spacing = Spacing.POISSON;
      meanGapMillis = 1000 / Decimals.parse(text, "exp(".length(), text.length() - 1);
      if (!(meanGapMillis > 0)) {
        throw element.invalid(attribute, "a time, or vehicles a second as in exp(0.5)");
      }
    } else {
      meanGapMillis = millis(Values.seconds(element, attribute));
      if (meanGapMillis == 0 && !element.has("number")) {
        throw element.invalid(attribute, "at least a millisecond");
      }
    }
  }

  /** The wait for a draw to succeed is drawn at once, so that a rare flow costs no long loop. */
  private double gapMillis(RandomGenerator random) {
    if (spacing == Spacing.EVEN) {
      return meanGapMillis;
    }
    double log = StrictMath.log1p(-random.nextDouble());
    return spacing == Spacing.POISSON
        ? -log * meanGapMillis
        : 1000 * (1 + Math.floor(log / StrictMath.log1p(-1000 / meanGapMillis)));
  }

  private static double millis(double seconds) {
    return Math.floor(seconds * 1000 + 0.5);
  }
}
