package org.metis.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A piece of JSON that the command wrote, read whole. Asking for what it is not, such as the number
 * of a text, throws {@link IllegalArgumentException}.
 */
public final class JsonValue {
  /** Runs stored by 1.0.0 may hold a bare Infinity or NaN. */
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final @Nullable Object value;

  private JsonValue(@Nullable Object value) {
    this.value = value;
  }

  /**
   * Reads a text that is one JSON value.
   *
   * @throws IllegalArgumentException if it is anything else
   */
  public static JsonValue parse(String text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      Object whole = read(json);
      if (json.nextToken() != null) {
        throw new IOException("more follows the first value");
      }
      return new JsonValue(whole);
    } catch (IOException e) {
      throw new IllegalArgumentException("not JSON: " + e.getMessage(), e);
    }
  }

  /** Returns an object's field, which {@link #isNull} if it is absent. */
  public JsonValue get(String key) {
    return new JsonValue(as(Map.class).get(key));
  }

  /** Returns an object's keys, in their order. */
  @SuppressWarnings("unchecked") // read() makes every map, with strings as keys.
  public Set<String> keys() {
    return as(Map.class).keySet();
  }

  /** Returns an array's items. */
  public List<JsonValue> items() {
    List<?> items = as(List.class);
    return items.stream().map(JsonValue::new).toList();
  }

  public boolean isNull() {
    return value == null;
  }

  public boolean isText() {
    return value instanceof String;
  }

  public double number() {
    return as(Number.class).doubleValue();
  }

  public boolean isTrue() {
    return as(Boolean.class);
  }

  public String text() {
    return as(String.class);
  }

  @Override
  public String toString() {
    return value == null ? "null" : Json.of(value);
  }

  private <T> T as(Class<T> kind) {
    if (value == null || !kind.isInstance(value)) {
      throw new IllegalArgumentException("expected a " + kind.getSimpleName() + ", not " + this);
    }
    return kind.cast(value);
  }

  private static @Nullable Object read(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == null) {
      throw new IOException("it is empty");
    }
    return switch (token) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          json.nextToken();
          fields.put(key, read(json));
        }
        yield fields;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_STRING -> json.getText();
      default -> null;
    };
  }
}
