package org.metis.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An element held in memory, with all that lies in it. Immutable.
 *
 * @param file the file that it was read from
 * @param line the line on which it starts
 * @param name its name
 * @param attributes names and values by turns, in the file's order
 * @param children the elements in it
 * @param text its own text, stripped
 */
public record XmlElement(
    Path file,
    int line,
    String name,
    List<String> attributes,
    List<XmlElement> children,
    String text)
    implements XmlTag {
  @Override
  public @Nullable String attribute(String wanted) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equals(wanted)) {
        return attributes.get(i + 1);
      }
    }
    return null;
  }

  /** Returns the children of this name. */
  public List<XmlElement> children(String wanted) {
    return children.isEmpty()
        ? children
        : children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  /** Tells whether another element differs from this only in where it stands. */
  public boolean saysTheSameAs(XmlElement other) {
    boolean same =
        name.equals(other.name)
            && attributes.equals(other.attributes)
            && text.equals(other.text)
            && children.size() == other.children.size();
    for (int i = 0; same && i < children.size(); i++) {
      same = children.get(i).saysTheSameAs(other.children.get(i));
    }
    return same;
  }

  /** Returns a copy in which an attribute has this value. */
  public XmlElement with(String attribute, String value) {
    List<String> changed = attributesExcept(attribute::equals);
    changed.add(attribute);
    changed.add(value);
    return withAttributes(changed);
  }

  /** Returns a copy with other attributes, as names and values by turns. */
  public XmlElement withAttributes(List<String> others) {
    return new XmlElement(file, line, name, List.copyOf(others), children, text);
  }

  /** Returns a copy with other elements in it. */
  public XmlElement withChildren(List<XmlElement> others) {
    return new XmlElement(file, line, name, attributes, List.copyOf(others), text);
  }

  /** Returns names and values by turns, in a new list, less those whose name matches. */
  public List<String> attributesExcept(Predicate<String> unwanted) {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < attributes.size(); i += 2) {
      if (!unwanted.test(attributes.get(i))) {
        kept.add(attributes.get(i));
        kept.add(attributes.get(i + 1));
      }
    }
    return kept;
  }
}
