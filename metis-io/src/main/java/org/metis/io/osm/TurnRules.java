package org.metis.io.osm;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.metis.graph.Access;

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
  private final Map<List<Link>, Access> forbidden = new HashMap<>();
  private final Set<List<Link>> longHistories = new LinkedHashSet<>();
  private int applied;

  /** A turn onto the last link of a history, and who may take it. */
  record Step(List<Link> history, Access classes) {}

  TurnRules(Streets streets) {
    this.streets = streets;
    for (Restriction restriction : streets.extract.restrictions) {
      List<List<Link>> paths = paths(restriction);
      if (restriction.isOnly()) {
        forbidAllBut(paths, restriction.classes().and(ableToDrive(paths)));
      } else {
        paths.forEach(path -> forbid(path, restriction.classes()));
      }
      applied += paths.isEmpty() ? 0 : 1;
    }
  }

  /** Returns how many restrictions name a path that is there. */
  int applied() {
    return applied;
  }

  /** Returns the histories of two or more links. */
  Set<List<Link>> longHistories() {
    return longHistories;
  }

  /** Returns the steps that may follow a history. A class turns round only if it has no way on. */
  List<Step> after(List<Link> history) {
    Link last = Link.last(history);
    Barrier barrier = streets.extract.barrier(last.to());
    Access arriving = last.direction.access();
    Access passing = barrier == null ? arriving : arriving.and(barrier.passing());
    List<Step> steps = new ArrayList<>();
    Access stuck = arriving;
    for (Link next : streets.leaving.get(last.to())) {
      if (!next.isReverseOf(last)) {
        stuck = stuck.except(addStep(history, next, passing, steps));
      }
    }
    for (Link next : streets.leaving.get(last.to())) {
      if (next.isReverseOf(last)) {
        addStep(history, next, stuck, steps);
      }
    }
    return steps;
  }

  /** Adds a step for those of the classes that may take it, and returns them. */
  private Access addStep(List<Link> history, Link next, Access classes, List<Step> steps) {
    List<Link> path = extended(history, next);
    Access allowed = classes.and(next.direction.access());
    for (int start = 0; start < path.size() - 1; start++) {
      allowed =
          allowed.except(forbidden.getOrDefault(path.subList(start, path.size()), Access.NONE));
    }
    if (!allowed.equals(Access.NONE)) {
      steps.add(new Step(history(path), allowed));
    }
    return allowed;
  }

  /** A duty to take a road that is closed to a class is a slip in the map, and does not bind it. */
  private static Access ableToDrive(List<List<Link>> paths) {
    Access able = Access.NONE;
    for (List<Link> path : paths) {
      able = able.or(path.stream().map(l -> l.direction.access()).reduce(Access.ALL, Access::and));
    }
    return able;
  }

  private List<Link> history(List<Link> path) {
    List<Link> rest = path;
    while (rest.size() > 1 && !longHistories.contains(rest)) {
      rest = rest.subList(1, rest.size());
    }
    return rest;
  }

  private void forbid(List<Link> path, Access classes) {
    forbidden.merge(path, classes, Access::or);
    for (int end = 2; end < path.size(); end++) {
      longHistories.add(path.subList(0, end));
    }
  }

  private void forbidAllBut(List<List<Link>> paths, Access classes) {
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
          forbid(extended(before, next), classes);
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
        } else if (restriction.viaWays().contains(next.way.id)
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
            .anyMatch(next -> restriction.viaWays().contains(next.way.id));
  }

  private static boolean completes(Restriction restriction, List<Link> path, Link next) {
    Link last = Link.last(path);
    Set<Long> passed = path.stream().skip(1).map(link -> link.way.id).collect(Collectors.toSet());
    // A ban from a way to the same way means the U-turn, even where the way runs on.
    boolean runsOn = !restriction.isOnly() && last.way == next.way && !next.isReverseOf(last);
    return restriction.to().contains(next.way.id)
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
