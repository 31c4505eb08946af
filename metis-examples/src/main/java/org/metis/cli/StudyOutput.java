package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.graph.RoadGraph;
import org.metis.report.Report;
import org.metis.study.Findings;
import org.metis.study.JobRunner;
import org.metis.study.ResultTables;
import org.metis.study.Results;
import org.metis.study.Versions;

/** What {@code compare} prints of a finished study, and the table and report that it writes. */
record StudyOutput(Path folder, InputOptions input) {
  private static final String TABLE = "results.csv";
  private static final String REPORT = "report.html";

  /** Makes the folder, and refuses now what would fail after hours. */
  void prepare() throws IOException {
    ResultsFolder.create(folder);
    input.checkOutput(folder.resolve(TABLE));
    input.checkOutput(folder.resolve(REPORT));
  }

  void print(Results results, boolean bestOnly) {
    PrintWriter out = input.out();
    ResultTables.lines(bestOnly ? new Results(results.best()) : results).forEach(out::println);
    results
        .correlation()
        .ifPresent(r -> out.printf("%nTime redundancy and CO2 correlate with r = %.2f.%n", r));
    out.flush();
    var findings = new Findings(results);
    findings.claims().forEach(input.err()::println);
    findings.caveats(ResultsFolder.metisVersion()).forEach(input.err()::println);
    findings.assumptions().forEach(input::note);
  }

  /**
   * Writes the table and the report.
   *
   * @param runner that of the network without changes
   * @param changed the network with them, or the same one
   */
  void write(Results results, JobRunner runner, RoadGraph changed, List<String> sumoWords)
      throws IOException {
    if (!results.metisVersions().equals(List.of(Versions.FIRST_RELEASE))) {
      setAsideFirstRelease();
    }
    ResultTables.writeCsv(results, folder.resolve(TABLE));
    Versions versions = runner.versions();
    List<String> facts = new ArrayList<>();
    input.routeFiles().forEach(file -> facts.add(nameOf(file)));
    for (Path changes : input.readOptions().build().changeFiles()) {
      facts.add("before and after " + nameOf(changes));
    }
    facts.add("seed " + runner.settings().seed());
    facts.add("metis " + String.join(" and ", results.metisVersions()));
    if (!versions.sumo().isEmpty()) {
      facts.add((versions.sumo() + " " + String.join(" ", sumoWords)).strip());
    }
    String title = nameOf(input.networkFile());
    new Report(title, facts, versions.metis(), runner.graph(), changed, runner.demand(), results)
        .write(folder.resolve(REPORT), runner.settings());
    input.err().printf("Wrote %s and %s%n", folder.resolve(TABLE), folder.resolve(REPORT));
  }

  /** This version may not be able to make them again, if it reads the inputs differently. */
  private void setAsideFirstRelease() throws IOException {
    if (!ResultTables.isOfFirstRelease(folder.resolve(TABLE))) {
      return;
    }
    for (String name : List.of(TABLE, REPORT)) {
      Path kept = folder.resolve(name.replace(".", "-" + Versions.FIRST_RELEASE + "."));
      if (Files.isRegularFile(folder.resolve(name)) && !Files.exists(kept)) {
        Files.copy(folder.resolve(name), kept);
        input.err().printf("Kept the earlier %s as %s%n", name, kept);
      }
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }
}
