package org.metis.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/** Streams JSON within the limits, and turns the parser's complaints into our own. */
public final class JsonFiles {
  private JsonFiles() {}

  /** What is done with a file's tokens. */
  public interface Reading {
    void read(JsonParser json) throws IOException;
  }

  /** Tells whether a file's head is meant as JSON. One in a code fence is, though it is refused. */
  public static boolean looksLikeJson(String head) {
    return head.startsWith("{")
        || head.startsWith("[")
        || head.startsWith("/*")
        || head.startsWith("//")
        || head.matches("(?s)```\\w*\\s*[{\\[].*");
  }

  public static void read(Path file, ReadOptions options, Reading reading) throws IOException {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(Ints.saturatedCast(options.limit(Limit.DEPTH)))
            .maxStringLength(Ints.saturatedCast(options.limit(Limit.VALUE_LENGTH)))
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(limits)
            .build();
    try (JsonParser json = factory.createParser(InputFiles.unboundedText(file, options))) {
      reading.read(json);
    } catch (StreamConstraintsException e) {
      boolean deep = e.getOriginalMessage().contains("nesting");
      throw new InputException(
          file,
          (deep ? "its nesting is " : "a value's length is ")
              + InputFiles.beyond(deep ? Limit.DEPTH : Limit.VALUE_LENGTH, options));
    } catch (JsonProcessingException e) {
      throw new InputException(
          file,
          "line " + (e.getLocation() == null ? 1 : e.getLocation().getLineNr()),
          "is cut off or is not JSON: " + Ascii.truncate(e.getOriginalMessage(), 100, "..."));
    }
  }
}
