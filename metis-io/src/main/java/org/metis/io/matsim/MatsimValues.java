package org.metis.io.matsim;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.internal.XmlTag;

/** MATSim's times, and the named values that any of its elements may carry. */
final class MatsimValues {
  /** The name under which a network or a population gives its coordinate system. */
  static final String COORDINATE_SYSTEM = "coordinateReferenceSystem";

  private static final double LATEST_SECONDS = 1e9;

  private MatsimValues() {}

  /** Returns a time given as seconds, hh:mm or hh:mm:ss, or NaN if it is absent or undefined. */
  static double seconds(XmlTag tag, String attribute) throws InputException {
    String text = tag.attribute(attribute, "").strip();
    if (text.isEmpty() || text.equals("undefined")) {
      return Double.NaN;
    }
    List<String> parts = Splitter.on(':').limit(3).splitToList(text);
    double seconds = 0;
    for (String part : parts) {
      seconds = 60 * seconds + Decimals.parse(part);
    }
    seconds *= parts.size() == 2 ? 60 : 1;
    if (!(seconds <= LATEST_SECONDS) || text.contains("-")) {
      throw tag.invalid(attribute, "a time such as 07:30:00");
    }
    return seconds;
  }

  /** Returns a time as hh:mm:ss. */
  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%02d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  /** Returns the value with this name in an {@code <attributes>} element, or null. */
  static @Nullable String named(XmlElement attributes, String name) {
    for (XmlElement attribute : attributes.children()) {
      if (name.equals(attribute.attribute("name"))) {
        return attribute.text();
      }
    }
    return null;
  }
}
