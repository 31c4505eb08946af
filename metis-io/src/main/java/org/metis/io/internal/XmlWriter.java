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
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private final Deque<String> open = new ArrayDeque<>();
  private int filled;
  private boolean inStartTag;

  /** Starts a document. */
  public XmlWriter(OutputStream out) throws IOException {
    this.out = out;
    markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  }

  /** Opens an element. */
  public XmlWriter start(String name) throws IOException {
    endStartTag();
    indent().markup("<").text(name);
    open.push(name);
    inStartTag = true;
    return this;
  }

  /** Adds an attribute to the element just opened. */
  public XmlWriter attribute(String name, String value) throws IOException {
    return markup(" ").text(name).markup("=\"").text(value).markup("\"");
  }

  /** Adds an attribute that lists words with spaces between. */
  public XmlWriter attribute(String name, List<String> words) throws IOException {
    markup(" ").text(name).markup("=\"");
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (i > 0) {
        put(' ');
      }
      if (!putIfPlain(word)) {
        if (word.indexOf(' ') >= 0) {
          throw new IOException(
              "the list '%s' cannot hold the space in '%s'".formatted(name, word));
        }
        text(word);
      }
    }
    return markup("\"");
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
      indent().text(element.text()).markup("\n");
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
      markup("/>\n");
    } else {
      indent().markup("</").text(name).markup(">\n");
    }
    inStartTag = false;
    return this;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      drain();
    }
  }

  private void endStartTag() throws IOException {
    if (inStartTag) {
      markup(">\n");
      inStartTag = false;
    }
  }

  private XmlWriter indent() throws IOException {
    for (int level = 0; level < open.size(); level++) {
      markup("    ");
    }
    return this;
  }

  private XmlWriter markup(String ascii) throws IOException {
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
    return this;
  }

  private XmlWriter text(String text) throws IOException {
    int i = putIfPlain(text) ? text.length() : 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (c >= ' ' && c < 0x80 && c != '"' && c != '&' && c != '<' && c != '>') {
        put(c);
        i++;
      } else {
        int codePoint = text.codePointAt(i);
        for (byte part : spelling(codePoint).getBytes(UTF_8)) {
          put(part);
        }
        i += Character.charCount(codePoint);
      }
    }
    return this;
  }

  /** Copies a word that fits the buffer and needs no escape, as nearly all do. */
  private boolean putIfPlain(String word) {
    int length = word.length();
    if (length > buffer.length - filled) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      char c = word.charAt(i);
      if (c <= '"' || c >= 0x80 || c == '&' || c == '<' || c == '>') {
        return false;
      }
      buffer[filled + i] = (byte) c;
    }
    filled += length;
    return true;
  }

  private static String spelling(int codePoint) throws IOException {
    return switch (codePoint) {
      case '"' -> "&quot;";
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\t', '\n', '\r' -> "&#" + codePoint + ";";
      default -> {
        if (codePoint < ' ' || codePoint == 0xFFFE || codePoint == 0xFFFF) {
          throw new IOException("XML cannot hold the character U+%04X".formatted(codePoint));
        }
        yield Character.toString(codePoint);
      }
    };
  }

  private void put(int oneByte) throws IOException {
    if (filled == buffer.length) {
      drain();
    }
    buffer[filled++] = (byte) oneByte;
  }

  private void drain() throws IOException {
    out.write(buffer, 0, filled);
    filled = 0;
  }
}
