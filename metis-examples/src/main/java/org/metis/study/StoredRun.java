package org.metis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metis.io.file.WholeFile;
import org.metis.json.Json;
import org.metis.json.JsonValue;

/**
 * The file of one run. Format 1 is that of METIS 1.0.0. Format 2 adds the versions, the estimate
 * and the map's traffic.
 *
 * @param key the file's name without its ending, which catches a misnamed copy
 * @param job what was run, in words
 */
record StoredRun(int format, String key, String job, RunResult result) {
  static final int FIRST_FORMAT = 1;
  static final int FORMAT = 2;

  /** Reads either format, unless the file is absent, damaged, misnamed or of a later format. */
  static Optional<StoredRun> read(Path file) {
    try {
      JsonValue json = JsonValue.parse(Files.readString(file));
      int format = (int) json.get("format").number();
      String key = json.get("key").text();
      return (format == FIRST_FORMAT || format == FORMAT) && file.endsWith(key + ".json")
          ? Optional.of(new StoredRun(format, key, json.get("job").text(), result(json, format)))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Optional.empty();
    }
  }

  void write(Path file) throws IOException {
    // JSON has no infinity, which an absurdly small capacity can give, so that is stored as text.
    Map<String, Object> values = new LinkedHashMap<>();
    result
        .values()
        .forEach(
            (metric, value) ->
                values.put(metric.key(), Double.isFinite(value) ? value : value.toString()));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", format);
    json.put("key", key);
    json.put("job", job);
    json.put("metisVersion", result.versions().metis());
    json.put("sumoVersion", result.versions().sumo());
    json.put("values", values);
    json.put("assumptions", result.assumptions());
    json.put("volumes", result.volumes().asList());
    json.put("traffic", result.traffic());
    WholeFile.write(file, out -> out.write(Json.of(json).getBytes(UTF_8)));
  }

  private static RunResult result(JsonValue json, int format) {
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      JsonValue value = json.get("values").get(metric.key());
      if (!value.isNull()) {
        values.put(metric, value.isText() ? Double.parseDouble(value.text()) : value.number());
      }
    }
    ImmutableIntArray volumes =
        ImmutableIntArray.copyOf(
            json.get("volumes").items().stream().mapToInt(volume -> (int) volume.number()));
    if (format == FIRST_FORMAT) {
      return new RunResult(
          new Versions(Versions.FIRST_RELEASE, ""), values, volumes, List.of(), "");
    }
    return new RunResult(
        new Versions(json.get("metisVersion").text(), json.get("sumoVersion").text()),
        values,
        volumes,
        json.get("assumptions").items().stream().map(JsonValue::text).toList(),
        json.get("traffic").text());
  }
}
