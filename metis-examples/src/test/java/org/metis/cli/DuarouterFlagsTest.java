package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.io.file.DuarouterOption;
import org.metis.testing.RealData;

/** How duarouter's options are spelt, on the command line and in configurations. */
class DuarouterFlagsTest extends Kite {
  private static final String LOST = "<trip id='lost' depart='1' from='AB' to='nowhere'/>";

  @Test
  void theManualHasEveryRowOfTheTable() throws IOException {
    List<String> rows = new ArrayList<>();
    for (DuarouterOption option : DuarouterOption.all()) {
      List<String> flags =
          option.names().stream()
              .map(name -> (name.length() == 1 ? "`-" : "`--") + name + "`")
              .toList();
      String support = option.support().name().toLowerCase(Locale.ROOT);
      rows.add(
          "| %s | %s | %s |".formatted(String.join(", ", flags), support, option.explanation()));
    }
    Files.write(RealData.root().resolve("metis-examples/target/duarouter-options.md"), rows);

    assertThat(Files.readAllLines(RealData.root().resolve("docs/sumo.md")))
        .as("the rows, which are also in target/duarouter-options.md")
        .containsSequence(rows);
  }

  @Test
  void everyNameIsTakenWithItsDefault() throws Exception {
    for (DuarouterOption option : DuarouterOption.all()) {
      for (String name : option.defaultText().isEmpty() ? List.<String>of() : option.names()) {
        if (!option.name().matches("help|version")) {
          Path saved = folder.resolve("saved.duarcfg");
          String flag = (name.length() == 1 ? "-" : "--") + name;
          Run run = Run.metis("assign", flag, option.defaultText(), "--save-config", saved);

          assertThat(run.err()).as(flag).isEmpty();
          assertThat(elements(saved, option.name()))
              .hasSize(option.name().startsWith("save") ? 0 : 1);
        }
      }
    }
  }

  @Test
  void theTemplateIsAConfigurationThatChangesNoRoute() throws Exception {
    Path template = folder.resolve("template.duarcfg");
    Run.metis("assign", "--save-template", template, "--save-commented");

    assertThat(elements(template, "*")).hasSize(1 + 124);
    assertThat(assign(TRIP, "-c", template)).containsExactly(entry("t", DIRECT));
  }

  @ParameterizedTest
  @CsvSource({
    "--no-step-log more.rou.xml, more.rou.xml",
    "--ignore-errors more.rou.xml, more.rou.xml",
    "--no-step-log --with-tazz, with-tazz",
    "--with-tazz --no-step-log, with-tazz",
    "-with-tazz, -with-tazz",
    "-vq, -vq",
    "--routing-algorithm --repair, --routing-algorithm needs a value",
    "--max-traveltime 60, --max-traveltime is not supported",
    "--output.format csv, --output.format is not supported",
    "--scale many, --scale must be a number",
    "--precision -1, --precision must lie in",
    "--route-choice-method lohse, gawron or logit",
    "--scale 2 --keep-flows, --scale cannot",
    "-x CO2, --weight-attribute CO2 needs -w",
    "--vtype-output localhost:4444, socket"
  })
  void aWordThatIsNotHeededIsRefusedByName(String flags, String message) throws IOException {
    Run run = attempt(TRIP, (Object[]) flags.split(" "));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(output()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ignore-errors yes",
        "--ignore-errors=On",
        "--ignore-errors True -vW --verbose",
        "-ignore-errors -repair",
        "--dismiss-loading-errors 1 -b0"
      })
  void aSwitchIsTakenInEverySpelling(String flags) throws Exception {
    assertThat(assign(TRIP + LOST, (Object[]) flags.split(" "))).containsOnlyKeys("t");
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "yes, 0", "on, 0", "x, 0", "off, 3", "perhaps, 1"})
  void aConfigurationsSwitchIsTakenInEverySpelling(String word, int exitCode) throws IOException {
    Path file = configuration("<ignore-errors value='" + word + "'/>");

    assertThat(attempt(TRIP + LOST, "-c", file).exitCode()).isEqualTo(exitCode);
  }

  @Test
  void aPlusAddsToTheFilesOfAConfigurationAndADashReplacesThem() throws Exception {
    demand(TRIP);
    Path more = write("more.xml", "<routes><trip id='u' depart='1' from='AB' to='CD'/></routes>");
    Path file = configuration("<route-files value='in.rou.xml'/><output-file v='out.rou.xml'/>");

    onNetwork(file, "+r", more);
    assertThat(routes(output())).containsOnlyKeys("t", "u");
    onNetwork("-c", file, "-r", more);
    assertThat(routes(output())).containsOnlyKeys("u");
  }

  @Test
  void aConfigurationsPathMayHoldEscapesAndVariables() throws Exception {
    write("rush hour.xml", "<routes>" + TRIP + "</routes>");
    Path home = Path.of(System.getenv("HOME")).toRealPath();
    String fromHome = "${HOME}/" + home.relativize(folder.toRealPath());
    for (String name : List.of("rush hour.xml", "rush%20hour.xml", fromHome + "/rush hour.xml")) {
      Run run = onNetwork("-c", configuration("<r value='" + name + "'/>"), "-o", output());

      assertThat(run.out()).as(run.err()).startsWith("Routed 1 of 1");
    }
  }

  @Test
  void aMisspeltOptionOfARoutersFileIsNamedEvenWithoutWarnings() throws IOException {
    Path file = configuration("<reapir value='true'/><no-warnings value='true'/>");

    assertThat(attempt(TRIP, "-c", file).err()).contains("--reapir");
  }

  @Test
  void aSimulationsScaleAndLogAreLeftToTheSimulator() throws IOException {
    Path file = write("run.sumocfg", "<configuration><scale v='2'/><log v='l'/></configuration>");
    Run run = attempt(TRIP, "-c", file);

    assertThat(run.out()).startsWith("Routed 1 of 1");
    assertThat(run.err()).contains("--scale, --log");
    assertThat(folder.resolve("l")).doesNotExist();
  }

  @Test
  void aSavedCallRoutesNothingUntilItIsRun() throws Exception {
    Path saved = Files.createDirectory(folder.resolve("a, b")).resolve("call.duarcfg");
    attempt(
        TRIP,
        "-C",
        saved,
        "--save-configuration.relative",
        "--departlane",
        "<best>",
        "--limit",
        "TRIPS=9",
        "--limit",
        "DEPTH=9");

    assertThat(output()).doesNotExist();
    assertThat(attributes(saved, "route-files", "value")).containsExactly("../in.rou.xml");
    assertThat(Run.metis("assign", saved).out()).startsWith("Routed 1 of 1 trips with aon");
    assertThat(written("vehicle", "departLane")).containsExactly("<best>");
    assertThat(attempt(TRIP, "-C", folder.resolve("in.rou.xml")).err()).contains("is an input");
  }

  @Test
  void aPrefixAndASuffixKeepAnEarlierRun() throws Exception {
    Files.writeString(output(), "earlier");
    attempt(TRIP, "-c", configuration("<output-prefix value='second.'/>"), "--output-suffix", "_b");

    assertThat(output()).hasContent("earlier");
    assertThat(routes(folder.resolve("second.out_b.rou.xml"))).containsOnlyKeys("t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"city.rou", "routes", "in.rou.xml.tmp"})
  void aNameThatSaysNoFormatGetsSumosXml(String name) throws Exception {
    onNetwork("-r", demand(TRIP), "-o", folder.resolve(name));

    assertThat(routes(folder.resolve(name))).containsExactly(entry("t", DIRECT));
  }

  @Test
  void nulIsNowhereAlsoInAConfiguration() throws IOException {
    Run run = onNetwork("-r", demand(TRIP), "-o", "NUL", "-c", configuration("<vtype v='NUL'/>"));

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(List.of(Path.of("NUL"), folder.resolve("NUL"))).noneMatch(Files::exists);
  }

  @Test
  void stdoutIsStandardOutput() throws Exception {
    Object[] words = {"assign", "-n", network(), "-r", demand(TRIP), "-o", "stdout"};

    assertThat(Child.run(folder, Child.metis("256m", words)).out())
        .startsWith("<?xml")
        .contains(DIRECT)
        .endsWith("</routes>\n");
  }

  @Test
  void logsGetTheirMessages() throws IOException {
    Path all = folder.resolve("all.log");
    Path errors = folder.resolve("errors.log");
    attempt(TRIP + LOST, "-l", all, "--error-log", errors);

    assertThat(all).content().contains("Routed 1 of 2", "trip 'lost'");
    assertThat(errors).content().contains("trip 'lost'").doesNotContain("Routed");
  }

  @Test
  void anOptionForSumosFilesIsNotLostOnOthers() throws IOException {
    Path table = write("trips.csv", "id,depart,from,to\nt,0,AB,CD\n");

    assertThat(onNetwork("-r", table, "-o", output(), "--scale", 2).err())
        .contains("--scale acts only");
    assertThat(onNetwork("-r", table, "-o", folder.resolve("r.csv"), "--write-trips").err())
        .contains("--write-trips is for SUMO's files");
  }

  @Test
  void theStandInPassesOnItsStrategy() throws Exception {
    Path standIn = Files.copy(RealData.root().resolve("duarouter"), folder.resolve("duarouter"));
    write("metis", "#!/bin/sh\nprintf '%s|' \"$@\"\n").toFile().setExecutable(true);
    List<?> words =
        List.of("env", "METIS_STRATEGY=metis --set p=0.1", "bash", standIn, "-n", "a b");

    assertThat(Child.run(folder, words).out())
        .isEqualTo("assign|--as-duarouter|--strategy|metis|--set|p=0.1|-n|a b|");
    assertThat(Run.metis("assign", "--as-duarouter", "--help").out())
        .contains("\n  --weights.expand (honoured)");
  }

  private Path configuration(String options) throws IOException {
    return write("run.duarcfg", "<configuration><input>" + options + "</input></configuration>");
  }
}
