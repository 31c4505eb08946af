package org.metis.io.sumo.demand;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.JsonFiles;
import org.metis.io.internal.XmlElement;

/**
 * Reads the demand of the paper's authors, {@code {"id": {"edges": ["from", "to"], "time": 180}}},
 * as the {@code trip} elements that it stands for. Other keys are passed over.
 */
final class JsonDemand {
  /** Is given each trip. */
  @FunctionalInterface
  interface Listener {
    void read(XmlElement trip) throws InputException;
  }

  private final Path file;
  private final JsonParser json;

  private JsonDemand(Path file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  static void read(Path file, ReadOptions options, Listener listener) throws IOException {
    JsonFiles.read(file, options, json -> new JsonDemand(file, json).readAll(listener));
  }

  private void readAll(Listener listener) throws IOException {
    expect(json.nextToken() == JsonToken.START_OBJECT);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      listener.read(trip(json.currentName()));
    }
    expect(json.nextToken() == null);
  }

  private XmlElement trip(String id) throws IOException {
    int line = json.currentLocation().getLineNr();
    List<String> edges = new ArrayList<>();
    String time = "";
    expect(json.nextToken() == JsonToken.START_OBJECT);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (key.equals("edges")) {
        expect(value == JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
          expect(json.currentToken().isScalarValue());
          edges.add(json.getText());
        }
      } else if (key.equals("time")) {
        time = json.getText();
      }
      json.skipChildren();
    }
    expect(edges.size() >= 2 && !time.isEmpty());
    int last = edges.size() - 1;
    List<String> attributes =
        List.of(
            "id", id,
            "depart", time,
            "from", edges.get(0),
            "to", edges.get(last),
            "via", String.join(" ", edges.subList(1, last)));
    return new XmlElement(file, line, "trip", attributes, List.of(), "");
  }

  private void expect(boolean fits) throws InputException {
    if (!fits) {
      throw new InputException(
          file,
          "line %s, column %s"
              .formatted(json.currentLocation().getLineNr(), json.currentLocation().getColumnNr()),
          "a JSON demand must look like {\"id\": {\"edges\": [\"from\", \"to\"], \"time\": 180}}");
    }
  }
}
