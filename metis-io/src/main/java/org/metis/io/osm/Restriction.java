package org.metis.io.osm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.metis.io.osm.Elements.Member;

/**
 * A turn restriction that binds cars at all hours, by the ids of its members.
 *
 * @param isOnly whether it names the one permitted way on, or else a forbidden one
 */
record Restriction(
    boolean isOnly, List<Long> from, Set<Long> viaNodes, Set<Long> viaWays, Set<Long> to) {
  private static final Set<String> TYPES =
      Set.of("restriction", "restriction:motorcar", "restriction:motor_vehicle");
  private static final Set<String> CARS = Set.of("motorcar", "motor_vehicle", "vehicle");

  static Optional<Restriction> of(List<Member> members, Map<String, String> tags) {
    String rule =
        Tags.first(tags, "restriction:motorcar", "restriction:motor_vehicle", "restriction");
    boolean isOnly = rule.startsWith("only_");
    if (!Tags.anyOf(tags, "type", TYPES)
        || !(isOnly || rule.startsWith("no_"))
        || rule.endsWith("_on_red")
        || Tags.anyOf(tags, "except", CARS)) {
      return Optional.empty();
    }
    return Optional.of(
        new Restriction(
            isOnly,
            ids(members, "from", true).stream().sorted().toList(),
            ids(members, "via", false),
            ids(members, "via", true),
            ids(members, "to", true)));
  }

  private static Set<Long> ids(List<Member> members, String role, boolean ways) {
    return members.stream()
        .filter(member -> member.isWay() == ways && member.role().equals(role))
        .map(Member::id)
        .collect(Collectors.toSet());
  }
}
