package org.metis.io.sumo;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlTag;

/** The kinds of value that SUMO's attributes hold, beyond plain numbers. */
public final class Values {
  private Values() {}

  /** Splits a list at white space. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ') {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  public static double seconds(XmlTag tag, String attribute) throws InputException {
    double seconds = SumoTime.parseSeconds(tag.required(attribute));
    if (Double.isNaN(seconds)) {
      throw tag.invalid(attribute, SumoTime.SPELLINGS);
    }
    return seconds;
  }

  public static double seconds(XmlTag tag, String attribute, double absent) throws InputException {
    return tag.has(attribute) ? seconds(tag, attribute) : absent;
  }

  /** Returns a time that may be unset, which SUMO also writes as a negative one. */
  public static double secondsUnlessNegative(XmlTag tag, String attribute, double unset)
      throws InputException {
    return tag.attribute(attribute, "-").startsWith("-") ? unset : seconds(tag, attribute);
  }

  /** Returns the edge of a lane, whose id is the edge's with {@code _index} added. */
  public static String edgeOfLane(String laneId) {
    int cut = laneId.lastIndexOf('_');
    return cut < 0 ? laneId : laneId.substring(0, cut);
  }

  /** Resolves a file's name against the folder of the file that mentions it. */
  public static Path path(XmlTag tag, String name) throws InputException {
    try {
      return tag.file().resolveSibling(name);
    } catch (InvalidPathException e) {
      throw tag.error("names the file '" + name + "', which is no valid path: " + e.getReason());
    }
  }
}
