package org.metis.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works through a plan. Each run is stored when it ends, and no stored run is done again. */
public record Study(Plan plan, RunStore store) {
  /** Carries out a job that is not stored yet. */
  public interface Worker {
    RunResult run(Job job) throws IOException;
  }

  /** Returns how many of the plan's jobs are stored. */
  public int storedCount() {
    return (int) knownJobs().stream().filter(job -> store.find(job).isPresent()).count();
  }

  /** Says why runs that other versions left in the folder cannot stand for the missing ones. */
  public List<String> whyNotStored() {
    return store.whyNotStored(
        knownJobs().stream().filter(job -> store.find(job).isEmpty()).toList());
  }

  /** Returns a job's place in the plan, from 1. */
  public int position(Job job) {
    int first = plan.firstJobs().indexOf(job);
    return 1 + (first >= 0 ? first : knownJobs().indexOf(job));
  }

  /**
   * Does a shard's jobs. Those that wait for others are done only if all others are stored, so a
   * shard may leave some to the call that merges.
   */
  public void run(Shard shard, Worker worker) throws IOException {
    runMissing(shard.of(plan.firstJobs()), worker);
    runMissing(shard.of(laterJobs()), worker);
  }

  /** Returns the table, if every job is stored. */
  public Optional<Results> results() {
    return stored(knownJobs());
  }

  private void runMissing(List<Job> jobs, Worker worker) throws IOException {
    for (Job job : jobs) {
      if (store.find(job).isEmpty()) {
        store.put(job, worker.run(job));
      }
    }
  }

  private List<Job> knownJobs() {
    List<Job> jobs = new ArrayList<>(plan.firstJobs());
    jobs.addAll(laterJobs());
    return jobs;
  }

  private List<Job> laterJobs() {
    return stored(plan.firstJobs()).map(plan::laterJobs).orElse(List.of());
  }

  private Optional<Results> stored(List<Job> jobs) {
    Map<Job, RunResult> runs = new LinkedHashMap<>();
    for (Job job : jobs) {
      Optional<RunResult> found = store.find(job);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      runs.put(job, found.get());
    }
    return Optional.of(Results.of(runs));
  }
}
