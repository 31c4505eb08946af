package org.metis.io.file;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metis.graph.DrivingSide;

/** How files are read. Each format heeds the options that concern it. Immutable. */
public final class ReadOptions {
  /** A copy that nobody else holds. Its values are all immutable. */
  private final Builder values;

  private ReadOptions(Builder values) {
    this.values = values;
  }

  /** Returns the defaults. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns what {@link Builder#additionalFiles} set. */
  public List<Path> additionalFiles() {
    return values.additionalFiles;
  }

  /** Returns what {@link Builder#weightFiles} set. */
  public List<Path> weightFiles() {
    return values.weightFiles;
  }

  /** Returns what {@link Builder#weightAttribute} set. */
  public String weightAttribute() {
    return values.weightAttribute;
  }

  /** Returns what {@link Builder#preferZones} set. */
  public boolean preferZones() {
    return values.preferZones;
  }

  /** Returns what {@link Builder#vehicleDefaults} set. */
  public Map<String, String> vehicleDefaults() {
    return values.vehicleDefaults;
  }

  /** Returns what {@link Builder#seed} set. */
  public long seed() {
    return values.seed;
  }

  /** Returns what {@link Builder#beginSeconds} set. */
  public double beginSeconds() {
    return values.beginSeconds;
  }

  /** Returns what {@link Builder#endSeconds} set. */
  public double endSeconds() {
    return values.endSeconds;
  }

  /** Returns what {@link Builder#reroute} set. */
  public boolean reroute() {
    return values.reroute;
  }

  /** Returns what {@link Builder#periodSeconds} set. */
  public double periodSeconds() {
    return values.periodSeconds;
  }

  /** Returns what {@link Builder#timeUnitSeconds} set. */
  public double timeUnitSeconds() {
    return values.timeUnitSeconds;
  }

  /** Returns what {@link Builder#lengthUnit} set. */
  public Optional<LengthUnit> lengthUnit() {
    return Optional.ofNullable(values.lengthUnit);
  }

  /** Returns what {@link Builder#speedUnit} set. */
  public Optional<SpeedUnit> speedUnit() {
    return Optional.ofNullable(values.speedUnit);
  }

  /** Returns what {@link Builder#tableFormat} set. */
  public TableFormat tableFormat() {
    return values.tableFormat;
  }

  /** Returns what {@link Builder#date} set. */
  public Optional<LocalDate> date() {
    return Optional.ofNullable(values.date);
  }

  /** Returns what {@link Builder#zonesFile} set. */
  public Optional<Path> zonesFile() {
    return Optional.ofNullable(values.zonesFile);
  }

  /** Returns what {@link Builder#snapMetres} set. */
  public double snapMetres() {
    return values.snapMetres;
  }

  /** Returns what {@link Builder#changeFiles} set. */
  public List<Path> changeFiles() {
    return values.changeFiles;
  }

  /** Returns what {@link Builder#duarouter} set. */
  public DuarouterSettings duarouter() {
    return values.duarouter;
  }

  /** Returns what {@link Builder#drivingSide} set. */
  public Optional<DrivingSide> drivingSide() {
    return Optional.ofNullable(values.drivingSide);
  }

  /** Returns what {@link Builder#modes} set. */
  public Set<String> modes() {
    return values.modes;
  }

  /** Returns what {@link Builder#matrixName} set. */
  public String matrixName() {
    return values.matrixName;
  }

  /** Returns what {@link Builder#mappingName} set. */
  public String mappingName() {
    return values.mappingName;
  }

  /** Returns what {@link Builder#linkActivities} set. */
  public boolean linkActivities() {
    return values.linkActivities;
  }

  /** Returns what {@link Builder#detail} set. */
  public boolean detail() {
    return values.detail;
  }

  /** Returns what {@link Builder#threads} set. */
  public int threads() {
    return values.threads;
  }

  /** Returns what {@link Builder#notes} set. */
  public Consumer<String> notes() {
    return values.notes;
  }

  /** Returns the value of a limit. */
  public long limit(Limit limit) {
    return values.limits.getOrDefault(limit, limit.standard);
  }

  /** Collects options, and refuses a value out of range as soon as it is set. Not thread-safe. */
  public static final class Builder implements Cloneable {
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
    private @Nullable LengthUnit lengthUnit;
    private @Nullable SpeedUnit speedUnit;
    private TableFormat tableFormat = TableFormat.DETECTED;
    private @Nullable LocalDate date;
    private @Nullable Path zonesFile;
    private double snapMetres = 500;
    private List<Path> changeFiles = List.of();
    private DuarouterSettings duarouter = DuarouterSettings.NONE;
    private @Nullable DrivingSide drivingSide;
    private Set<String> modes = Set.of("car");
    private String matrixName = "";
    private String mappingName = "";
    private boolean linkActivities;
    private boolean detail = true;
    private int threads = 1;
    private Consumer<String> notes = note -> {};
    private Map<Limit, Long> limits = Map.of();

    private Builder() {}

    /** Sets SUMO's additional files, with types, stops, zones and signal programs. */
    public Builder additionalFiles(List<Path> value) {
      additionalFiles = List.copyOf(value);
      return this;
    }

    /**
     * Sets SUMO's edge data files, whose measured times count interval by interval, on any network.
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

    /** Sets the unit of lengths in a TNTP or GMNS network, whatever the network declares. */
    public Builder lengthUnit(LengthUnit value) {
      lengthUnit = requireNonNull(value, "lengthUnit");
      return this;
    }

    /** Sets the unit of speeds in a GMNS network, whatever the network declares. */
    public Builder speedUnit(SpeedUnit value) {
      speedUnit = requireNonNull(value, "speedUnit");
      return this;
    }

    /** Sets what is known of the tables of trips. By default all is detected. */
    public Builder tableFormat(TableFormat value) {
      tableFormat = requireNonNull(value, "tableFormat");
      return this;
    }

    /** Sets the one day whose rows are kept from tables with dates. By default all are kept. */
    public Builder date(LocalDate value) {
      date = requireNonNull(value, "date");
      return this;
    }

    /**
     * Sets the zones that tables and matrices name, in place of the network's own: GeoJSON polygons
     * or points, or a table of centroids.
     */
    public Builder zonesFile(Path value) {
      zonesFile = requireNonNull(value, "zonesFile");
      return this;
    }

    /** Sets how far a point may lie from the road that it is moved to. By default 500. */
    public Builder snapMetres(double value) {
      checkArgument(value >= 0, "snapMetres must be at least 0, but was %s", value);
      snapMetres = value;
      return this;
    }

    /**
     * Sets tables of changes, such as closed edges, that are made to the network. By default none.
     */
    public Builder changeFiles(List<Path> value) {
      changeFiles = List.copyOf(value);
      return this;
    }

    /** Sets duarouter's options, such as {@code repair}, for SUMO's files. By default none. */
    public Builder duarouter(DuarouterSettings value) {
      duarouter = requireNonNull(value, "duarouter");
      return this;
    }

    /** Sets the side to which traffic keeps. By default the network's file or place decides. */
    public Builder drivingSide(DrivingSide value) {
      drivingSide = requireNonNull(value, "drivingSide");
      return this;
    }

    /** Sets the modes of the MATSim legs that become trips. By default {@code car}. */
    public Builder modes(Set<String> value) {
      modes = Collections.unmodifiableSet(new TreeSet<>(value));
      return this;
    }

    /** Sets the table to read from an OMX file. By default it must have just one. */
    public Builder matrixName(String value) {
      matrixName = requireNonNull(value, "matrixName");
      return this;
    }

    /** Sets the mapping that names an OMX file's zones. By default it may have just one. */
    public Builder mappingName(String value) {
      mappingName = requireNonNull(value, "mappingName");
      return this;
    }

    /**
     * Sets whether MATSim activities that have only coordinates get the link of their route when
     * plans are written. By default not.
     */
    public Builder linkActivities(boolean value) {
      linkActivities = value;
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
     * Sets the most threads to use, the caller's included. The default is 1. With more, XML is
     * unpacked and parsed on a second one. What is read, and what is refused, stay the same.
     */
    public Builder threads(int count) {
      checkArgument(count >= 1, "threads must be at least 1, but was %s", count);
      threads = count;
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
      Map<Limit, Long> changed = new HashMap<>(limits);
      changed.put(limit, value);
      limits = Map.copyOf(changed);
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      checkArgument(
          beginSeconds < endSeconds,
          "the end, %s, must come after the begin, %s",
          endSeconds,
          beginSeconds);
      return new ReadOptions(copy());
    }

    private Builder copy() {
      try {
        return (Builder) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
