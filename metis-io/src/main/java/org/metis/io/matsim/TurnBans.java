package org.metis.io.matsim;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.metis.graph.Access;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;

/**
 * The links' {@code disallowedNextLinks}, such as {@code {"car":[["a"],["b","c"]]}}: for each mode,
 * the sequences of links that may not follow.
 */
final class TurnBans {
  private final JsonFactory factory = new JsonFactory();
  private final Map<Turn, List<String>> modesByTurn = new LinkedHashMap<>();
  private int longBans;

  private record Turn(String from, String to) {}

  /** Reads the bans that a link carries. */
  void read(XmlElement link, String text) throws InputException {
    try (JsonParser json = factory.createParser(text)) {
      expect(json.nextToken() == JsonToken.START_OBJECT);
      for (String mode = json.nextFieldName(); mode != null; mode = json.nextFieldName()) {
        expect(json.nextToken() == JsonToken.START_ARRAY);
        while (json.nextToken() == JsonToken.START_ARRAY) {
          add(link.required("id"), mode, sequence(json));
        }
        expect(json.currentToken() == JsonToken.END_ARRAY);
      }
    } catch (IOException e) {
      throw link.error(
          "has disallowedNextLinks of %.60s, which must look like {\"car\":[[\"next\"]]}"
              .formatted(text));
    }
  }

  /** Closes each banned turn to the classes of its modes, and notes the bans that it cannot use. */
  void applyTo(
      RoadGraphBuilder builder, Function<List<String>, Access> classesOf, ReadOptions options) {
    int stray = 0;
    for (Map.Entry<Turn, List<String>> ban : modesByTurn.entrySet()) {
      try {
        builder
            .turn(ban.getKey().from(), ban.getKey().to())
            .access(Access.ALL.except(classesOf.apply(ban.getValue())));
      } catch (IllegalArgumentException noSuchTurn) {
        stray++;
      }
    }
    if (stray > 0) {
      options
          .notes()
          .accept("Turn bans skipped, as their next link does not follow: " + stray + ".");
    }
    if (longBans > 0) {
      options
          .notes()
          .accept(
              "Turn bans over two or more next links, which routes may break: " + longBans + ".");
    }
  }

  private void add(String link, String mode, List<String> next) {
    if (next.size() == 1) {
      modesByTurn.computeIfAbsent(new Turn(link, next.get(0)), turn -> new ArrayList<>()).add(mode);
    } else if (next.size() > 1) {
      longBans++;
    }
  }

  private static List<String> sequence(JsonParser json) throws IOException {
    List<String> links = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_STRING) {
      links.add(json.getText());
    }
    expect(json.currentToken() == JsonToken.END_ARRAY);
    return links;
  }

  private static void expect(boolean isAsExpected) throws IOException {
    if (!isAsExpected) {
      throw new IOException("unexpected token");
    }
  }
}
