package org.metis.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Streams indented UTF-8 XML, an element a line, in which every value stays text. */
public final class XmlWriter implements Closeable {
  private static final int FLUSH_CHARACTERS = 1 << 15;

  private final OutputStream out;
  private final StringBuilder pending =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;

  /** Starts a document. */
  public XmlWriter(OutputStream out) {
    this.out = out;
  }

  /** Opens an element. */
  public XmlWriter start(String name) {
    endStartTag();
    indent().append('<').append(name);
    open.push(name);
    inStartTag = true;
    return this;
  }

  /** Adds an attribute to the element just opened. */
  public XmlWriter attribute(String name, String value) throws IOException {
    pending.append(' ').append(name).append("=\"");
    escape(value);
    pending.append('"');
    return this;
  }

  /** Adds attributes, given as names and values by turns. */
  public XmlWriter attributes(List<String> pairs) throws IOException {
    for (int i = 0; i < pairs.size(); i += 2) {
      attribute(pairs.get(i), pairs.get(i + 1));
    }
    return this;
  }

  /** Copies an element with all that lies in it. */
  public XmlWriter element(XmlElement element) throws IOException {
    start(element.name()).attributes(element.attributes());
    if (!element.text().isEmpty()) {
      endStartTag();
      indent();
      escape(element.text());
      pending.append('\n');
    }
    return elements(element.children()).end();
  }

  /** Copies elements. */
  public XmlWriter elements(List<XmlElement> elements) throws IOException {
    for (XmlElement element : elements) {
      element(element);
    }
    return this;
  }

  /** Closes the innermost open element. */
  public XmlWriter end() throws IOException {
    String name = open.pop();
    if (inStartTag) {
      pending.append("/>\n");
    } else {
      indent().append("</").append(name).append(">\n");
    }
    inStartTag = false;
    if (pending.length() >= FLUSH_CHARACTERS) {
      drain();
    }
    return this;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      drain();
    }
  }

  private void drain() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }

  private void endStartTag() {
    if (inStartTag) {
      pending.append(">\n");
      inStartTag = false;
    }
  }

  private StringBuilder indent() {
    for (int level = 0; level < open.size(); level++) {
      pending.append("    ");
    }
    return pending;
  }

  private void escape(String text) throws IOException {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '&' || c == '<' || c == '>' || c >= 0xFFFE) {
        pending.append(text, copied, i).append(reference(c));
        copied = i + 1;
      }
    }
    pending.append(copied == 0 ? text : text.substring(copied));
  }

  private static String reference(char c) throws IOException {
    return switch (c) {
      case '"' -> "&quot;";
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\t', '\n', '\r' -> "&#" + (int) c + ";";
      default -> throw new IOException("XML cannot hold the character U+%04X".formatted((int) c));
    };
  }
}
