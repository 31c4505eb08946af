package org.metis.study;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of {@code count} shares of a study. Jobs are dealt out like cards, so that slow ones spread.
 *
 * @param index from 1 to the count
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Parses {@code 2/8}. */
  public static Shard parse(String text) {
    checkArgument(text.matches("\\d{1,6}/\\d{1,6}"), "a shard looks like 2/8, but was '%s'", text);
    int slash = text.indexOf('/');
    int index = Integer.parseInt(text.substring(0, slash));
    int count = Integer.parseInt(text.substring(slash + 1));
    checkArgument(
        index >= 1 && index <= count, "shards count from 1/N to N/N, but this was %s", text);
    return new Shard(index, count);
  }

  List<Job> of(List<Job> jobs) {
    return IntStream.range(0, jobs.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(jobs::get)
        .toList();
  }
}
