package org.metis.io.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;

/** An XML element's name and attributes, with errors that say where it stands. */
public interface XmlTag {
  /** Returns the file that holds the element. */
  Path file();

  /** Returns the line on which the element starts. */
  int line();

  /** Returns the element's name, without a prefix. */
  String name();

  /** Returns an attribute, or null if it is absent. */
  @Nullable String attribute(String name);

  /** Returns an attribute, or a default if it is absent. */
  default String attribute(String name, String absent) {
    String value = attribute(name);
    return value == null ? absent : value;
  }

  /** Tells whether an attribute is present. */
  default boolean has(String name) {
    return attribute(name) != null;
  }

  /** Returns an attribute that must be present and not empty. */
  default String required(String name) throws InputException {
    String value = attribute(name);
    if (value == null || value.isEmpty()) {
      throw error("needs a value for '" + name + "'");
    }
    return value;
  }

  /** Returns an attribute that must be a finite number. */
  default double number(String name) throws InputException {
    double value = Decimals.parse(required(name));
    if (Double.isNaN(value)) {
      throw invalid(name, "a number, such as 12.5");
    }
    return value;
  }

  /** Returns an attribute that must be a number of at least 0. */
  default double amount(String name) throws InputException {
    double value = number(name);
    if (value < 0) {
      throw invalid(name, "at least 0");
    }
    return value;
  }

  /** Returns a number of at least 0, or a default if it is absent. */
  default double amount(String name, double absent) throws InputException {
    return has(name) ? amount(name) : absent;
  }

  /** Returns an error about an attribute's value, given what it should have been. */
  default InputException invalid(String name, String expected) {
    return error(
        "has %s=\"%s\", which must be %s".formatted(name, brief(attribute(name, "")), expected));
  }

  /** Returns an error whose sentence begins with this element, as in "trip 'a' {problem}". */
  default InputException error(String problem) {
    String id = attribute("id");
    String subject =
        id == null ? "<" + brief(name()) + ">" : brief(name()) + " '" + brief(id) + "'";
    return new InputException(file(), "line " + line(), subject + " " + problem);
  }

  private static String brief(String text) {
    int most = 80;
    return text.length() <= most ? text : text.substring(0, most) + "...";
  }
}
