package org.metis.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.metis.io.file.InputException;

/** Damages a valid file at random. A reader must succeed, or fail with our own one-line error. */
public final class Damage {
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*|[\\w.+-]+");
  private static final Pattern ATTRIBUTE = Pattern.compile(" \\w+=\"[^\"]*\"");
  private static final Pattern LINE = Pattern.compile(".*\n");
  private static final List<String> ODD_VALUES =
      List.of(
          "",
          " ",
          "0",
          "-0",
          "-1",
          "0.5",
          "1e-320",
          "1e308",
          "1e999",
          "NaN",
          "Infinity",
          "noon",
          "2147483648",
          "99999999999999999999",
          "1,5",
          ",",
          ":",
          "1:2:3",
          "%s",
          "\"",
          "&",
          "\0");

  private Damage() {}

  /** Reads a file, and does whatever should work with the result. */
  @FunctionalInterface
  public interface Reader {
    void read(Path file) throws IOException;
  }

  /**
   * Writes damaged copies of some content to a file, one for each seed from 0, and reads each. It
   * also checks that the content itself is read, and that some damage is noticed.
   */
  public static void check(byte[] valid, Path file, int copies, Reader reader) throws IOException {
    reader.read(Files.write(file, valid));
    int refused =
        assertTimeoutPreemptively(
            Duration.ofMinutes(2),
            () -> {
              int count = 0;
              for (int seed = 0; seed < copies; seed++) {
                count += isRefused(Files.write(file, of(valid, seed)), seed, reader) ? 1 : 0;
              }
              return count;
            });
    assertThat(refused).as("damaged copies refused").isPositive();
  }

  /** Returns a copy with one to three faults. */
  public static byte[] of(byte[] valid, long seed) {
    var random = new SplittableRandom(seed);
    String text = new String(valid, ISO_8859_1);
    for (int faults = 1 + random.nextInt(3); faults > 0 && !text.isEmpty(); faults--) {
      text = withFault(text, random);
    }
    return text.getBytes(ISO_8859_1);
  }

  private static boolean isRefused(Path file, int seed, Reader reader) {
    try {
      reader.read(file);
      return false;
    } catch (InputException e) {
      assertThat(e.getMessage())
          .as("the message for seed %s", seed)
          .contains(String.valueOf(file.getParent()))
          .hasLineCount(1);
      return true;
    } catch (IOException | RuntimeException e) {
      throw new AssertionError("damage with seed " + seed + " gave " + e, e);
    }
  }

  /** Most faults keep the syntax, since only those get past the parser to the reader behind it. */
  private static String withFault(String text, RandomGenerator random) {
    int at = random.nextInt(text.length());
    return switch (random.nextInt(12)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 2 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + at % 40));
      case 3 -> replace(text, LINE, "", random);
      case 4 -> replace(text, LINE, any(text, LINE, random) + any(text, LINE, random), random);
      case 5 -> replace(text, ATTRIBUTE, "", random);
      case 6 -> replace(text, ATTRIBUTE, any(text, ATTRIBUTE, random), random);
      case 7, 8 -> replace(text, VALUE, any(text, VALUE, random), random);
      default -> replace(text, VALUE, ODD_VALUES.get(random.nextInt(ODD_VALUES.size())), random);
    };
  }

  private static String any(String text, Pattern part, RandomGenerator random) {
    List<String> parts = part.matcher(text).results().map(MatchResult::group).toList();
    return parts.isEmpty() ? "" : parts.get(random.nextInt(parts.size()));
  }

  private static String replace(String text, Pattern part, String by, RandomGenerator random) {
    List<MatchResult> parts = part.matcher(text).results().toList();
    if (parts.isEmpty()) {
      return text;
    }
    MatchResult chosen = parts.get(random.nextInt(parts.size()));
    return text.substring(0, chosen.start()) + by + text.substring(chosen.end());
  }
}
