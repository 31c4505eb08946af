package org.metis.io.gmns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;

/** The folder that holds a network's tables. */
record Folder(Path path, ReadOptions options) {
  /** Returns a table's file, in any letter case and packed or not. */
  Optional<Path> find(String table) throws IOException {
    if (!Files.isReadable(path)) {
      throw new InputException(path, "cannot be read: permission denied");
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(f -> String.valueOf(f.getFileName()).matches("(?i)" + table + "\\.csv(\\.gz)?"))
          .min(Path::compareTo);
    }
  }

  boolean has(String table) throws IOException {
    return find(table).isPresent();
  }

  /** Opens a table that must be there, with these columns. */
  Table open(String table, String... columns) throws IOException {
    Optional<Path> file = find(table);
    if (file.isEmpty()) {
      throw new InputException(
          path, "has no %s.csv; a GMNS network needs node.csv and link.csv".formatted(table));
    }
    return Table.open(
        file.get(),
        options,
        header -> Stream.of(columns).allMatch(column -> header.has(spellings(column))),
        String.join(", ", List.of(columns)));
  }

  /** Tables that have passed through a shapefile have their names cut to ten letters. */
  static String[] spellings(String column) {
    return new String[] {column, column.substring(0, Math.min(10, column.length()))};
  }
}
