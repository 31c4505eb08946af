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
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/**
 * Walks an XML file element by element, in constant memory. The parser, Aalto, has no code that
 * loads a DTD or expands a declared entity. Not thread-safe.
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

  private final Path file;
  private final ReadOptions options;
  private final long maxDepth;
  private final Rationed in;
  private final XMLStreamReader reader;
  private int depth;
  private int attributeCount;
  private String[] attributeNames = new String[16];

  private XmlCursor(Path file, ReadOptions options, InputStream source) throws InputException {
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

  /** Opens a file at its root element. */
  public static XmlCursor open(Path file, ReadOptions options) throws IOException {
    InputStream source = InputFiles.open(file, options);
    try {
      var cursor = new XmlCursor(file, options, source);
      for (int event = cursor.advance(); event != START_ELEMENT; event = cursor.advance()) {
        if (event == END_DOCUMENT) {
          throw new InputException(file, "is empty: it has no XML element");
        }
        if (event == DTD && cursor.reader.getText().contains("<!ENTITY")) {
          throw cursor.here("declares entities, which are never expanded; write their text out");
        }
      }
      return cursor;
    } catch (IOException e) {
      source.close();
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
      in.renew();
      if (advance() == START_ELEMENT && depth == parentDepth + 1) {
        return true;
      }
    }
    while (depth == 0 && reader.getEventType() != END_DOCUMENT) {
      advance();
    }
    return false;
  }

  /** Reads the current element with all that lies in it, and moves to its end. */
  public XmlElement element() throws InputException {
    int line = line();
    String name = name();
    List<String> attributes = attributes();
    List<XmlElement> children = new ArrayList<>();
    var text = new StringBuilder(0);
    in.spend(ELEMENT_CHARACTERS);
    for (int event = advance(); event != END_ELEMENT; event = advance()) {
      if (event == START_ELEMENT) {
        children.add(element());
      } else if (event == CHARACTERS || event == CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return new XmlElement(
        file, line, name, attributes, List.copyOf(children), text.toString().strip());
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public int line() {
    return reader.getLocation().getLineNumber();
  }

  @Override
  public String name() {
    return reader.getLocalName();
  }

  @Override
  public @Nullable String attribute(String name) {
    // Faster than the parser's own search, which hashes: its names are interned, like our literals.
    for (int i = 0; i < attributeCount; i++) {
      if (attributeNames[i].equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /**
   * Returns names and values by turns. It leaves out those with a prefix, such as schema locations,
   * which a copy would not declare.
   */
  public List<String> attributes() {
    List<String> pairs = new ArrayList<>(2 * reader.getAttributeCount());
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributePrefix(i).isEmpty()) {
        pairs.add(reader.getAttributeLocalName(i));
        pairs.add(reader.getAttributeValue(i));
      }
    }
    return List.copyOf(pairs);
  }

  private int advance() throws InputException {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException | RuntimeException e) {
      throw malformed(e, line());
    }
    attributeCount = 0;
    if (event == END_ELEMENT) {
      depth--;
    } else if (event == START_ELEMENT) {
      enter();
    }
    return event;
  }

  private void enter() throws InputException {
    if (++depth > maxDepth) {
      throw here("elements are nested " + InputFiles.beyond(Limit.DEPTH, options));
    }
    attributeCount = reader.getAttributeCount();
    if (attributeCount > attributeNames.length) {
      attributeNames = new String[attributeCount];
    }
    for (int i = 0; i < attributeCount; i++) {
      attributeNames[i] = reader.getAttributeLocalName(i);
    }
  }

  private InputException here(String problem) {
    return new InputException(file, "line " + line(), problem);
  }

  private InputException malformed(Exception e, int nearLine) {
    if (e.getCause() instanceof InputException fromStream) {
      return fromStream;
    }
    int line =
        e instanceof XMLStreamException located && located.getLocation() != null
            ? located.getLocation().getLineNumber()
            : nearLine;
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    String problem;
    if (in.isSpent()) {
      problem = "an element's length is " + InputFiles.beyond(Limit.VALUE_LENGTH, options);
    } else if (in.ended && depth > 0) {
      problem = "is cut off: it ends inside an element; copy or make it again";
    } else if (detail.contains("UTF-8")) {
      problem = "is not UTF-8; save it so, or declare its encoding in the first line";
    } else {
      problem = "is not well-formed XML: " + detail.substring(0, Math.min(200, detail.length()));
    }
    return new InputException(file, "line " + line, problem);
  }

  /** Bounds what the parser may swallow in one step, since it has no such limit of its own. */
  private static final class Rationed extends BlockStream {
    private final long ration;
    private long spent;
    boolean ended;

    Rationed(InputStream source, long ration) {
      super(source);
      this.ration = ration;
    }

    void renew() {
      spent = 0;
    }

    void spend(int bytes) {
      spent += bytes;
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
      spend(Math.max(0, count));
      return count;
    }
  }
}
