package org.metis.io.osm;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which link may follow which. Restrictions become forbidden paths of links. Where one has more
 * than two, what a car may do next depends on its history: the part of such a path that it has just
 * driven. Each history becomes an edge of its own, a copy of its last link, so that turns between
 * pairs of edges can express it. Elsewhere a car's history is just the link that it is on.
 */
final class TurnRules {
  /** Real restrictions pass a handful of links; this stops a search through a tangle. */
  private static final int MAX_STEPS = 200;

  private final Streets streets;
  private final Set<List<Link>> forbidden = new HashSet<>();
  private final Set<List<Link>> longHistories = new LinkedHashSet<>();
  private int applied;

  TurnRules(Streets streets) {
    this.streets = streets;
    for (Restriction restriction : streets.extract.restrictions) {
      List<List<Link>> paths = paths(restriction);
      if (restriction.isOnly()) {
        forbidAllBut(paths);
      } else {
        paths.forEach(this::forbid);
      }
      applied += paths.isEmpty() ? 0 : 1;
    }
  }

  /** Returns how many restrictions name a path that cars could otherwise drive. */
  int applied() {
    return applied;
  }

  /** Returns the histories of two or more links. */
  Set<List<Link>> longHistories() {
    return longHistories;
  }

  /** Returns the histories that may follow one. Cars turn round only where there is no way on. */
  List<List<Link>> after(List<Link> history) {
    Link last = Link.last(history);
    boolean blocked = streets.extract.isBlocked(last.to());
    List<List<Link>> onward = new ArrayList<>();
    List<List<Link>> back = new ArrayList<>(1);
    for (Link next : streets.leaving.get(last.to())) {
      List<Link> path = extended(history, next);
      if (!endsForbidden(path) && (!blocked || next.isReverseOf(last))) {
        (next.isReverseOf(last) ? back : onward).add(history(path));
      }
    }
    return onward.isEmpty() ? back : onward;
  }

  private boolean endsForbidden(List<Link> path) {
    for (int start = 0; start < path.size() - 1; start++) {
      if (forbidden.contains(path.subList(start, path.size()))) {
        return true;
      }
    }
    return false;
  }

  private List<Link> history(List<Link> path) {
    List<Link> rest = path;
    while (rest.size() > 1 && !longHistories.contains(rest)) {
      rest = rest.subList(1, rest.size());
    }
    return rest;
  }

  private void forbid(List<Link> path) {
    forbidden.add(path);
    for (int end = 2; end < path.size(); end++) {
      longHistories.add(path.subList(0, end));
    }
  }

  private void forbidAllBut(List<List<Link>> paths) {
    Set<List<Link>> permitted = new LinkedHashSet<>();
    for (List<Link> path : paths) {
      for (int end = 2; end <= path.size(); end++) {
        permitted.add(path.subList(0, end));
      }
    }
    for (List<Link> step : permitted) {
      List<Link> before = step.subList(0, step.size() - 1);
      for (Link next : streets.leaving.get(Link.last(before).to())) {
        if (!permitted.contains(extended(before, next))) {
          forbid(extended(before, next));
        }
      }
    }
  }

  /** Returns the paths that a restriction names: none if members are missing or do not meet. */
  private List<List<Link>> paths(Restriction restriction) {
    List<List<Link>> open = new ArrayList<>();
    for (long way : restriction.from()) {
      streets.ofWay.get(way).stream()
          .filter(link -> reachesVia(restriction, link))
          .forEach(link -> open.add(List.of(link)));
    }
    List<List<Link>> paths = new ArrayList<>();
    for (int i = 0; i < open.size() && open.size() <= MAX_STEPS; i++) {
      List<Link> path = open.get(i);
      Link last = Link.last(path);
      for (Link next : streets.leaving.get(last.to())) {
        if (completes(restriction, path, next)) {
          paths.add(extended(path, next));
        } else if (restriction.viaWays().contains(next.road.id)
            && !next.isReverseOf(last)
            && !path.contains(next)) {
          open.add(extended(path, next));
        }
      }
    }
    return open.size() <= MAX_STEPS ? paths : List.of();
  }

  private boolean reachesVia(Restriction restriction, Link link) {
    return restriction.viaWays().isEmpty()
        ? restriction.viaNodes().contains(link.to())
        : streets.leaving.get(link.to()).stream()
            .anyMatch(next -> restriction.viaWays().contains(next.road.id));
  }

  private static boolean completes(Restriction restriction, List<Link> path, Link next) {
    Link last = Link.last(path);
    Set<Long> passed = path.stream().skip(1).map(link -> link.road.id).collect(Collectors.toSet());
    // A ban from a way to the same way means the U-turn, even where the way runs on.
    boolean runsOn = !restriction.isOnly() && last.road == next.road && !next.isReverseOf(last);
    return restriction.to().contains(next.road.id)
        && passed.equals(restriction.viaWays())
        && !runsOn;
  }

  private static List<Link> extended(List<Link> path, Link next) {
    return ImmutableList.<Link>builderWithExpectedSize(path.size() + 1)
        .addAll(path)
        .add(next)
        .build();
  }
}
