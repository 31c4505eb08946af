package org.metis.traffic.engine;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.metis.graph.RoadGraph;

/** The account of each edge's traffic by interval, and of the vehicles that got stuck. */
public final class Ledger {
  private final int intervalSeconds;
  private final Int2ObjectOpenHashMap<Page> pages = new Int2ObjectOpenHashMap<>();
  private int teleports;
  private int firstStuckEdge = RoadGraph.ABSENT;
  private double firstStuckSeconds;

  /** The traffic on one edge in one interval. */
  public static final class Tally {
    final double beginSeconds;
    int entered;
    double vehicleSeconds;
    double waitingSeconds;
    double co2Milligrams;

    private Tally(double beginSeconds) {
      this.beginSeconds = beginSeconds;
    }

    /** Returns when the interval begins. */
    public double beginSeconds() {
      return beginSeconds;
    }

    /** Returns how many vehicles came onto the edge. */
    public int entered() {
      return entered;
    }

    /** Returns the time that all vehicles together spent there. */
    public double vehicleSeconds() {
      return vehicleSeconds;
    }

    /** Returns the part of that time for which they stood. */
    public double waitingSeconds() {
      return waitingSeconds;
    }

    /** Returns what they emitted. */
    public double co2Milligrams() {
      return co2Milligrams;
    }
  }

  /** One edge's tallies in order of time. */
  final class Page {
    private final List<Tally> tallies = new ArrayList<>(2);
    private Tally latest = new Tally(Double.NEGATIVE_INFINITY);

    Tally at(double seconds) {
      if (seconds < latest.beginSeconds || seconds >= latest.beginSeconds + intervalSeconds) {
        latest = find(Math.floor(seconds / intervalSeconds) * intervalSeconds);
      }
      return latest;
    }

    /** Books one vehicle's stay, which may span intervals, with its CO2 spread evenly. */
    void book(double fromSeconds, double untilSeconds, double co2Milligrams, boolean waiting) {
      for (double from = fromSeconds; from < untilSeconds; ) {
        Tally tally = at(from);
        double until = Math.min(untilSeconds, tally.beginSeconds + intervalSeconds);
        tally.vehicleSeconds += until - from;
        tally.waitingSeconds += waiting ? until - from : 0;
        tally.co2Milligrams += co2Milligrams * (until - from) / (untilSeconds - fromSeconds);
        from = until;
      }
    }

    private Tally find(double beginSeconds) {
      int index = tallies.size();
      while (index > 0 && tallies.get(index - 1).beginSeconds >= beginSeconds) {
        index--;
      }
      if (index == tallies.size() || tallies.get(index).beginSeconds != beginSeconds) {
        tallies.add(index, new Tally(beginSeconds));
      }
      return tallies.get(index);
    }
  }

  /** Makes an empty ledger with intervals of this length. */
  public Ledger(int intervalSeconds) {
    this.intervalSeconds = intervalSeconds;
  }

  /** Returns the intervals in which an edge had traffic. */
  public List<Tally> tallies(int edge) {
    Page page = pages.get(edge);
    return page == null ? List.of() : page.tallies;
  }

  /** Returns how often a stuck vehicle was moved on. */
  public int teleports() {
    return teleports;
  }

  /** Returns the edge at whose end the first such vehicle stood. */
  public int firstStuckEdge() {
    return firstStuckEdge;
  }

  /** Returns when that vehicle came to a halt. */
  public double firstStuckSeconds() {
    return firstStuckSeconds;
  }

  boolean endsInterval(long second) {
    return (second + 1) % intervalSeconds == 0;
  }

  Page open(int edge) {
    var page = new Page();
    pages.put(edge, page);
    return page;
  }

  void bookTeleport(int edge, double nowSeconds) {
    if (teleports++ == 0) {
      firstStuckEdge = edge;
      firstStuckSeconds = nowSeconds - Engine.STUCK_SECONDS;
    }
  }
}
