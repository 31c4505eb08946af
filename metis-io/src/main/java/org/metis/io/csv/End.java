package org.metis.io.csv;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.metis.io.geo.Snapper.Role;

/** The two ends of a trip, and the names under which tables give them. */
enum End {
  FROM(Role.ORIGIN, "from", "origin", "orig", "o", "start", "source", "src", "pickup"),
  TO(Role.DESTINATION, "to", "destination", "dest", "d", "end", "target", "dst", "dropoff");

  final Role role;
  private final ImmutableList<String> words;

  /** What a column says of an end. */
  enum Part {
    LON("lon", "lng", "long", "longitude"),
    LAT("lat", "latitude"),
    X("x", "xcoord"),
    Y("y", "ycoord"),
    EDGE("edge", "edgeid", "link", "linkid"),
    NODE("node", "nodeid", "junction"),
    ZONE("zone", "zoneid", "taz");

    private final ImmutableList<String> words;

    Part(String... words) {
      this.words = ImmutableList.copyOf(words);
    }
  }

  End(Role role, String... words) {
    this.role = role;
    this.words = ImmutableList.copyOf(words);
  }

  /** Returns the spellings of a column, such as {@code from_lon} and {@code lng_origin}. */
  String[] names(Part part) {
    List<String> names = new ArrayList<>();
    for (String end : words) {
      for (String word : part.words) {
        names.add(end + word);
        names.add(word + end);
      }
    }
    return names.toArray(String[]::new);
  }

  /** Returns the names of a column that holds ids but does not say of what. */
  String[] bareNames() {
    return new String[] {words.get(0), words.get(1), words.get(2), words.get(1) + "id"};
  }

  boolean isIn(Header header) {
    return header.has(bareNames())
        || List.of(Part.EDGE, Part.NODE, Part.ZONE).stream().anyMatch(p -> header.has(names(p)))
        || (header.has(names(Part.LON)) && header.has(names(Part.LAT)))
        || (header.has(names(Part.X)) && header.has(names(Part.Y)));
  }
}
