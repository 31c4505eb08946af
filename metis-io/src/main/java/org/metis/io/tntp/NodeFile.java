package org.metis.io.tntp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metis.io.file.ReadOptions;

/** Reads the positions in {@code NAME_node.tntp}, if it lies beside {@code NAME_net.tntp}. */
final class NodeFile {
  private static final Pattern NETWORK = Pattern.compile("(?i)(.*)_net.*");

  private NodeFile() {}

  static Map<String, double[]> beside(Path network, ReadOptions options) throws IOException {
    Map<String, double[]> positions = new LinkedHashMap<>();
    Optional<Path> file = find(network);
    if (file.isEmpty()) {
      return positions;
    }
    try (var lines = new TntpLines(file.get(), options)) {
      while (lines.next()) {
        if (positions.isEmpty() && Character.isLetter(lines.word(0).charAt(0))) {
          continue;
        }
        if (lines.wordCount() < 3) {
          throw lines.error("a node needs its number, x and y");
        }
        positions.put(lines.node(0), new double[] {lines.number(1, "x"), lines.number(2, "y")});
      }
    }
    return positions;
  }

  private static Optional<Path> find(Path network) throws IOException {
    Matcher name = NETWORK.matcher(String.valueOf(network.getFileName()));
    Path folder = network.toAbsolutePath().getParent();
    if (!name.matches() || folder == null || !Files.isReadable(folder)) {
      return Optional.empty();
    }
    Pattern wanted =
        Pattern.compile(
            "(?i)" + Pattern.quote(name.group(1)) + "_nodes?(_.*)?\\.(tntp|txt)(\\.(gz|bz2|zip))?");
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> wanted.matcher(String.valueOf(file.getFileName())).matches())
          .min(Path::compareTo)
          .map(file -> network.resolveSibling(file.getFileName()));
    }
  }
}
