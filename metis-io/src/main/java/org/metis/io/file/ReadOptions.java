package org.metis.io.file;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** How files are read. Each format heeds the options that concern it. Immutable. */
public final class ReadOptions {
  private final List<Path> additionalFiles;
  private final List<Path> weightFiles;
  private final String weightAttribute;
  private final boolean preferZones;
  private final Map<String, String> vehicleDefaults;
  private final long seed;
  private final double beginSeconds;
  private final double endSeconds;
  private final boolean reroute;
  private final double periodSeconds;
  private final double timeUnitSeconds;
  private final double snapMetres;
  private final boolean detail;
  private final Consumer<String> notes;
  private final Map<Limit, Long> limits;

  private ReadOptions(Builder builder) {
    additionalFiles = builder.additionalFiles;
    weightFiles = builder.weightFiles;
    weightAttribute = builder.weightAttribute;
    preferZones = builder.preferZones;
    vehicleDefaults = builder.vehicleDefaults;
    seed = builder.seed;
    beginSeconds = builder.beginSeconds;
    endSeconds = builder.endSeconds;
    reroute = builder.reroute;
    periodSeconds = builder.periodSeconds;
    timeUnitSeconds = builder.timeUnitSeconds;
    snapMetres = builder.snapMetres;
    detail = builder.detail;
    notes = builder.notes;
    limits = Map.copyOf(builder.limits);
  }

  /** Returns the defaults. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns what {@link Builder#additionalFiles} set. */
  public List<Path> additionalFiles() {
    return additionalFiles;
  }

  /** Returns what {@link Builder#weightFiles} set. */
  public List<Path> weightFiles() {
    return weightFiles;
  }

  /** Returns what {@link Builder#weightAttribute} set. */
  public String weightAttribute() {
    return weightAttribute;
  }

  /** Returns what {@link Builder#preferZones} set. */
  public boolean preferZones() {
    return preferZones;
  }

  /** Returns what {@link Builder#vehicleDefaults} set. */
  public Map<String, String> vehicleDefaults() {
    return vehicleDefaults;
  }

  /** Returns what {@link Builder#seed} set. */
  public long seed() {
    return seed;
  }

  /** Returns what {@link Builder#beginSeconds} set. */
  public double beginSeconds() {
    return beginSeconds;
  }

  /** Returns what {@link Builder#endSeconds} set. */
  public double endSeconds() {
    return endSeconds;
  }

  /** Returns what {@link Builder#reroute} set. */
  public boolean reroute() {
    return reroute;
  }

  /** Returns what {@link Builder#periodSeconds} set. */
  public double periodSeconds() {
    return periodSeconds;
  }

  /** Returns what {@link Builder#timeUnitSeconds} set. */
  public double timeUnitSeconds() {
    return timeUnitSeconds;
  }

  /** Returns what {@link Builder#snapMetres} set. */
  public double snapMetres() {
    return snapMetres;
  }

  /** Returns what {@link Builder#detail} set. */
  public boolean detail() {
    return detail;
  }

  /** Returns what {@link Builder#notes} set. */
  public Consumer<String> notes() {
    return notes;
  }

  /** Returns the value of a limit. */
  public long limit(Limit limit) {
    return limits.getOrDefault(limit, limit.standard);
  }

  /** Collects options, and refuses a value out of range as soon as it is set. Not thread-safe. */
  public static final class Builder {
    private List<Path> additionalFiles = List.of();
    private List<Path> weightFiles = List.of();
    private String weightAttribute = "traveltime";
    private boolean preferZones;
    private Map<String, String> vehicleDefaults = Map.of();
    private long seed;
    private double beginSeconds;
    private double endSeconds = Double.POSITIVE_INFINITY;
    private boolean reroute;
    private double periodSeconds = 3600;
    private double timeUnitSeconds = 60;
    private double snapMetres = 500;
    private boolean detail = true;
    private Consumer<String> notes = note -> {};
    private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);

    private Builder() {}

    /** Sets SUMO's additional files, with types, stops, zones and signal programs. */
    public Builder additionalFiles(List<Path> value) {
      additionalFiles = List.copyOf(value);
      return this;
    }

    /**
     * Sets SUMO's edge data files, whose times replace the free-flow times of a SUMO network. An
     * edge takes its mean over the intervals between the begin and the end.
     */
    public Builder weightFiles(List<Path> value) {
      weightFiles = List.copyOf(value);
      return this;
    }

    /** Sets the attribute that holds an edge's time there. By default {@code traveltime}. */
    public Builder weightAttribute(String value) {
      weightAttribute = requireNonNull(value, "weightAttribute");
      return this;
    }

    /** Sets whether a trip that names both zones and edges goes by its zones. By default not. */
    public Builder preferZones(boolean value) {
      preferZones = value;
      return this;
    }

    /** Sets attributes, such as {@code departLane}, for the SUMO vehicles that lack them. */
    public Builder vehicleDefaults(Map<String, String> value) {
      vehicleDefaults = Collections.unmodifiableMap(new TreeMap<>(value));
      return this;
    }

    /** Sets the seed for all that a reader draws, such as random flows and edges in zones. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /**
     * Sets the earliest departure to keep, and the default start of flows and matrices. By default
     * 0.
     */
    public Builder beginSeconds(double value) {
      checkArgument(
          value >= 0 && Double.isFinite(value),
          "beginSeconds must be at least 0, but was %s",
          value);
      beginSeconds = value;
      return this;
    }

    /**
     * Sets the time before which trips must depart to be kept, and the default end of flows. By
     * default there is none.
     */
    public Builder endSeconds(double value) {
      checkArgument(value > 0, "endSeconds must be above 0, but was %s", value);
      endSeconds = value;
      return this;
    }

    /**
     * Sets whether vehicles that come with a route are routed anew, public transport aside. By
     * default they keep it.
     */
    public Builder reroute(boolean value) {
      reroute = value;
      return this;
    }

    /**
     * Sets the period over which the trips of a matrix without times depart. By default an hour.
     */
    public Builder periodSeconds(double value) {
      checkArgument(
          value > 0 && Double.isFinite(value), "periodSeconds must be above 0, but was %s", value);
      periodSeconds = value;
      return this;
    }

    /** Sets the unit of times in a TNTP network. By default a minute. */
    public Builder timeUnitSeconds(double value) {
      checkArgument(
          value > 0 && Double.isFinite(value),
          "timeUnitSeconds must be above 0, but was %s",
          value);
      timeUnitSeconds = value;
      return this;
    }

    /** Sets how far a point may lie from the road that it is moved to. By default 500. */
    public Builder snapMetres(double value) {
      checkArgument(value >= 0, "snapMetres must be at least 0, but was %s", value);
      snapMetres = value;
      return this;
    }

    /**
     * Sets whether to read shapes and junction detail. Points as ends, maps and {@code forecast}
     * need them; the paper's strategies do not, and SUMO networks load faster without. By default
     * they are read.
     */
    public Builder detail(boolean value) {
      detail = value;
      return this;
    }

    /**
     * Sets who is told, a sentence at a time, what a reader assumed, moved or skipped. By default
     * nobody.
     */
    public Builder notes(Consumer<String> value) {
      notes = requireNonNull(value, "notes");
      return this;
    }

    /** Raises or lowers a limit. */
    public Builder limit(Limit limit, long value) {
      checkArgument(value > 0, "limit %s must be above 0, but was %s", limit, value);
      limits.put(limit, value);
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      checkArgument(
          beginSeconds < endSeconds,
          "the end, %s, must come after the begin, %s",
          endSeconds,
          beginSeconds);
      return new ReadOptions(this);
    }
  }
}
