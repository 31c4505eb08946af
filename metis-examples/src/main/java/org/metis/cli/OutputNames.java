package org.metis.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.WholeFile;

/** Turns the names of {@code assign}'s outputs into files as SUMO does, and checks each. */
final class OutputNames {
  private static final String NOWHERE = File.separatorChar == '/' ? "/dev/null" : "NUL";
  private static final Map<String, String> STREAMS =
      Map.of(
          "NUL", NOWHERE,
          "nul", NOWHERE,
          "stdout", "/dev/stdout",
          "STDOUT", "/dev/stdout",
          "-", "/dev/stdout",
          "stderr", "/dev/stderr",
          "STDERR", "/dev/stderr");

  private final NetworkOptions input;
  private final String prefix;
  private final String suffix;
  private final Map<Path, String> flagsByFile = new HashMap<>();

  OutputNames(NetworkOptions input, DuarouterSettings settings) {
    this.input = input;
    prefix = withTime(settings.text("output-prefix"));
    suffix = withTime(settings.text("output-suffix"));
  }

  static boolean isStream(String name) {
    return STREAMS.containsKey(name) || name.startsWith("/dev/");
  }

  /** Returns the stream that a name such as {@code stdout} stands for, or else the file. */
  static Path stream(String name) {
    return Path.of(STREAMS.getOrDefault(name, name));
  }

  /**
   * Returns the file for a flag's value, once it is clear that nothing would be lost by writing.
   */
  Path checked(String flag, String name) throws IOException {
    if (name.matches("[\\w.-]{2,}:\\d+")) {
      throw new Usage("%s %s names a socket; write to a file or stdout".formatted(flag, name));
    }
    Path file = isStream(name) ? stream(name) : renamed(Path.of(name));
    input.checkOutput(file);
    boolean device = Files.exists(file) && !Files.isRegularFile(file);
    String other = flagsByFile.put(file.toAbsolutePath().normalize(), flag);
    if (other != null && (!device || WholeFile.isStandardOutput(file))) {
      throw new Usage("%s and %s must name different files".formatted(other, flag));
    }
    return file;
  }

  /** The suffix goes before the first dot, so that an ending such as .rou.xml stays whole. */
  private Path renamed(Path file) {
    if (prefix.isEmpty() && suffix.isEmpty()) {
      return file;
    }
    String name = String.valueOf(file.getFileName());
    int dot = name.indexOf('.') < 0 ? name.length() : name.indexOf('.');
    return file.resolveSibling(prefix + name.substring(0, dot) + suffix + name.substring(dot));
  }

  private static String withTime(String text) {
    if (!text.contains("TIME")) {
      return text;
    }
    LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    return text.replace("TIME", DateTimeFormatter.ofPattern("yyyy-MM-dd-HH-mm-ss").format(now));
  }
}
