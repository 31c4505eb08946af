package org.metis.io.internal;

import java.io.IOException;

/** Hands things to a writer in turn, from a list or as they are made. */
@FunctionalInterface
public interface Feed<T> {
  /** Writes one thing. */
  @FunctionalInterface
  interface Sink<T> {
    void accept(T item) throws IOException;
  }

  /** Returns a feed that may be run any number of times. */
  static <T> Feed<T> of(Iterable<T> items) {
    return sink -> {
      for (T item : items) {
        sink.accept(item);
      }
    };
  }

  void into(Sink<T> sink) throws IOException;
}
