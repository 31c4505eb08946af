package org.metis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.metis.io.file.ReadOptions;

/**
 * A picocli mixin whose flags say how to read. {@link NetworkOptions} finds every such mixin of its
 * command, so a {@code @Mixin} field is all that it takes to add one.
 */
interface ReadingFlags {
  void applyTo(ReadOptions.Builder options) throws IOException;

  /** Returns the files that the flags name for reading, which no output may overwrite. */
  default List<Path> inputFiles() {
    return List.of();
  }
}
