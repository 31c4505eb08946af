package org.metis.baselines.equilibrium;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two paths of one pair, called left and right, with the edges in which they differ. Couples are
 * equal if they face the same choice, whichever pair they belong to.
 */
final class Couple {
  final Path left;
  final Path right;

  /** The edges that only the left path has, and then those that only the right one has. */
  final int[] edges;

  final int leftCount;

  /** How much more the left side costs than the right, whatever the traffic. */
  final double biasSeconds;

  private final int hash;

  private Couple(Path left, Path right, int[] edges, int leftCount) {
    this.left = left;
    this.right = right;
    this.edges = edges;
    this.leftCount = leftCount;
    biasSeconds = left.ownSeconds - right.ownSeconds;
    hash = Arrays.hashCode(edges) + Double.hashCode(biasSeconds);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Couple that
        && leftCount == that.leftCount
        && Double.compare(biasSeconds, that.biasSeconds) == 0
        && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Makes couples. It holds scratch space, and belongs to one thread. */
  static final class Maker {
    /** How many more times the left path has an edge than the right. All 0 between calls. */
    private final int[] surplus;

    private int[] differing = {};
    private int count;

    Maker(int edgeCount) {
      surplus = new int[edgeCount];
    }

    /** Couples each of a pair's priced paths with the cheapest and the busiest, not with all. */
    void addCouples(Path[] paths, List<Couple> couples) {
      Path cheapest = paths[0];
      Path busiest = paths[0];
      for (Path path : paths) {
        cheapest = path.costSeconds < cheapest.costSeconds ? path : cheapest;
        busiest = path.vehicles > busiest.vehicles ? path : busiest;
      }
      for (Path path : paths) {
        if (path != cheapest) {
          couples.add(couple(path, cheapest));
          if (path != busiest && busiest != cheapest) {
            couples.add(couple(path, busiest));
          }
        }
      }
    }

    private Couple couple(Path one, Path other) {
      int shorter = Math.min(one.edges.length, other.edges.length);
      int start = 0;
      while (start < shorter && one.edges[start] == other.edges[start]) {
        start++;
      }
      // Whichever pair meets a choice, the same side must come out on the left.
      boolean oneIsLeft = start == shorter || one.edges[start] < other.edges[start];
      return oneIsLeft ? differences(one, other, start) : differences(other, one, start);
    }

    private Couple differences(Path left, Path right, int start) {
      int leftEnd = left.edges.length;
      int rightEnd = right.edges.length;
      while (leftEnd > start
          && rightEnd > start
          && left.edges[leftEnd - 1] == right.edges[rightEnd - 1]) {
        leftEnd--;
        rightEnd--;
      }
      for (int i = start; i < leftEnd; i++) {
        surplus[left.edges[i]]++;
      }
      for (int i = start; i < rightEnd; i++) {
        surplus[right.edges[i]]--;
      }
      if (differing.length < leftEnd + rightEnd) {
        differing = new int[2 * (leftEnd + rightEnd)];
      }
      count = 0;
      takeSurplus(left.edges, start, leftEnd, 1);
      int leftCount = count;
      takeSurplus(right.edges, start, rightEnd, -1);
      return new Couple(left, right, Arrays.copyOf(differing, count), leftCount);
    }

    private void takeSurplus(int[] edges, int start, int end, int sign) {
      for (int i = start; i < end; i++) {
        if (surplus[edges[i]] * sign > 0) {
          surplus[edges[i]] -= sign;
          differing[count++] = edges[i];
        }
      }
    }
  }
}
