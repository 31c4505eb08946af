package org.metis.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTest {
  private record Sample(int count, double share, boolean done, Map<String, List<String>> names) {}

  @Test
  void aRecordKeepsItsOrderAndItsKindsOfNumber() {
    String text = Json.of(new Sample(3, 2, true, Map.of("a", List.of("x"))));
    assertEquals("{\"count\":3,\"share\":2.0,\"done\":true,\"names\":{\"a\":[\"x\"]}}", text);
    JsonValue read = JsonValue.parse(text);
    assertEquals(List.of("count", "share", "done", "names"), List.copyOf(read.keys()));
    assertEquals(3, read.get("count").number());
    assertTrue(read.get("done").isTrue());
    assertTrue(read.get("absent").isNull());
    assertEquals(text, read.toString());
  }

  @Test
  void whatJsonLacksBecomesNullOrIsRefused() {
    assertEquals("[null,null]", Json.of(List.of(Double.NaN, Double.POSITIVE_INFINITY)));
    assertThrows(IllegalArgumentException.class, () -> Json.of(new Object()));
  }

  /** The names of stored runs depend on it. */
  @Test
  void escapesAreThoseOfTheFirstRelease() {
    String text = "<>&='\"\\/\t\n" + (char) 0x1f + (char) 0x2028 + "é😀";
    assertEquals(
        "\"\\u003c\\u003e\\u0026\\u003d\\u0027\\\"\\\\/\\t\\n\\u001f\\u2028é😀\"", Json.of(text));
  }

  @Property(seed = "1")
  void anyTextComesBackAndHoldsNoTag(@ForAll String text) {
    String json = Json.of(List.of(text));
    assertEquals(text, JsonValue.parse(json).items().get(0).text());
    assertFalse(json.contains("<"));
  }

  @Test
  void brokenTextAndWrongKindsAreRefused() {
    for (String broken : List.of("", "{\"a\":[1,", "{} {}", "[1}", "nonsense")) {
      assertThrows(IllegalArgumentException.class, () -> JsonValue.parse(broken), broken);
    }
    assertThrows(IllegalArgumentException.class, () -> JsonValue.parse("\"1\"").number());
    assertThrows(IllegalArgumentException.class, () -> JsonValue.parse("null").get("a"));
    assertEquals(Double.POSITIVE_INFINITY, JsonValue.parse("Infinity").number());
  }
}
