package org.metis.io.osm;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lanes that general traffic has on one side of a way.
 *
 * @param arrows what {@code turn:lanes} paints on them from left to right, if anything. It may
 *     include bus lanes, if the tags count those without saying which they are
 */
record Lanes(int count, List<String> arrows) {
  static final Lanes ONE = new Lanes(1, List.of());

  private static final Pattern COUNT = Pattern.compile("[1-9]\\d?(?!\\d)");
  private static final Splitter BY_LANE = Splitter.on('|').trimResults();
  private static final List<String> RESERVING = List.of("bus", "psv", "bicycle");

  /** Reads the side {@code :forward} or {@code :backward} of a way. */
  static Lanes of(Map<String, String> tags, Highway kind, String side, boolean twoWay) {
    List<String> arrows = listed(tags, "turn", side, twoWay);
    List<Boolean> general = general(tags, side, twoWay);
    if (general.contains(false) && general.contains(true)) {
      List<String> kept = new ArrayList<>();
      int count = 0;
      for (int lane = 0; lane < general.size(); lane++) {
        if (general.get(lane)) {
          count++;
          kept.addAll(arrows.size() == general.size() ? List.of(arrows.get(lane)) : List.of());
        }
      }
      return new Lanes(Math.min(count, Byte.MAX_VALUE), kept);
    }
    int all = all(tags, side, twoWay);
    if (all == 0 && (arrows.isEmpty() || arrows.size() > Byte.MAX_VALUE)) {
      return new Lanes(twoWay ? 1 : kind.lanesEachWay, List.of());
    }
    all = all == 0 ? arrows.size() : all;
    int count = Math.max(1, all - forBuses(tags, side, twoWay));
    return new Lanes(count, arrows.size() == all ? arrows : List.of());
  }

  /** Returns the lanes of one side, bus lanes among them, or 0 if no tag says. */
  private static int all(Map<String, String> tags, String side, boolean twoWay) {
    int own = count(tags, "lanes" + side);
    int total = count(tags, "lanes");
    if (own > 0 || total == 0) {
      return own;
    }
    String other = side.equals(Road.FORWARD) ? Road.BACKWARD : Road.FORWARD;
    int opposite = count(tags, "lanes" + other);
    total -= count(tags, "lanes:both_ways");
    if (!twoWay) {
      int contraflow = Road.hasContraflow(tags, "busway") ? 1 : 0;
      contraflow = Math.max(contraflow, count(tags, "lanes:bus" + other, "lanes:psv" + other));
      return Math.max(1, total - Math.max(opposite, contraflow));
    }
    int ownBuses = count(tags, "lanes:bus" + side, "lanes:psv" + side);
    int otherBuses = count(tags, "lanes:bus" + other, "lanes:psv" + other);
    return Math.max(
        1, opposite > 0 ? total - opposite : (total - ownBuses - otherBuses) / 2 + ownBuses);
  }

  private static int forBuses(Map<String, String> tags, String side, boolean twoWay) {
    int own = count(tags, "lanes:bus" + side, "lanes:psv" + side);
    int both = count(tags, "lanes:bus", "lanes:psv");
    if (own + both > 0) {
      return own > 0 ? own : twoWay ? both / 2 : both;
    }
    String painted =
        twoWay
            ? Tags.first(tags, "busway:both", "busway")
            : Tags.first(tags, "busway", "busway:right", "busway:left");
    return painted.equals("lane") ? 1 : 0;
  }

  /** Tells of each lane whether cars may use it, if any tag lists who may. */
  private static List<Boolean> general(Map<String, String> tags, String side, boolean twoWay) {
    List<Boolean> open = new ArrayList<>();
    for (String key : RESERVING) {
      List<String> values = listed(tags, key, side, twoWay);
      for (int lane = 0; lane < values.size(); lane++) {
        set(open, lane, values.get(lane).equals("designated") ? Permission.CLOSED : null);
      }
    }
    for (int key = Mode.CAR.keys.size() - 1; key >= 0; key--) {
      List<String> values = listed(tags, Mode.CAR.keys.get(key), side, twoWay);
      for (int lane = 0; lane < values.size(); lane++) {
        set(open, lane, Permission.of(values.get(lane), Mode.CAR));
      }
    }
    return open;
  }

  private static void set(List<Boolean> open, int lane, @Nullable Permission permission) {
    if (lane == open.size()) {
      open.add(true);
    }
    if (permission != null) {
      open.set(lane, permission != Permission.CLOSED);
    }
  }

  private static List<String> listed(
      Map<String, String> tags, String key, String side, boolean twoWay) {
    String text = tags.get(key + ":lanes" + side);
    text = text == null && !twoWay ? tags.get(key + ":lanes") : text;
    return text == null ? List.of() : BY_LANE.splitToList(text);
  }

  private static int count(Map<String, String> tags, String... keys) {
    Matcher number = COUNT.matcher(Tags.first(tags, keys));
    return number.lookingAt() ? Integer.parseInt(number.group()) : 0;
  }
}
