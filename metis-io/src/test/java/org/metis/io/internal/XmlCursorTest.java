package org.metis.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;

/** Reads a file of many batches, with the parser on the caller's thread and on its own. */
class XmlCursorTest {
  private static final int ROWS = 30_000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyElementComesInOrderAndAFaultOnlyAfterThem(int threads) throws IOException {
    try (XmlCursor xml = open("<row id='cut", threads)) {
      for (int row = 0; row < ROWS; row++) {
        assertThat(xml.nextChildOf(XmlCursor.ROOT)).isTrue();
        XmlElement element = xml.element();
        assertThat(List.of(element.line(), element.attributes(), element.text()))
            .isEqualTo(List.of(row + 2, List.of("id", "r" + row), "a&b"));
      }

      assertThatThrownBy(() -> xml.nextChildOf(XmlCursor.ROOT))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("line " + (ROWS + 2), "cut off");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aSecondThreadRunsOnlyIfAllowedAndEndsWithTheCursor(int threads) throws Exception {
    List<Thread> before = readers();
    List<Thread> started;
    try (XmlCursor xml = open("</rows>", threads)) {
      for (int row = 0; row < ROWS / 2; row++) {
        xml.nextChildOf(XmlCursor.ROOT);
      }
      started = readers().stream().filter(thread -> !before.contains(thread)).toList();
    }

    assertThat(started).hasSize(threads == 1 ? 0 : 1);
    for (Thread thread : started) {
      thread.join(60_000);
      assertThat(thread.isAlive()).isFalse();
    }
  }

  private XmlCursor open(String ending, int threads) throws IOException {
    var text = new StringBuilder("<rows xmlns:x='other'>\n");
    for (int row = 0; row < ROWS; row++) {
      text.append("<row x:id='no' id='r").append(row).append("'>a&amp;<!-- --><c/>b</row>\n");
    }
    Path file = Files.writeString(folder.resolve("rows.xml"), text + ending);
    return XmlCursor.open(file, ReadOptions.builder().threads(threads).build());
  }

  private static List<Thread> readers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("metis-reader"))
        .toList();
  }
}
