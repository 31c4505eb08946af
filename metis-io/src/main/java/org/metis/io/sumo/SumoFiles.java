package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.XmlCursor;

/** Walks the elements of route and additional files, and of the files that they include. */
public final class SumoFiles {
  private final ReadOptions options;
  private final Visitor visitor;
  private final Set<Path> seen = new HashSet<>();

  /** Is shown each element in turn, and may read into it. */
  @FunctionalInterface
  public interface Visitor {
    /** Visits the element that the cursor is on. */
    void visit(XmlCursor xml) throws IOException;
  }

  private SumoFiles(ReadOptions options, Visitor visitor) {
    this.options = options;
    this.visitor = visitor;
  }

  /** Visits the children of a file's root, with each {@code include} replaced by its file's. */
  public static void walk(Path file, ReadOptions options, Visitor visitor) throws IOException {
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      walk(xml, options, visitor);
    }
  }

  /** Does the same for a file that is open at its root. */
  public static void walk(XmlCursor xml, ReadOptions options, Visitor visitor) throws IOException {
    var files = new SumoFiles(options, visitor);
    files.seen.add(xml.file().toRealPath());
    files.children(xml, 0);
  }

  private void children(XmlCursor xml, int nesting) throws IOException {
    while (xml.nextChildOf(XmlCursor.ROOT)) {
      if (xml.name().equals("include")) {
        include(xml, nesting + 1);
      } else {
        visitor.visit(xml);
      }
    }
  }

  /** Refusing every second visit stops cycles, and also files that double at each level. */
  private void include(XmlCursor xml, int nesting) throws IOException {
    Path file = Values.path(xml, xml.required("href"));
    if (!Files.exists(file)) {
      throw xml.error("names " + file + ", but there is no such file");
    }
    if (!seen.add(file.toRealPath())) {
      throw xml.error("reads " + file + " a second time, in a cycle or twice over; remove it");
    }
    if (nesting > options.limit(Limit.DEPTH)) {
      throw xml.error("is nested " + InputFiles.beyond(Limit.DEPTH, options));
    }
    try (XmlCursor included = XmlCursor.open(file, options)) {
      // SUMO also takes a file that is one bare element, such as a single type.
      if (included.has("id")) {
        visitor.visit(included);
      } else {
        children(included, nesting);
      }
    }
  }
}
