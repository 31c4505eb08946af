package org.metis.io.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.metis.graph.Access;
import org.metis.io.osm.Elements.Member;

/**
 * A turn restriction that holds at all hours, by the ids of its members.
 *
 * @param classes those that it binds
 * @param isOnly whether it names the one permitted way on, or else a forbidden one
 */
record Restriction(
    Access classes,
    boolean isOnly,
    List<Long> from,
    Set<Long> viaNodes,
    Set<Long> viaWays,
    Set<Long> to) {
  /** Returns what a relation says, which may be a ban for some modes and a duty for others. */
  static List<Restriction> of(List<Member> members, Map<String, String> tags) {
    List<Restriction> found = new ArrayList<>(1);
    for (String kind : List.of("no_", "only_")) {
      Access classes = Mode.classesWhere(mode -> rule(tags, mode).startsWith(kind));
      if (!classes.equals(Access.NONE)) {
        found.add(
            new Restriction(
                classes,
                kind.equals("only_"),
                ids(members, "from", true).stream().sorted().toList(),
                ids(members, "via", false),
                ids(members, "via", true),
                ids(members, "to", true)));
      }
    }
    return found;
  }

  private static String rule(Map<String, String> tags, Mode mode) {
    String type = Tags.first(tags, "type");
    String rule = Tags.forMode(tags, "restriction", mode, "");
    boolean binds =
        (type.equals("restriction") || mode.keys.contains(type.substring(type.indexOf(':') + 1)))
            && !rule.endsWith("_on_red")
            && !Tags.anyOf(tags, "except", Set.copyOf(mode.keys));
    return binds ? rule : "";
  }

  private static Set<Long> ids(List<Member> members, String role, boolean ways) {
    return members.stream()
        .filter(member -> member.isWay() == ways && member.role().equals(role))
        .map(Member::id)
        .collect(Collectors.toSet());
  }
}
