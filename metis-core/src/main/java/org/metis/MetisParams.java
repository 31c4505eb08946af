package org.metis;

import static org.metis.assign.OneTripAtATime.MAX_DETOUR;

import java.util.List;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;

/** METIS's parameters. Immutable; the builder refuses a value out of range as soon as it is set. */
public final class MetisParams {
  static final Parameter<Double> PENALTY =
      Parameter.number("penalty", 0.01, 0, Double.POSITIVE_INFINITY)
          .withAlias("p")
          .withDescription("how much dearer each vehicle ahead makes an edge");
  static final Parameter<Double> SLOWDOWN =
      Parameter.number("slowdown", 2.25, 1, Double.POSITIVE_INFINITY)
          .withAlias("s")
          .withDescription("how many times its free-flow time a vehicle is expected to take");
  private static final Parameter<Integer> ALTERNATIVES =
      Parameter.integer("alternatives", 3, 1, 64)
          .withAlias("k")
          .withDescription("how many routes to choose among");
  private static final Parameter<Double> EPSILON =
      Parameter.fraction("epsilon", 0.3)
          .withDescription("how much dearer than the cheapest an alternative may be");
  private static final Parameter<Double> TILE_METRES =
      Parameter.number("tileMetres", 1000, 1, Double.POSITIVE_INFINITY)
          .withDescription("the side of the square areas that K_road counts");
  private static final Parameter<Double> MAJOR_SHARE =
      Parameter.fraction("majorShare", 0.8)
          .withDescription("the share of an edge's trips that its major areas exceed");

  static final List<Parameter<?>> DECLARED =
      List.of(PENALTY, SLOWDOWN, ALTERNATIVES, EPSILON, TILE_METRES, MAJOR_SHARE, MAX_DETOUR);

  private final double penalty;
  private final double slowdown;
  private final int alternatives;
  private final double epsilon;
  private final double tileMetres;
  private final double majorShare;
  private final double maxDetour;

  private MetisParams(Builder builder) {
    penalty = builder.penalty;
    slowdown = builder.slowdown;
    alternatives = builder.alternatives;
    epsilon = builder.epsilon;
    tileMetres = builder.tileMetres;
    majorShare = builder.majorShare;
    maxDetour = builder.maxDetour;
  }

  /** Returns the defaults, which are the paper's best setting for Milan. */
  public static MetisParams defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the parameters that were set by name, for strategies that vary METIS. */
  public static MetisParams of(ParameterValues values) {
    return builder()
        .penalty(values.get(PENALTY))
        .slowdown(values.get(SLOWDOWN))
        .alternatives(values.get(ALTERNATIVES))
        .epsilon(values.get(EPSILON))
        .tileMetres(values.get(TILE_METRES))
        .majorShare(values.get(MAJOR_SHARE))
        .maxDetour(values.get(MAX_DETOUR))
        .build();
  }

  /** Returns the paper's {@code p}; see {@link Builder#penalty}. */
  public double penalty() {
    return penalty;
  }

  /** Returns the paper's {@code s}; see {@link Builder#slowdown}. */
  public double slowdown() {
    return slowdown;
  }

  /** Returns the paper's {@code k}; see {@link Builder#alternatives}. */
  public int alternatives() {
    return alternatives;
  }

  /** Returns KMD's cost margin; see {@link Builder#epsilon}. */
  public double epsilon() {
    return epsilon;
  }

  /** Returns the side of K_road's areas. */
  public double tileMetres() {
    return tileMetres;
  }

  /** Returns K_road's threshold; see {@link Builder#majorShare}. */
  public double majorShare() {
    return majorShare;
  }

  /** Returns the cap on detours, infinite if there is none; see {@link Builder#maxDetour}. */
  public double maxDetour() {
    return maxDetour;
  }

  @Override
  public String toString() {
    return "MetisParams[p=%s, s=%s, k=%s, epsilon=%s, tileMetres=%s, majorShare=%s, maxDetour=%s]"
        .formatted(penalty, slowdown, alternatives, epsilon, tileMetres, majorShare, maxDetour);
  }

  /** Collects parameters. Not thread-safe. */
  public static final class Builder {
    private double penalty = PENALTY.defaultValue();
    private double slowdown = SLOWDOWN.defaultValue();
    private int alternatives = ALTERNATIVES.defaultValue();
    private double epsilon = EPSILON.defaultValue();
    private double tileMetres = TILE_METRES.defaultValue();
    private double majorShare = MAJOR_SHARE.defaultValue();
    private double maxDetour = MAX_DETOUR.defaultValue();

    private Builder() {}

    /** Sets how much dearer each vehicle ahead makes an edge: at least 0, by default 0.01. */
    public Builder penalty(double p) {
      penalty = PENALTY.check(p);
      return this;
    }

    /** Sets how many times its free-flow time a vehicle takes: at least 1, by default 2.25. */
    public Builder slowdown(double s) {
      slowdown = SLOWDOWN.check(s);
      return this;
    }

    /** Sets how many routes a trip chooses among: 1 to 64, by default 3. */
    public Builder alternatives(int k) {
      alternatives = ALTERNATIVES.check(k);
      return this;
    }

    /**
     * Sets how much dearer than the cheapest an alternative may be: 0 to below 1, by default 0.3.
     */
    public Builder epsilon(double margin) {
      epsilon = EPSILON.check(margin);
      return this;
    }

    /** Sets the side of the square areas that K_road counts: at least 1, by default 1,000. */
    public Builder tileMetres(double side) {
      tileMetres = TILE_METRES.check(side);
      return this;
    }

    /** Sets the share of an edge's trips that its major areas exceed: below 1, by default 0.8. */
    public Builder majorShare(double share) {
      majorShare = MAJOR_SHARE.check(share);
      return this;
    }

    /**
     * Caps each route's free-flow time at this multiple, at least 1, of the trip's fastest. A trip
     * with no alternative under the cap takes its fastest route. By default there is no cap.
     */
    public Builder maxDetour(double multiple) {
      maxDetour = MAX_DETOUR.check(multiple);
      return this;
    }

    /** Returns the parameters. */
    public MetisParams build() {
      return new MetisParams(this);
    }
  }
}
