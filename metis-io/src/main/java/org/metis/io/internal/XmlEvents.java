package org.metis.io.internal;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/**
 * Parses an XML file into batches of events, which another thread can use. The parser, Aalto, has
 * no code that loads a DTD or expands a declared entity. Not thread-safe.
 */
final class XmlEvents implements Closeable {
  private static final int BATCH_BYTES = 1 << 16;
  private static final String[] NO_ATTRIBUTES = {};

  /**
   * A tag, a text, or the end of the file.
   *
   * @param kind one of StAX's constants
   * @param line the line of a tag, or of the last tag before a text
   * @param text a tag's name, or the text
   * @param attributes names and values by turns, less those with a prefix
   * @param bytes how much more of the file the parser had to read for it, which is mostly 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Events are many, and are never compared.
  record Event(int kind, int line, String text, String[] attributes, int bytes) {}

  /** Events in order, and then perhaps a fault, which must wait until they have been used. */
  record Batch(List<Event> events, @Nullable InputException fault) {}

  private final Path file;
  private final ReadOptions options;
  private final long maxDepth;
  private final Rationed in;
  private final XMLStreamReader reader;
  private int depth;
  private int line = 1;
  private boolean isPastRoot;
  private boolean isOver;

  /** Takes over a stream. */
  XmlEvents(Path file, ReadOptions options, InputStream source) throws InputException {
    this.file = file;
    this.options = options;
    maxDepth = options.limit(Limit.DEPTH);
    in = new Rationed(source, options.limit(Limit.VALUE_LENGTH));
    var factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      reader = factory.createXMLStreamReader(in);
    } catch (XMLStreamException | RuntimeException e) {
      throw malformed(e, 1);
    }
  }

  /** Returns the next events. The first batch ends at the root, since many a caller stops there. */
  Batch nextBatch() {
    List<Event> events = new ArrayList<>();
    try {
      long bytes = 0;
      while (!isOver && bytes < BATCH_BYTES) {
        Event event = nextEvent();
        events.add(event);
        bytes += event.bytes;
        if (!isPastRoot && depth > 0) {
          isPastRoot = true;
          break;
        }
      }
      return new Batch(events, null);
    } catch (InputException e) {
      isOver = true;
      return new Batch(events, e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  static String tooLong(ReadOptions options) {
    return "an element's length is " + InputFiles.beyond(Limit.VALUE_LENGTH, options);
  }

  private Event nextEvent() throws InputException {
    in.spent = 0;
    int kind;
    try {
      kind = reader.next();
    } catch (XMLStreamException | RuntimeException e) {
      throw malformed(e, readerLine());
    }
    String text = "";
    String[] attributes = NO_ATTRIBUTES;
    if (kind == START_ELEMENT || kind == END_ELEMENT) {
      line = readerLine();
      text = reader.getLocalName();
      depth += kind == START_ELEMENT ? 1 : -1;
      if (depth > maxDepth) {
        throw here("elements are nested " + InputFiles.beyond(Limit.DEPTH, options));
      }
      attributes = kind == START_ELEMENT ? attributes() : attributes;
    } else if (kind == CHARACTERS || kind == CDATA) {
      text = reader.getText();
    } else if (kind == DTD && reader.getText().contains("<!ENTITY")) {
      throw here("declares entities, which are never expanded; write their text out");
    }
    isOver = kind == END_DOCUMENT;
    return new Event(kind, line, text, attributes, (int) in.spent);
  }

  /** Attributes with a prefix, such as schema locations, are none of ours. */
  private String[] attributes() {
    int count = reader.getAttributeCount();
    String[] pairs = new String[2 * count];
    int filled = 0;
    for (int i = 0; i < count; i++) {
      if (reader.getAttributePrefix(i).isEmpty()) {
        pairs[filled++] = reader.getAttributeLocalName(i);
        pairs[filled++] = reader.getAttributeValue(i);
      }
    }
    return filled == pairs.length ? pairs : Arrays.copyOf(pairs, filled);
  }

  private int readerLine() {
    return reader.getLocation().getLineNumber();
  }

  private InputException here(String problem) {
    return new InputException(file, "line " + readerLine(), problem);
  }

  private InputException malformed(Exception e, int nearLine) {
    if (e.getCause() instanceof InputException fromStream) {
      return fromStream;
    }
    int at =
        e instanceof XMLStreamException located && located.getLocation() != null
            ? located.getLocation().getLineNumber()
            : nearLine;
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    String problem;
    if (in.isSpent()) {
      problem = tooLong(options);
    } else if (in.ended && depth > 0) {
      problem = "is cut off: it ends inside an element; copy or make it again";
    } else if (detail.contains("UTF-8")) {
      problem = "is not UTF-8; save it so, or declare its encoding in the first line";
    } else {
      problem = "is not well-formed XML: " + detail.substring(0, Math.min(200, detail.length()));
    }
    return new InputException(file, "line " + at, problem);
  }

  /** Bounds what the parser may swallow in one step, since it has no such limit of its own. */
  private static final class Rationed extends BlockStream {
    private final long ration;
    long spent;
    boolean ended;

    Rationed(InputStream source, long ration) {
      super(source);
      this.ration = ration;
    }

    boolean isSpent() {
      return spent > ration;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (isSpent()) {
        throw new IOException("the ration is spent");
      }
      int count = source.read(into, offset, length);
      ended = count < 0;
      spent += Math.max(0, count);
      return count;
    }
  }
}
