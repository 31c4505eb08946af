package org.metis.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A shell script stands in for SUMO, so these tests need none. */
@DisabledOnOs(OS.WINDOWS)
class BrokenSumoTest {
  @TempDir Path home;

  @Test
  void aMissingSumoSaysHowToGetIt() {
    assertThatIOException()
        .isThrownBy(() -> Sumo.find(Map.of("PATH", home.toString())))
        .withMessage("sumo is neither on the PATH nor under SUMO_HOME; install it (Debian: sumo)");
  }

  @Test
  void missingToolsSayHowToGetThem() {
    assertThatIOException()
        .isThrownBy(() -> sumo("exit 0").duaIterate(scenario(""), 1))
        .withMessageEndingWith("(Debian: sumo-tools)");
  }

  @Test
  void aFailureNamesTheUsersFileAndNotItsCopy() {
    assertThatIOException()
        .isThrownBy(() -> sumo("echo \"Error: bad $5\"; exit 7").simulate(scenario("")))
        .withMessage("sumo failed with exit code 7: bad " + home.resolve("routes.xml"));
  }

  @Test
  void aSilentSuccessIsNoResult() {
    assertThatIOException()
        .isThrownBy(() -> sumo("exit 0").simulate(scenario("")))
        .withMessage("SUMO ended without writing its tripinfos.xml");
  }

  @Test
  void aSimulationThatASignalCutShortIsNoResult() throws IOException {
    Sumo stopped = sumo("echo 'Interrupt signal received, trying to exit gracefully.'");

    assertThatIOException()
        .isThrownBy(() -> stopped.simulate(scenario("")))
        .withMessageStartingWith("sumo was stopped by a signal");
  }

  @Test
  void aHangingSumoIsStoppedAndItsFolderRemoved() throws Exception {
    Path note = home.resolve("note");
    Sumo hanging = sumo("echo $$ $5 > '" + note + "'; exec sleep 600");

    assertThatIOException()
        .isThrownBy(() -> hanging.withTimeout(Duration.ofSeconds(1)).simulate(scenario("")))
        .withMessageStartingWith("sumo made no progress for 1 s and was stopped");

    String[] noted = Files.readString(note).strip().split(" ", 2);
    assertThat(ProcessHandle.of(Long.parseLong(noted[0]))).isEmpty();
    assertThat(Path.of(noted[1]).getParent()).doesNotExist();
  }

  @Test
  void anInterruptStopsSumo() throws IOException {
    Sumo interrupted =
        sumo("echo 'Step #1.00'; exec sleep 600")
            .withProgress(share -> Thread.currentThread().interrupt());

    assertThatIOException()
        .isThrownBy(() -> interrupted.simulate(scenario("")))
        .isInstanceOf(InterruptedIOException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aProgramKilledByTheShutdownHookIsNotBlamed() throws IOException {
    var workspace = new Workspace();
    var sleeper = new ProcessBuilder("sleep", "600");

    assertThatIOException()
        .isThrownBy(
            () -> workspace.run("sumo", sleeper, Duration.ofHours(1), piece -> workspace.close()))
        .withMessage("SUMO was stopped, because Java is shutting down");
  }

  @Test
  void typesWithoutAnEmissionClassGetThePapers() throws IOException {
    Path seen = home.resolve("seen.xml");
    Scenario scenario =
        scenario(
            """
            <vTypeDistribution id="mix">
              <vType id="car"/><vType id="own" emissionClass="Zero"/>
            </vTypeDistribution>
            <vType id="bus" vClass="bus"/>
            <vType id="bike" vClass="bicycle"/>
            """);

    assertThatIOException().isThrownBy(() -> sumo("cp $7 '" + seen + "'").simulate(scenario));

    assertThat(Files.readString(seen))
        .contains(
            "<vType id=\"DEFAULT_VEHTYPE\" emissionClass=\"HBEFA3/PC_G_EU4\"/>",
            "<vType id=\"car\" emissionClass=\"HBEFA3/PC_G_EU4\"/>",
            "<vType id=\"own\" emissionClass=\"Zero\"/>",
            "<vType id=\"bus\" vClass=\"bus\" emissionClass=\"HBEFA3/Bus\"/>",
            "<vType id=\"bike\" vClass=\"bicycle\"/>");
  }

  @Test
  void filesThatSumoCannotUseAreNamed() throws IOException {
    Sumo sumo = sumo("exit 0");
    Scenario looping = scenario("<include href='routes.xml'/>");
    Path network = home.resolve("net.xml");
    Path routes = home.resolve("routes.xml");

    assertThatIOException()
        .isThrownBy(() -> sumo.simulate(looping))
        .withMessageStartingWith(routes + ", line 1: <include> ");
    assertThatIOException()
        .isThrownBy(() -> sumo.simulate(Scenario.of(routes, List.of(network))))
        .withMessageStartingWith(routes + ": is not a SUMO network");
    assertThatIOException()
        .isThrownBy(() -> sumo.simulate(Scenario.of(network, List.of(network))))
        .withMessageStartingWith(network + ": is a network");
  }

  private Sumo sumo(String script) throws IOException {
    Path program = Files.createDirectories(home.resolve("bin")).resolve("sumo");
    Files.writeString(program, "#!/bin/sh\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return Sumo.find(Map.of("SUMO_HOME", home.toString()));
  }

  private Scenario scenario(String routes) throws IOException {
    return Scenario.of(
        Files.writeString(home.resolve("net.xml"), "<net/>"),
        List.of(Files.writeString(home.resolve("routes.xml"), "<routes>" + routes + "</routes>")));
  }
}
