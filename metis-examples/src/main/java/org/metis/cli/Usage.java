package org.metis.cli;

import java.util.function.Supplier;

/** A fault in the command's own arguments, which ends in exit code 2. */
final class Usage extends RuntimeException {
  private static final long serialVersionUID = 1;

  Usage(String problem) {
    super(problem);
  }

  /** Hands arguments to the library, and turns its refusal into bad usage. */
  static <T> T checked(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw new Usage(String.valueOf(e.getMessage()));
    }
  }
}
