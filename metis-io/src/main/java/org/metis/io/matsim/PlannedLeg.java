package org.metis.io.matsim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.metis.io.file.ReadOptions;

/**
 * What a trip carries of the leg that it was made from, so that its route can be written back.
 *
 * @param source the file of plans
 * @param step the leg's place, from 0, among the children of all the file's plans
 * @param givenRoute the links of the route that the leg came with, or none
 */
record PlannedLeg(Source source, int step, List<String> givenRoute) {
  /** A file of plans as it was when it was read. It is read again to be written. */
  record Source(Path file, ReadOptions options, long bytes, FileTime modified) {
    static Source of(Path file, ReadOptions options) throws IOException {
      return new Source(file, options, Files.size(file), Files.getLastModifiedTime(file));
    }

    boolean isUnchanged() throws IOException {
      return Files.exists(file) && equals(of(file, options));
    }
  }
}
