package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.testing.RealData;

/** Opens a study that release 1.0.0 made of the sample town, with the flags of {@link #compare}. */
class StoredStudyTest {
  private static final Path RELEASED =
      RealData.root().resolve("metis-examples/src/test/resources/org/metis/cli/study-1.0.0");

  @TempDir Path folder;
  private Path trips = RealData.root().resolve("sample/town.trips.xml");

  @BeforeEach
  void copyTheRuns() throws IOException {
    Files.createDirectories(folder.resolve("runs"));
    for (Path run : runs(RELEASED)) {
      Files.copy(run, folder.resolve("runs").resolve(run.getFileName()));
    }
  }

  @Test
  void itOpensWholeAndKeepsItsFigures() throws IOException {
    Run run = compare();

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("4 stored already").doesNotContain("[1/4]");
    assertTheTableIsTheReleasedOne();
    assertThat(run.err()).contains("METIS 1.0.0 made these figures", "--older-runs redo");
    assertThat(table(folder).subList(1, 5)).allMatch(line -> line.endsWith(",1.0.0,"));
    assertThat(runs(folder)).hasSize(4);
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void newRunsBesideItsOwnAreToldApart() throws IOException {
    Run run = compare("--strategies", "kmd");

    assertThat(run.err()).contains("4 stored already", "This study mixes runs of METIS");
    assertThat(run.out()).containsPattern("\naon +n/a +n/a .* 1\\.0\\.0\n");
    assertThat(run.out()).containsPattern("\nkmd +\\d");
    assertThat(table(folder).get(5)).startsWith("kmd,").doesNotContain("1.0.0");
  }

  @Test
  void redoingItLeavesTheOldRunsAsTheyWere() throws IOException {
    Files.copy(RELEASED.resolve("results.csv"), folder.resolve("results.csv"));
    Files.writeString(folder.resolve("report.html"), "earlier");

    assertThat(compare("--older-runs", "redo").err()).contains("0 stored already");

    assertThat(folder.resolve("results-1.0.0.csv"))
        .hasSameBinaryContentAs(RELEASED.resolve("results.csv"));
    assertThat(folder.resolve("report-1.0.0.html")).hasContent("earlier");
    assertThat(table(folder).get(0)).contains("estimatedCo2Tonnes");
    assertThat(compare("--older-runs", "redo").err()).contains("4 stored already");
    assertThat(compare().err()).contains("4 stored already").doesNotContain("1.0.0");
    for (Path run : runs(RELEASED)) {
      assertThat(folder.resolve("runs").resolve(run.getFileName())).hasSameBinaryContentAs(run);
    }
  }

  @Test
  void runsWhoseHashDiffersAreUsedOnlyOnTheUsersWord() throws IOException {
    trips = Files.writeString(folder.resolve("trips.xml"), Files.readString(trips) + "\n");

    assertThat(compare("--dry-run").err())
        .contains("0 stored already", "runs by METIS 1.0.0", "--older-runs trust");
    assertThat(compare("--older-runs", "trust").err()).contains("4 stored already");
    assertTheTableIsTheReleasedOne();
  }

  @Test
  void twoRunsOfOneNameAreNotTrusted() throws IOException {
    trips = Files.writeString(folder.resolve("trips.xml"), Files.readString(trips) + "\n");
    String other = Files.readString(runs(folder).get(0)).replaceFirst("[0-9a-f]{32}", "other");
    Files.writeString(folder.resolve("runs/other.json"), other);

    assertThat(compare("--older-runs", "trust", "--dry-run").err())
        .contains("3 stored already", "several have one name");
  }

  private void assertTheTableIsTheReleasedOne() throws IOException {
    assertThat(table(folder))
        .zipSatisfy(table(RELEASED), (now, then) -> assertThat(now).startsWith(then));
  }

  private Run compare(String... more) {
    List<Object> words = new ArrayList<>(List.of("compare", "-o", folder, "-r", trips));
    words.addAll(List.of("-n", RealData.root().resolve("sample/town.net.xml")));
    words.addAll(List.of("--strategies", "aon,metis,forecast", "--sweep", "metis.p=0.01,0.1"));
    words.addAll(List.of(more));
    return Run.metis(words.toArray());
  }

  private static List<String> table(Path study) throws IOException {
    return Files.readAllLines(study.resolve("results.csv"));
  }

  private static List<Path> runs(Path study) throws IOException {
    try (Stream<Path> files = Files.list(study.resolve("runs"))) {
      return files.sorted().toList();
    }
  }
}
