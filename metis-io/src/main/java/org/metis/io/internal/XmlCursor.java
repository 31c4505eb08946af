package org.metis.io.internal;

import static com.google.common.base.Preconditions.checkState;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlEvents.Batch;
import org.metis.io.internal.XmlEvents.Event;

/**
 * Walks an XML file element by element, in constant memory. If the options allow a second thread, a
 * long file is unpacked and parsed there. Not thread-safe.
 *
 * <pre>{@code
 * try (XmlCursor xml = XmlCursor.open(file, options)) {
 *   while (xml.nextChildOf(XmlCursor.ROOT)) {
 *     String id = xml.required("id");
 *     for (int parent = xml.depth(); xml.nextChildOf(parent); ) { ... }
 *   }
 * }
 * }</pre>
 */
public final class XmlCursor implements XmlTag, Closeable {
  /** The depth of the root element. */
  public static final int ROOT = 1;

  /** An element in memory takes about this many times the room of a character. */
  private static final int ELEMENT_CHARACTERS = 32;

  /** A file that ends within so many batches is not worth a thread. */
  private static final int BATCHES_ALONE = 2;

  private final Path file;
  private final ReadOptions options;
  private final long maxElementBytes;
  private final XmlEvents source;
  private @Nullable ReadAhead<Batch> ahead;
  private Batch batch = new Batch(List.of(), null);
  private long batchCount;
  private int usedOfBatch;
  private Event event = new Event(START_DOCUMENT, 1, "", new String[0], 0);
  private int depth;

  /** The size of what {@link #element} holds of the latest child. */
  private long elementBytes;

  private XmlCursor(Path file, ReadOptions options, InputStream in) throws InputException {
    this.file = file;
    this.options = options;
    maxElementBytes = options.limit(Limit.VALUE_LENGTH);
    source = new XmlEvents(file, options, in);
  }

  /** Opens a file at its root element. */
  public static XmlCursor open(Path file, ReadOptions options) throws IOException {
    InputStream in = InputFiles.open(file, options);
    try {
      var cursor = new XmlCursor(file, options, in);
      while (cursor.advance() != START_ELEMENT) {
        if (cursor.event.kind() == END_DOCUMENT) {
          throw new InputException(file, "is empty: it has no XML element");
        }
      }
      return cursor;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the depth of the element that the cursor is on. */
  public int depth() {
    return depth;
  }

  /**
   * Moves to the next child of the open element at a depth, past all that lies in earlier children.
   * Returns false at that element's end; at the root's, the rest of the file has been checked.
   */
  public boolean nextChildOf(int parentDepth) throws InputException {
    while (depth >= parentDepth) {
      if (advance() == START_ELEMENT && depth == parentDepth + 1) {
        elementBytes = event.bytes();
        return true;
      }
    }
    while (depth == 0 && event.kind() != END_DOCUMENT) {
      advance();
    }
    return false;
  }

  /** Reads the current element with all that lies in it, and moves to its end. */
  public XmlElement element() throws InputException {
    Event start = event;
    List<String> attributes = attributes();
    elementBytes += ELEMENT_CHARACTERS;
    if (advanceInElement() == END_ELEMENT) {
      return new XmlElement(file, start.line(), start.text(), attributes, List.of(), "");
    }
    List<XmlElement> children = new ArrayList<>();
    var text = new StringBuilder();
    do {
      if (event.kind() == START_ELEMENT) {
        children.add(element());
      } else {
        text.append(event.text());
      }
    } while (advanceInElement() != END_ELEMENT);
    String stripped = text.toString().strip();
    return new XmlElement(
        file, start.line(), start.text(), attributes, List.copyOf(children), stripped);
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public int line() {
    return event.line();
  }

  @Override
  public String name() {
    return event.text();
  }

  @Override
  public @Nullable String attribute(String name) {
    String[] pairs = event.attributes();
    int length = name.length();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i].length() == length && pairs[i].equals(name)) {
        return pairs[i + 1];
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    if (ahead != null) {
      ahead.close();
    }
    source.close();
  }

  /**
   * Returns names and values by turns. It leaves out those with a prefix, such as schema locations,
   * which a copy would not declare.
   */
  public List<String> attributes() {
    return List.of(event.attributes());
  }

  private int advanceInElement() throws InputException {
    int kind = advance();
    if (event.bytes() > 0 && elementBytes > maxElementBytes) {
      throw new InputException(file, "line " + line(), XmlEvents.tooLong(options));
    }
    elementBytes += event.bytes();
    return kind;
  }

  private int advance() throws InputException {
    while (usedOfBatch == batch.events().size()) {
      takeBatch();
    }
    event = batch.events().get(usedOfBatch++);
    if (event.kind() == START_ELEMENT) {
      depth++;
    } else if (event.kind() == END_ELEMENT) {
      depth--;
    }
    return event.kind();
  }

  private void takeBatch() throws InputException {
    if (batch.fault() != null) {
      throw batch.fault();
    }
    checkState(event.kind() != END_DOCUMENT, "%s was read beyond its end", file);
    if (batchCount++ == BATCHES_ALONE && options.threads() > 1) {
      ahead = new ReadAhead<>(source::nextBatch);
    }
    batch = ahead == null ? source.nextBatch() : ahead.next();
    usedOfBatch = 0;
  }
}
