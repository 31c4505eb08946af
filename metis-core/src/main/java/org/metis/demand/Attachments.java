package org.metis.demand;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data that rides on a trip or a demand: one object of each class, the latest first. */
final class Attachments {
  static final Attachments NONE = new Attachments(null, null);

  private final @Nullable Object latest;
  private final @Nullable Attachments earlier;

  private Attachments(@Nullable Object latest, @Nullable Attachments earlier) {
    this.latest = latest;
    this.earlier = earlier;
  }

  /** Returns a copy with this object in place of any other of its class. */
  Attachments with(Object data) {
    return new Attachments(requireNonNull(data, "attachment"), without(data.getClass()));
  }

  /** Returns the latest object of a type. */
  <T> Optional<T> find(Class<T> type) {
    if (type.isInstance(latest)) {
      return Optional.of(type.cast(latest));
    }
    return earlier == null ? Optional.empty() : earlier.find(type);
  }

  private Attachments without(Class<?> type) {
    if (latest == null || earlier == null) {
      return this;
    }
    return latest.getClass() == type ? earlier : new Attachments(latest, earlier.without(type));
  }
}
