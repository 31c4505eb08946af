package org.metis.io.file;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file that cannot be used. The message is one line for the user, which names the file, the place
 * in it, the value and the remedy.
 */
public sealed class InputException extends IOException permits MissingDetailException {
  private static final long serialVersionUID = 1;

  /** Reports a problem with a file as a whole. */
  public InputException(Path file, String problem) {
    super(oneLine(file + ": " + problem));
  }

  /** Reports a problem at a place, such as "line 12" or "row 3, column depart". */
  public InputException(Path file, String place, String problem) {
    super(oneLine(file + ", " + place + ": " + problem));
  }

  private static String oneLine(String message) {
    return message.replaceAll("\\p{Cntrl}+", " ");
  }
}
