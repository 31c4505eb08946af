package org.metis.io.trips;

import static org.metis.io.csv.Word.ARRIVE;
import static org.metis.io.csv.Word.DEPART;
import static org.metis.io.csv.Word.START;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.ColumnName;
import org.metis.io.csv.Word;
import org.metis.io.place.Snapper;

/** The two ends of a trip. */
enum End {
  FROM(Snapper.Role.ORIGIN),
  TO(Snapper.Role.DESTINATION);

  final Snapper.Role snapRole;

  End(Snapper.Role snapRole) {
    this.snapRole = snapRole;
  }

  /** The ways in which a table tells its ends apart. The first that gives both is taken. */
  enum Naming {
    TRAVEL,
    COMMUTE,
    NUMBERED;

    /** Returns the end that a name speaks of, or null. "from_stop_id" speaks of the origin. */
    @Nullable End endOf(ColumnName name) {
      return switch (this) {
        case TRAVEL ->
            name.has(Word.FROM, Word.TO)
                ? first(name, List.of(Word.FROM), List.of(Word.TO))
                : first(name, List.of(START, DEPART), List.of(Word.END, ARRIVE));
        case COMMUTE -> first(name, List.of(Word.HOME), List.of(Word.WORK));
        case NUMBERED -> first(name, List.of(Word.FIRST), List.of(Word.SECOND));
      };
    }

    private static @Nullable End first(ColumnName name, List<Word> from, List<Word> to) {
      for (Word word : name.words()) {
        if (from.contains(word) || to.contains(word)) {
          return from.contains(word) ? FROM : TO;
        }
      }
      return null;
    }
  }

  /** Returns the role of an id of no stated kind. */
  Role role() {
    return Role.valueOf(name());
  }

  /** Returns the role of a part of this end, such as its {@link Word#LON}. */
  Role role(Word part) {
    return Role.valueOf(name() + "_" + part.name());
  }
}
