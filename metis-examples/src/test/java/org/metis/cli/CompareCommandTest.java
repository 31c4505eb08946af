package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.json.JsonValue;
import org.metis.study.Findings;
import org.metis.testing.RealData;

/** Studies without SUMO, of a network with two ways from 1 to 4: of 2 and of 2.2 minutes. */
class CompareCommandTest {
  private static final String NETWORK =
      """
      <NUMBER OF ZONES> 4
      <NUMBER OF NODES> 4
      <FIRST THRU NODE> 1
      <NUMBER OF LINKS> 4
      <END OF METADATA>
      ~ init_node term_node capacity length free_flow_time b power speed toll link_type ;
      1 2 100 1 1 0.15 4 0 0 1 ;
      2 4 100 1 1 0.15 4 0 0 1 ;
      1 3 100 1 1.1 0.15 4 0 0 1 ;
      3 4 100 1 1.1 0.15 4 0 0 1 ;
      """;
  private static final String TRIPS =
      "<NUMBER OF ZONES> 4\n<END OF METADATA>\nOrigin 1\n4 : 200;\n";
  private static final String STUDY = "--strategies aon,pp,metis --sweep metis.p=0.01,0.1 --runs 2";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("two_net.tntp"), NETWORK);
    Files.writeString(folder.resolve("two_trips.tntp"), TRIPS);
  }

  @Test
  void aRunStoredByVersionOneIsStillUsed() throws IOException {
    String stored =
        Resources.toString(getClass().getResource("run-format-1.json"), StandardCharsets.UTF_8);
    String key = JsonValue.parse(stored).get("key").text();
    Files.writeString(
        Files.createDirectories(folder.resolve("out/runs")).resolve(key + ".json"), stored);

    Run run = compare("out", "--strategies aon");

    assertThat(run.err()).contains("1 stored already.");
    assertThat(table("out").get(1)).startsWith("aon,,1,true,50,").contains(",408,");
  }

  @Test
  void writesARowForEachSettingAndAReport() throws IOException {
    Run run = compare("out", STUDY);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("The study takes 8 runs; 0 stored already.");
    List<String> table = table("out");
    assertThat(table.get(0)).startsWith("strategy,settings,runs,best,roadCoverage,roadCoverageSd,");
    // All 200 take the short way, at twice its capacity: 120 s * (1 + 0.15 * 2^4) = 408 s.
    assertThat(table.get(1)).startsWith("aon,,2,true,50,0,200,0,").contains(",120,0,408,0,");
    assertThat(table.get(2)).startsWith("pp,,2,true,100,0,");
    assertThat(table.get(3)).startsWith("metis,p=0.01,2,");
    assertThat(table.get(4)).startsWith("metis,p=0.1,2,");
    assertThat(run.out()).containsPattern("aon .* 50.0 \\(0.0\\) .* 408 \\(0\\) ");
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  @Test
  void itLeadsWithTheEstimateAndSaysSo() throws IOException {
    Run run = compare("out", "--strategies aon,metis");

    assertThat(run.out()).containsPattern("^Strategy +Est. CO2 t +Est. trip s ");
    assertThat(run.err())
        .contains("metis has the shortest mean trip by the estimate", Findings.ESTIMATE_ERROR);
    assertThat(table("out").get(0)).contains(",estimatedCo2Tonnes,").doesNotContain(",co2Tonnes");
  }

  @Test
  void changesAreShownBeforeAndAfterAndAStoredStudyServesAsBefore() throws IOException {
    Path changes = Files.writeString(folder.resolve("closed.csv"), "edge,closed\n1_2,true\n");
    compare("out", "--strategies aon,metis");

    Run run = compare("out", "--strategies aon,metis --changes " + changes);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("takes 4 runs; 2 stored already", "[3/4] aon, after")
        .containsPattern("metis: by the estimate, the changes take CO2 .* s \\(\\+\\d");
    assertThat(run.out().lines().skip(1).map(line -> line.split("  ")[0]))
        .containsExactly("aon, before", "aon, after", "metis, before", "metis, after");
    // All 200 must take the long way: 132 s * (1 + 0.15 * 2^4) = 448.8 s.
    assertThat(table("out").get(1)).contains(",120,0,408,0,", ",before,");
    assertThat(table("out").get(2)).contains(",132,0,448.8,0,", ",after,");
  }

  @Test
  void tripsThatAChangeCutsOffAreNoSaving() throws IOException {
    Path changes =
        Files.writeString(folder.resolve("closed.csv"), "edge,closed\n1_2,true\n1_3,true\n");

    Run run = compare("out", "--strategies aon --changes " + changes);

    assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
    assertThat(run.err()).contains("Trips that they cut off do not count: 200.");
  }

  @Test
  void twoShardsAndAMergeGiveTheTableOfOneRun() throws IOException {
    compare("whole", STUDY);

    assertThat(compare("parts", STUDY + " --shard 2/2").exitCode()).isZero();
    assertThat(storedRuns("parts")).hasSize(4);
    assertThat(folder.resolve("parts/results.csv")).doesNotExist();
    compare("parts", STUDY + " --shard 1/2");

    assertThat(compare("parts", STUDY).err()).contains("8 stored already").doesNotContain("[");
    assertThat(table("parts")).isEqualTo(table("whole"));
  }

  @Test
  void gnuParallelSpreadsAStudy() throws Exception {
    List<String> command = new ArrayList<>(List.of(RealData.program("parallel").toString(), "-q"));
    command.addAll(List.of(ProcessHandle.current().info().command().orElseThrow(), "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments("parts", STUDY + " --shard {}/2 ::: 1 2"));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("PARALLEL_HOME", folder.toString());
    Process parallel = builder.start();
    String printed = new String(parallel.getInputStream().readAllBytes());

    assertThat(parallel.waitFor()).as(printed).isZero();
    assertThat(compare("parts", STUDY).err()).contains("8 stored already");
    compare("whole", STUDY);
    assertThat(table("parts")).isEqualTo(table("whole"));
  }

  @Test
  void redoesOnlyRunsThatAreMissingOrDamaged() throws IOException {
    compare("out", STUDY);
    List<String> unbroken = table("out");
    List<Path> runs = storedRuns("out");
    Files.delete(runs.get(0));
    Files.writeString(runs.get(1), Files.readString(runs.get(1)).substring(0, 40));
    Files.writeString(runs.get(2), "");
    Files.writeString(runs.get(3), Files.readString(runs.get(4)));

    Run resumed = compare("out", STUDY);

    assertThat(resumed.err()).contains("4 stored already");
    assertThat(resumed.err().lines().filter(line -> line.startsWith("["))).hasSize(4);
    assertThat(table("out")).isEqualTo(unbroken);
  }

  @Test
  void changedInputsNeverReuseARun() throws IOException {
    String dry = "--strategies aon --dry-run";
    compare("out", "--strategies aon");
    assertThat(compare("out", dry).err()).contains("1 stored");

    assertThat(compare("out", dry + " --seed 1").err()).contains("0 stored");
    assertThat(compare("out", dry + " --period 1800").err()).contains("0 stored");
    assertThat(compare("out", dry + " --time-unit 1").err()).contains("0 stored");
    Files.writeString(folder.resolve("two_trips.tntp"), TRIPS.replace("200", "201"));
    assertThat(compare("out", dry).err()).contains("0 stored");
    Files.writeString(folder.resolve("two_trips.tntp"), TRIPS);
    assertThat(compare("out", dry + " --threads 1").err()).contains("1 stored");
    Files.writeString(folder.resolve("two_net.tntp"), NETWORK.replace("1.1", "1.2"));
    assertThat(compare("out", dry).err()).contains("0 stored");
  }

  @Test
  void thePapersProtocolRepeatsOnlyWhatDrawsOnChance() {
    // 20 settings of six baselines, ten times; AON, ITA and 19 * 4 of METIS; M1, M2, and M3 ten
    // times.
    assertThat(compare("out", "--paper --no-simulate --dry-run").err()).contains("takes 290 runs");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theAblationsTakeTheBestSettingOfMetis() throws IOException {
    String paper =
        "--paper --no-simulate --strategies metis --runs 2 --set s=2 --set penalty=0,0.1";

    Run run = compare("out", paper);

    assertThat(table("out").stream().skip(1).map(line -> line.replaceAll("(true|false).*", "$1")))
        .containsExactly(
            "metis,s=2 penalty=0,1,false",
            "metis,s=2 penalty=0.1,1,true",
            "metis-m1,s=2 penalty=0.1,1,true",
            "metis-m2,s=2 penalty=0.1,1,true",
            "metis-m3,s=2 penalty=0.1,2,true");
    assertThat(run.out().lines()).hasSize(5);
  }

  @Test
  void withNoAdoptionAStrategyIsAllOrNothing() throws IOException {
    compare("out", "--strategies forecast --adoption 0,1");

    assertThat(table("out").get(1)).startsWith("forecast,adoption=0,1,false,50,").contains(",408,");
    assertThat(table("out").get(2)).startsWith("forecast,adoption=1,1,true,100,");
  }

  @Test
  void tripsWithNoRouteShowInTheTableAndTheExitCode() throws IOException {
    Files.writeString(folder.resolve("two_trips.tntp"), TRIPS + "Origin 4\n1 : 3;\n");

    Run run = compare("out", "--strategies aon");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("No route");
    assertThat(run.err()).contains("Trips with no route: up to 3 ");
    assertThat(compare("out", "--strategies aon --ignore-errors").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --strategies metsi                      | no strategy 'metsi'
          --strategies aon metis                  | 'metis' belongs to no option
          --sweep metis.p                         | a sweep looks like
          --sweep metis.q=1                       | no parameter 'q'
          --sweep metis.p=0.1,-1                  | but was '-1'
          --sweep metis.p=1 --sweep p=2           | metis.p is swept twice
          --strategies aon --sweep metis.p=1      | concerns none of the strategies
          --strategies due --sweep due.rounds=0   | at least 1, but was '0'
          --strategies reroute                    | add --simulate
          --simulate --changes closed.csv         | would not see --changes
          --adoption half                         | but was 'half'
          --runs 0                                | runs must be at least 1
          --shard 0/2                             | shards count from 1/N
          --shard 3                               | a shard looks like
          """)
  void badUsageIsRefusedBeforeAnyWork(String flags, String complaint) {
    Run run = compare("out", flags);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(complaint).hasLineCount(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Run compare(String output, String flags) {
    return Run.metis(arguments(output, flags).toArray());
  }

  private List<String> arguments(String output, String flags) {
    List<String> words = new ArrayList<>(List.of("compare", "-W"));
    words.addAll(List.of("-n", folder.resolve("two_net.tntp").toString()));
    words.addAll(List.of("-r", folder.resolve("two_trips.tntp").toString()));
    words.addAll(List.of("-o", folder.resolve(output).toString()));
    words.addAll(List.of(flags.split(" ")));
    return words;
  }

  /** Returns results.csv without the two columns that hold run times. */
  private List<String> table(String output) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(output).resolve("results.csv"));
    int before = List.of(lines.get(0).split(",")).indexOf("routingSeconds");
    String times = "^((?:[^,]*,){%d})[^,]*,[^,]*,".formatted(before);
    return lines.stream().map(line -> line.replaceFirst(times, "$1")).toList();
  }

  private List<Path> storedRuns(String output) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(output).resolve("runs"))) {
      return files.sorted().toList();
    }
  }
}
