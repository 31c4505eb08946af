package org.metis.io.csv;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A column's name taken apart: {@code PULocationID}, {@code pu_location_id} and {@code
 * pulocationid} all have the words "pu", "location" and "id".
 *
 * @param spellings the words as they are spelt, in lower case
 * @param words the meanings of those that have one, in order
 */
public record ColumnName(List<String> spellings, List<Word> words) {
  /** Longer names are sentences, in which no rule would find sense. */
  private static final int MOST_LETTERS = 120;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Splitter AT_GAPS = Splitter.onPattern("[^\\p{L}\\d]+").omitEmptyStrings();
  private static final Splitter AT_HUMPS =
      Splitter.onPattern(
          "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)");

  public static ColumnName of(String name) {
    List<String> spellings = new ArrayList<>();
    if (name.length() <= MOST_LETTERS && name.chars().anyMatch(Character::isLetter)) {
      String plain =
          ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
      for (String part : AT_GAPS.split(plain)) {
        List<String> known = unglue(part);
        if (Word.of(known.get(0)) != null) {
          spellings.addAll(known);
        } else {
          AT_HUMPS.split(part).forEach(hump -> spellings.addAll(unglue(hump)));
        }
      }
    }
    return new ColumnName(
        spellings, spellings.stream().map(Word::of).filter(Objects::nonNull).toList());
  }

  /** Tells whether any of these meanings is there. */
  public boolean has(Word... any) {
    return !Collections.disjoint(words, Arrays.asList(any));
  }

  /** Tells whether any of these spellings is there. */
  public boolean spells(String... any) {
    return !Collections.disjoint(spellings, Arrays.asList(any));
  }

  /** Counts the words that are neither fillers nor have one of these meanings. */
  public int wordsBeside(Word... expected) {
    List<Word> known = Arrays.asList(expected);
    return spellings.size()
        - (int) words.stream().filter(w -> w == Word.FILLER || known.contains(w)).count();
  }

  /** Splits "starttime" or "otaz" into the fewest known words, or else leaves it whole. */
  private static List<String> unglue(String letters) {
    String glued = letters.toLowerCase(Locale.ROOT);
    // best.get(n) splits the first n letters, and is empty if nothing does.
    List<List<String>> best = new ArrayList<>(List.of(List.of()));
    for (int end = 1; end <= glued.length(); end++) {
      List<String> shortest = List.of();
      for (int start = 0; start < end; start++) {
        String word = glued.substring(start, end);
        List<String> before = best.get(start);
        if ((start == 0 || !before.isEmpty())
            && (shortest.isEmpty() || before.size() + 1 < shortest.size())
            && mayStandIn(glued, word, start)) {
          shortest = new ArrayList<>(before);
          shortest.add(word);
        }
      }
      best.add(shortest);
    }
    return best.get(glued.length()).isEmpty() ? List.of(glued) : best.get(glued.length());
  }

  /** Single letters could spell anything, so only o and d may lead, and only x and y may trail. */
  private static boolean mayStandIn(String glued, String word, int start) {
    if (word.length() == 1 && glued.length() > 1) {
      return "xy".contains(word) || (start == 0 && "od".contains(word));
    }
    return Word.of(word) != null;
  }
}
