package org.metis.routing.internal;

import static org.metis.routing.internal.ArcRows.HEAD_BITS;
import static org.metis.routing.internal.ArcRows.HEAD_MASK;
import static org.metis.routing.internal.Shortcuts.ROW_ARCS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A* over {@link Shortcuts}, on costs rounded down to integers, which lets it try an arc without a
 * branch. It answers only with a path that leads all others by more than the rounding. Any exact
 * search finds that same path, so ties are left to {@link Search} alone. Belongs to one thread.
 */
public final class RoundedSearch {
  /** The lead of a search that found no path within its range of costs and its room. */
  public static final double GAVE_UP = Double.NEGATIVE_INFINITY;

  private static final long UNREACHED = 1L << 60;

  /**
   * Buckets are 4 s wide, and the search gives up at the last, short of a label's greatest cost.
   */
  private static final int BUCKET_BITS = 22;

  private static final int LAST_BUCKET = (int) (ArcRows.MOST_UNITS >> BUCKET_BITS) - 1;

  /** The search goes past the best path by this part of its cost, to be able to prove a lead. */
  private static final int OVERSHOOT_DIVISOR = 256;

  private final Shortcuts shortcuts;
  private final ArcRows arcs;
  private final long[] distance;

  /** The opposite search, whose distances up to its radius guide this one. */
  private final @Nullable RoundedSearch guide;

  /** Each bucket is a linked stack of entries. Entry 0 is unused, and ends the stacks. */
  private final int[] top = new int[LAST_BUCKET + 1];

  private final int[] below;
  private final int[] vertexOf;
  private final int mostEntries;
  private int entries = 1;

  /** The bitwise or of the buckets in use, which none of them exceeds. */
  private int bucketsUsed;

  /** Every path that costs less than this has been tried. */
  private long radius;

  /** The least by which the choices traced so far beat their rivals. */
  private long leadUnits;

  private final IntArrayList traced = new IntArrayList();
  private int sourceLabel;

  private RoundedSearch(Shortcuts shortcuts, ArcRows arcs, @Nullable RoundedSearch guide) {
    this.shortcuts = shortcuts;
    this.arcs = arcs;
    this.guide = guide;
    distance = new long[shortcuts.number.length];
    mostEntries = 2 * distance.length + 1024;
    below = new int[mostEntries + arcs.layout.mostArcs + ROW_ARCS];
    vertexOf = new int[below.length];
    Arrays.fill(distance, UNREACHED);
  }

  /** Returns an unguided search against the direction of the arcs, which cost nothing so far. */
  public static RoundedSearch backward(Shortcuts shortcuts) {
    var arcs = new ArcRows(shortcuts, shortcuts.backward);
    return new RoundedSearch(shortcuts, arcs, null);
  }

  /**
   * Returns a search along the arcs. Each of its runs is guided by the last run of this backward
   * search, and must have the same ends and no lower costs.
   */
  public RoundedSearch forward() {
    var along = new ArcRows(shortcuts, shortcuts.forward);
    return new RoundedSearch(shortcuts, along, this);
  }

  /** Sets the cost of a label. */
  public void setCost(int label, double seconds) {
    arcs.setCost(label, ArcRows.units(seconds));
  }

  /** Readies the search for runs to the vertices of these goals. */
  public void aimAt(Terminals goals) {
    arcs.openWaysDown(goals);
  }

  /**
   * Fills an empty list with the labels of the cheapest path, in the order of driving.
   *
   * @return the least by which every other path is dearer. If that is not above 0, the search could
   *     not tell which is cheapest, and the labels mean nothing
   */
  public double run(Terminals sources, Terminals goals, IntArrayList labels) {
    if (!reach(sources, goals)) {
      return GAVE_UP;
    }
    int goalLabel = traceBack(sources, goals);
    if (guide != null) {
      IntArrays.reverse(traced.elements(), 0, traced.size());
    }
    labels.add(guide == null ? goalLabel : sourceLabel);
    for (int i = 0; i < traced.size(); i++) {
      shortcuts.unpack(traced.getInt(i), labels);
    }
    labels.add(guide == null ? sourceLabel : goalLabel);
    // Rounding took less than a unit off each of this path's labels, and added to no other path.
    return (double) (leadUnits - labels.size() - 1) / ArcRows.UNITS_PER_SECOND;
  }

  /** Searches until a little past the nearest goal, and tells whether it got that far. */
  private boolean reach(Terminals sources, Terminals goals) {
    clear();
    for (int source = 0; source < sources.size() && entries < mostEntries; source++) {
      long slot = ArcRows.units(sources.cost(source)) << HEAD_BITS | vertex(sources, source);
      entries = offer(slot, 0, distance, vertexOf, entries);
    }
    queue(1, 0);
    long enough = UNREACHED;
    for (int bucket = 0; radius < enough; radius = (long) ++bucket << BUCKET_BITS) {
      if (bucket == LAST_BUCKET) {
        return false;
      }
      if (top[bucket] != 0) {
        if (!empty(bucket)) {
          return false;
        }
        long best = costTo(goals, nearest(goals));
        enough = best + best / OVERSHOOT_DIVISOR + 1;
      }
    }
    return true;
  }

  private void clear() {
    for (int entry = 1; entry < entries; entry++) {
      distance[vertexOf[entry]] = UNREACHED;
    }
    Arrays.fill(top, 0, bucketsUsed + 1, 0);
    bucketsUsed = 0;
    entries = 1;
    radius = 0;
  }

  /** Tells whether there was room for all the entries that this took. */
  private boolean empty(int bucket) {
    while (top[bucket] != 0 && entries < mostEntries) {
      int first = entries;
      int entry = top[bucket];
      top[bucket] = 0;
      expand(entry);
      queue(first, bucket);
    }
    return entries < mostEntries;
  }

  /** Tries the arcs of a stack of entries, and makes an entry for each head that got nearer. */
  private void expand(int firstEntry) {
    long[] slots = arcs.slots;
    long[] distances = distance;
    int[] vertices = vertexOf;
    int next = entries;
    for (int entry = firstEntry; entry != 0 && next < mostEntries; entry = below[entry]) {
      int vertex = vertices[entry];
      long soFar = distances[vertex];
      int row = ROW_ARCS * vertex;
      next = offer(slots[row], soFar, distances, vertices, next);
      next = offer(slots[row + 1], soFar, distances, vertices, next);
      next = offer(slots[row + 2], soFar, distances, vertices, next);
      next = offer(slots[row + 3], soFar, distances, vertices, next);
      for (int slot = arcs.firstExtra[vertex]; slot != 0; slot = arcs.nextExtra[slot]) {
        next = offer(slots[slot], soFar, distances, vertices, next);
      }
    }
    entries = next;
  }

  /** Always writes the free entry, but moves past it only if the arc brings its head nearer. */
  private static int offer(long slot, long soFar, long[] distance, int[] vertexOf, int freeEntry) {
    int head = (int) slot & HEAD_MASK;
    long known = distance[head];
    long change = soFar + (slot >> HEAD_BITS) - known;
    long allOnesIfNearer = change >> 63;
    distance[head] = known + (change & allOnesIfNearer);
    vertexOf[freeEntry] = head;
    return freeEntry - (int) allOnesIfNearer;
  }

  private void queue(int firstEntry, int leastBucket) {
    long[] toGoal = guide == null ? distance : guide.distance;
    long guideRadius = guide == null ? 0 : guide.radius;
    int used = bucketsUsed;
    for (int entry = firstEntry; entry != entries; entry++) {
      int vertex = vertexOf[entry];
      long beyond = toGoal[vertex] - guideRadius;
      long key = distance[vertex] + guideRadius + (beyond & beyond >> 63);
      int bucket = Math.max(leastBucket, Math.min(LAST_BUCKET, (int) (key >> BUCKET_BITS)));
      below[entry] = top[bucket];
      top[bucket] = entry;
      used |= bucket;
    }
    bucketsUsed = used;
  }

  /**
   * Traces the best path, and returns its goal's label. Any other path either costs the radius or
   * more, or last joins this one by a rival arc, and is dearer by at least what that arc loses.
   */
  private int traceBack(Terminals sources, Terminals goals) {
    int best = nearest(goals);
    leadUnits = radius - costTo(goals, best);
    for (int goal = 0; goal < goals.size(); goal++) {
      if (goal != best) {
        leadUnits = Math.min(leadUnits, costTo(goals, goal) - costTo(goals, best));
      }
    }
    traced.clear();
    for (int vertex = vertex(goals, best); vertex != Search.NONE && leadUnits > 0; ) {
      vertex = stepBack(vertex, sources);
    }
    return goals.label(best);
  }

  /** Notes the arc or source by which a vertex is best reached, and returns the vertex before. */
  private int stepBack(int vertex, Terminals sources) {
    RowLayout layout = arcs.layout;
    int before = Search.NONE;
    int ways = 0;
    for (int i = layout.arcsByHead.first(vertex); i != layout.arcsByHead.first(vertex + 1); i++) {
      int arc = layout.arcsByHead.member(i);
      long cost = distance[layout.tail[arc]] + (arcs.slots[layout.slotOfArc[arc]] >> HEAD_BITS);
      if (isBestWay(cost, vertex)) {
        ways++;
        traced.add(arc);
        before = layout.tail[arc];
      }
    }
    for (int source = 0; source < sources.size(); source++) {
      if (vertex(sources, source) == vertex
          && isBestWay(ArcRows.units(sources.cost(source)), vertex)) {
        ways++;
        sourceLabel = sources.label(source);
      }
    }
    leadUnits = ways == 1 ? leadUnits : 0;
    return before;
  }

  /** If it is not, the way is a rival, and its loss limits the lead. */
  private boolean isBestWay(long cost, int vertex) {
    long loss = cost - distance[vertex];
    if (loss != 0 && loss < leadUnits) {
      leadUnits = loss;
    }
    return loss == 0;
  }

  private int nearest(Terminals goals) {
    int best = 0;
    for (int goal = 1; goal < goals.size(); goal++) {
      best = costTo(goals, goal) < costTo(goals, best) ? goal : best;
    }
    return best;
  }

  private long costTo(Terminals goals, int goal) {
    return distance[vertex(goals, goal)] + ArcRows.units(goals.cost(goal));
  }

  private int vertex(Terminals terminals, int terminal) {
    return shortcuts.number[terminals.vertex(terminal)];
  }
}
