package org.metis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metis.json.Json;

/**
 * Finished runs, a JSON file each, named by a hash of all that decides them. Files appear whole or
 * not at all, so any number of processes may share the folder without a lock. Those of 1.0.0 have
 * names of their own, and are read where they lie and never written.
 */
public final class RunStore {
  private final Path folder;
  private final Inputs inputs;
  private final Versions current;
  private final OlderRuns older;

  /** All that the folder held when this was first needed, whatever its inputs. */
  private final Supplier<List<StoredRun>> everyRun = Suppliers.memoize(this::readAll);

  /**
   * What all of a study's runs share.
   *
   * @param whole its {@link Fingerprint}
   * @param asInFirstRelease the fingerprint that 1.0.0 would have taken
   */
  public record Inputs(String whole, String asInFirstRelease, boolean simulated) {}

  /** Opens a folder, which is made when the first run is stored. */
  public RunStore(Path folder, Inputs inputs, Versions current, OlderRuns older) {
    this.folder = folder;
    this.inputs = inputs;
    this.current = current;
    this.older = older;
  }

  /** Returns a job's result, unless it is absent, damaged or of a later format. */
  Optional<RunResult> find(Job job) {
    Optional<RunResult> own = read(key(inputs.whole(), job));
    return switch (older) {
      case KEEP -> own.or(() -> ofFirstRelease(job));
      case REDO -> own.filter(run -> run.versions().metis().equals(current.metis()));
      case TRUST -> ofFirstRelease(job).or(() -> byNameAlone(job)).or(() -> own);
    };
  }

  void put(Job job, RunResult result) throws IOException {
    String key = key(inputs.whole(), job);
    Files.createDirectories(folder);
    new StoredRun(StoredRun.FORMAT, key, job.toString(), result).write(file(key));
  }

  /** Says why these jobs must be done though other versions left runs of the same names. */
  List<String> whyNotStored(List<Job> missing) {
    if (missing.isEmpty() || older == OlderRuns.REDO) {
      return List.of();
    }
    Set<String> names = missing.stream().map(Job::toString).collect(Collectors.toSet());
    return everyRun.get().stream()
        .filter(run -> names.contains(run.job()))
        .flatMap(run -> whyNotUsed(run).stream())
        .distinct()
        .toList();
  }

  private Optional<String> whyNotUsed(StoredRun run) {
    if (run.format() == StoredRun.FIRST_FORMAT) {
      return Optional.of(
          folder
              + " has runs by METIS 1.0.0 that are left as they are and not used. "
              + (older == OlderRuns.TRUST
                  ? "Either several have one name, or they differ from this study in --simulate."
                  : "Their inputs, flags or SUMO differ, or this version reads the files"
                      + " differently. If you changed nothing, --older-runs trust uses them."));
    }
    String sumo = run.result().versions().sumo();
    return sumo.isEmpty() || current.sumo().isEmpty() || sumo.equals(current.sumo())
        ? Optional.empty()
        : Optional.of(
            "%s has runs made with %s, and this is %s. A table never mixes versions of SUMO, so they are left as they are and not used."
                .formatted(folder, sumo, current.sumo()));
  }

  /** Such a run does not name its SUMO, but its hash shows that it was this one. */
  private Optional<RunResult> ofFirstRelease(Job job) {
    var versions = new Versions(Versions.FIRST_RELEASE, current.sumo());
    return read(key(inputs.asInFirstRelease(), job))
        .map(run -> new RunResult(versions, run.values(), run.volumes(), List.of(), ""));
  }

  private Optional<RunResult> byNameAlone(Job job) {
    List<RunResult> named =
        everyRun.get().stream()
            .filter(run -> run.format() == StoredRun.FIRST_FORMAT)
            .filter(run -> run.job().equals(job.toString()))
            .map(StoredRun::result)
            .filter(run -> run.values().containsKey(Metric.CO2_TONNES) == inputs.simulated())
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private List<StoredRun> readAll() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().flatMap(file -> StoredRun.read(file).stream()).toList();
    } catch (IOException absent) {
      return List.of();
    }
  }

  private Optional<RunResult> read(String key) {
    return StoredRun.read(file(key)).map(StoredRun::result);
  }

  private Path file(String key) {
    return folder.resolve(key + ".json");
  }

  private static String key(String inputs, Job job) {
    Variant variant = job.variant();
    String identity =
        Json.of(
            List.of(inputs, variant.strategy(), new TreeMap<>(variant.settings()), job.repeat()));
    return Hashing.sha256().hashString(identity, UTF_8).toString().substring(0, 32);
  }
}
