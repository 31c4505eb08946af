package org.metis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;

/** Keeps a command from writing over what it reads. */
final class OutputGuard {
  private static final List<String> GMNS_TABLES =
      List.of("node", "link", "movement", "config", "geometry", "use_group");

  private OutputGuard() {}

  /** Refuses an output that cannot be written, or would overwrite an input under whatever name. */
  static void check(Path output, Iterable<Path> inputs) throws IOException {
    WholeFile.checkWritable(output);
    for (Path input : inputs) {
      if (Files.isRegularFile(output) && Files.exists(input) && isOrLiesIn(output, input)) {
        throw new InputException(output, "is an input too; name another file to write");
      }
    }
  }

  /** A network that is a folder stands for the tables in it. */
  private static boolean isOrLiesIn(Path output, Path input) throws IOException {
    Path folder = Files.isDirectory(input) ? input : input.toAbsolutePath().getParent();
    boolean gmns = Files.isDirectory(input) || input.endsWith("link.csv");
    for (String table : GMNS_TABLES) {
      Path part = gmns && folder != null ? folder.resolve(table + ".csv") : input;
      if (Files.exists(part) && Files.isSameFile(output, part)) {
        return true;
      }
    }
    return false;
  }
}
