package org.metis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.primitives.ImmutableIntArray;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.WholeFile;

/**
 * Finished runs, a JSON file each, named by a hash of all that decides them. Files appear whole or
 * not at all, so any number of processes may share the folder without a lock.
 */
public final class RunStore {
  /** Later formats may add fields. Raise this only if an old field changes its meaning. */
  private static final int FORMAT = 1;

  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  private final Path folder;
  private final String inputs;

  /** A file's content. Its key and job tell a reader what it is, and catch a misnamed copy. */
  private record Stored(
      int format,
      @Nullable String key,
      String job,
      @Nullable Map<String, Double> values,
      @Nullable List<Integer> volumes) {}

  /**
   * Opens a folder, which is made when the first run is stored.
   *
   * @param inputs the {@link Fingerprint} of what all the study's runs share
   */
  public RunStore(Path folder, String inputs) {
    this.folder = folder;
    this.inputs = inputs;
  }

  /** Returns a job's result, unless it is absent, damaged or of a later format. */
  Optional<RunResult> find(Job job) {
    Stored stored;
    try {
      stored = JSON.fromJson(Files.readString(file(job)), Stored.class);
    } catch (IOException | JsonParseException absentOrDamaged) {
      return Optional.empty();
    }
    if (stored == null
        || stored.format() != FORMAT
        || !key(job).equals(stored.key())
        || stored.values() == null
        || stored.volumes() == null) {
      return Optional.empty();
    }
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      Double value = stored.values().get(metric.key());
      if (value != null) {
        values.put(metric, value);
      }
    }
    return Optional.of(new RunResult(values, ImmutableIntArray.copyOf(stored.volumes())));
  }

  void put(Job job, RunResult result) throws IOException {
    Map<String, Double> values = new LinkedHashMap<>();
    result.values().forEach((metric, value) -> values.put(metric.key(), value));
    var stored = new Stored(FORMAT, key(job), job.toString(), values, result.volumes().asList());
    Files.createDirectories(folder);
    WholeFile.write(file(job), out -> out.write(JSON.toJson(stored).getBytes(UTF_8)));
  }

  private Path file(Job job) {
    return folder.resolve(key(job) + ".json");
  }

  private String key(Job job) {
    Variant variant = job.variant();
    String identity =
        JSON.toJson(
            List.of(inputs, variant.strategy(), new TreeMap<>(variant.settings()), job.repeat()));
    return Hashing.sha256().hashString(identity, UTF_8).toString().substring(0, 32);
  }
}
