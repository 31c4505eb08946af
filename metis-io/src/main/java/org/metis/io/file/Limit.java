package org.metis.io.file;

/**
 * Bounds that stop a hostile or broken file early. {@link ReadOptions.Builder#limit} raises them.
 */
public enum Limit {
  /** Trips in one demand, after flows and matrices are expanded. */
  TRIPS(50_000_000),
  /** How many times its own size a compressed file may unpack to. */
  EXPANSION(200),
  /** Levels of nested elements, arrays or included files. */
  DEPTH(64),
  /** Characters in one value, line or block. */
  VALUE_LENGTH(16_000_000);

  final long standard;

  Limit(long standard) {
    this.standard = standard;
  }
}
