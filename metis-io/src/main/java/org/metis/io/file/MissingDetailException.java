package org.metis.io.file;

import java.nio.file.Path;

/**
 * A demand has points as ends, which cannot be moved to the right roads because {@link
 * ReadOptions#detail} was off. Reading the network and the demand again with it mends this.
 */
public final class MissingDetailException extends InputException {
  private static final long serialVersionUID = 1;

  /** Reports the first point, at a place such as "line 12". */
  public MissingDetailException(Path file, String place) {
    super(file, place, "a point needs the roads' shapes; read with ReadOptions.detail(true)");
  }
}
