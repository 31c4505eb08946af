package org.metis.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.WholeFile;

class InputFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, 0",
    "UTF-8, true, 0",
    "UTF-16LE, false, 0",
    "UTF-16LE, true, 0",
    "UTF-16BE, false, 0",
    "UTF-16BE, true, 0",
    "ISO-8859-1, false, 1"
  })
  void textIsDecodedByContent(String charset, boolean marked, int noteCount) throws IOException {
    String text = (marked ? Character.toString(0xFEFF) : "") + "Straße\r\n";
    Path file = Files.writeString(folder.resolve("text"), text, Charset.forName(charset));
    List<String> notes = new ArrayList<>();

    assertThat(firstLine(file, ReadOptions.builder().notes(notes::add))).isEqualTo("Straße");
    assertThat(notes).hasSize(noteCount);
  }

  @Test
  void limitsNameThemselvesAndCanBeRaised() throws IOException {
    Path file = folder.resolve("long.gz");
    WholeFile.write(file, out -> out.write("a".repeat(2_000_000).getBytes("UTF-8")));
    ReadOptions.Builder options = ReadOptions.builder().limit(Limit.VALUE_LENGTH, 1000);

    assertThatThrownBy(() -> firstLine(file, options)).hasMessageContaining("--limit EXPANSION=");
    assertThatThrownBy(() -> firstLine(file, options.limit(Limit.EXPANSION, 2000)))
        .hasMessageContaining("--limit VALUE_LENGTH=");
    assertThat(firstLine(file, options.limit(Limit.VALUE_LENGTH, 2_000_000))).hasSize(2_000_000);
  }

  private static String firstLine(Path file, ReadOptions.Builder options) throws IOException {
    try (BufferedReader text = InputFiles.text(file, options.build())) {
      return text.readLine();
    }
  }
}
