package org.metis.io.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metis.io.file.InputException;
import org.metis.io.internal.InputFiles;

/**
 * The SUMO that is installed on this machine, run with the paper's settings. Immutable.
 *
 * <p>Each call starts a program and waits for it, which for a city takes minutes. It works in a
 * temporary folder, and leaves neither file nor process behind, also when the thread is interrupted
 * or Java is told to stop. A failure is an {@link IOException} of one line, with SUMO's reason.
 */
public final class Sumo {
  private static final String DUA_ITERATE = "tools/assign/duaIterate.py";
  private static final Pattern STEP = Pattern.compile("Step #(\\d+)\\.");
  private static final Pattern ROUND = Pattern.compile("Executing step (\\d+)");

  /** Roughly how long the last vehicles drive on, for progress reports. */
  private static final double TAIL_SECONDS = 1200;

  private static final List<String> NO_VALIDATION =
      List.of("--xml-validation=never", "--xml-validation.net=never");

  /** Without this, duarouter leaves out every vehicle that has a {@code line}. */
  private static final String ROUTE_LINES = "--ptline-routing=true";

  // The paper's settings.
  private static final String TELEPORT = "--time-to-teleport=120";
  private static final List<String> JUNCTION_SETTINGS =
      List.of("--ignore-junction-blocker=20", "--time-to-impatience=30");

  private final Installation installation;
  private final Duration timeout;
  private final DoubleConsumer progress;

  private Sumo(Installation installation, Duration timeout, DoubleConsumer progress) {
    this.installation = installation;
    this.timeout = timeout;
    this.progress = requireNonNull(progress, "progress");
  }

  /**
   * Finds {@code sumo} on the {@code PATH}, or else under {@code SUMO_HOME}.
   *
   * @throws IOException if it is in neither
   */
  public static Sumo find() throws IOException {
    return find(System.getenv());
  }

  static Sumo find(Map<String, String> environment) throws IOException {
    var installation = new Installation(environment);
    installation.program("sumo");
    return new Sumo(installation, Duration.ofMinutes(5), share -> {});
  }

  /**
   * Returns a copy that stops a program which has made no progress for this long, by default five
   * minutes. A slow simulation that advances is never stopped.
   */
  public Sumo withTimeout(Duration idle) {
    checkArgument(
        idle.compareTo(Duration.ZERO) > 0,
        "the timeout must be above 0 s, but was %s s",
        idle.toSeconds());
    return new Sumo(installation, idle, progress);
  }

  /** Returns a copy that tells a listener the rough share done, 0 to 1, on the calling thread. */
  public Sumo withProgress(DoubleConsumer listener) {
    return new Sumo(installation, timeout, listener);
  }

  /** Returns the first line of {@code sumo --version}. */
  public String version() throws IOException {
    try (var workspace = new Workspace()) {
      var command = new ProcessBuilder(installation.program("sumo").toString(), "--version");
      return workspace.run("sumo", command, timeout, piece -> {}).lines().findFirst().orElse("");
    }
  }

  /**
   * Drives a scenario's vehicles. A type without an emission class of its own gets the paper's
   * HBEFA3 class. The same scenario gives the same result on the same version of SUMO.
   */
  public SimulationResult simulate(Scenario scenario) throws IOException {
    try (var workspace = new Workspace()) {
      return simulate(scenario, workspace);
    }
  }

  /**
   * Simulates, and tells a listener the edges that each vehicle drove, by its id. They differ from
   * its given route if it has a rerouting device. Vehicles that never entered are left out.
   */
  public SimulationResult simulate(Scenario scenario, Consumer<Map<String, List<String>>> driven)
      throws IOException {
    try (var workspace = new Workspace()) {
      Path routes = workspace.folder().resolve("driven.xml");
      List<String> options =
          List.of(
              "--vehroute-output=" + routes,
              "--vehroute-output.last-route",
              "--vehroute-output.write-unfinished");
      SimulationResult result = simulate(scenario.withMoreOptions(options), workspace);
      driven.accept(SumoOutputs.routes(routes));
      return result;
    }
  }

  /**
   * Returns the edges that duarouter gives each trip, by its id. It leaves out a trip with no path,
   * and cuts short one that names an unknown edge.
   */
  public Map<String, List<String>> duarouter(Scenario scenario) throws IOException {
    try (var workspace = new Workspace()) {
      StagedScenario staged = stage(scenario, workspace);
      Path routes = workspace.folder().resolve("routed.xml");
      List<String> command = command("duarouter", staged);
      command.addAll(List.of("-o", routes.toString(), "--ignore-errors", ROUTE_LINES));
      command.add("--junction-taz=" + staged.hasJunctionEnds());
      run("duarouter", new ProcessBuilder(command), staged, workspace, piece -> {});
      return SumoOutputs.routes(routes);
    }
  }

  /**
   * Returns each trip's edges, by its id, after SUMO's {@code duaIterate.py} has worked toward a
   * dynamic user equilibrium. Each round costs a simulation. It needs Python and SUMO's tools.
   */
  public Map<String, List<String>> duaIterate(Scenario scenario, int rounds) throws IOException {
    checkArgument(rounds >= 1, "rounds must be at least 1, but was %s", rounds);
    try (var workspace = new Workspace()) {
      StagedScenario staged = stage(scenario, workspace);
      Path home = installation.homeOf(DUA_ITERATE);
      List<String> command = new ArrayList<>();
      command.addAll(List.of(installation.program("python3").toString(), "-u"));
      command.addAll(List.of(home.resolve(DUA_ITERATE).toString(), "-w", "-l", "" + rounds));
      command.addAll(List.of("-n", staged.network(), "-t", staged.routeFiles()));
      command.addAll(List.of("-b", "" + (long) scenario.beginSeconds));
      command.addAll(List.of("-e", "" + (long) staged.endSeconds()));
      command.addAll(List.of("-+", staged.additionalFiles(), "--continue-on-unbuild"));
      // The script has a flag of its own for this one, and wants its own before the programs'.
      command.add(TELEPORT);
      JUNCTION_SETTINGS.forEach(setting -> command.add("sumo" + setting));
      for (String setting : NO_VALIDATION) {
        command.addAll(List.of("sumo" + setting, "duarouter" + setting));
      }
      command.add("duarouter--additional-files=" + staged.additionalFiles());
      command.addAll(List.of("duarouter--vtype-output=NUL", "duarouter" + ROUTE_LINES));
      if (staged.hasJunctionEnds()) {
        command.addAll(List.of("duarouter--junction-taz", "sumo--junction-taz"));
      }
      var process = new ProcessBuilder(command).directory(workspace.folder().toFile());
      process.environment().put("SUMO_HOME", home.toString());
      process.environment().put("SUMO_BINARY", installation.program("sumo").toString());
      process.environment().put("DUAROUTER_BINARY", installation.program("duarouter").toString());
      run("duaIterate.py", process, staged, workspace, reporter(ROUND, 0, rounds));
      Map<String, List<String>> routes = new HashMap<>();
      for (int file = 0; file < scenario.routeFiles.size(); file++) {
        String name =
            String.format(Locale.ROOT, "%1$03d/routes%2$d_%1$03d.rou.xml", rounds - 1, file);
        // Newer versions of the script compress their files.
        Path packed = workspace.folder().resolve(name + ".gz");
        routes.putAll(
            SumoOutputs.routes(Files.exists(packed) ? packed : workspace.folder().resolve(name)));
      }
      return routes;
    }
  }

  private SimulationResult simulate(Scenario scenario, Workspace workspace) throws IOException {
    StagedScenario staged = stage(scenario, workspace);
    Path tripInfos = workspace.folder().resolve("tripinfos.xml");
    Path statistics = workspace.folder().resolve("statistics.xml");
    List<String> command = command("sumo", staged);
    command.addAll(List.of("--tripinfo-output=" + tripInfos, "--statistic-output=" + statistics));
    command.add("--tripinfo-output.write-unfinished");
    command.add("--tripinfo-output.write-undeparted");
    command.addAll(List.of("--device.emissions.probability=1", "--xml-validation.routes=never"));
    List<String> defaults = new ArrayList<>(JUNCTION_SETTINGS);
    defaults.add(TELEPORT);
    defaults.add("--begin=" + BigDecimal.valueOf(scenario.beginSeconds).toPlainString());
    defaults.add("--end=" + BigDecimal.valueOf(staged.endSeconds()).toPlainString());
    defaults.addAll(List.of("--step-log.period=10", "--junction-taz=" + staged.hasJunctionEnds()));
    List<String> overridden = scenario.options.stream().map(Sumo::optionName).toList();
    defaults.stream().filter(word -> !overridden.contains(optionName(word))).forEach(command::add);
    command.addAll(scenario.options);
    double busyUntil = Math.min(staged.endSeconds(), staged.lastDepartureSeconds() + TAIL_SECONDS);
    Consumer<String> listener = reporter(STEP, scenario.beginSeconds, busyUntil);
    run("sumo", new ProcessBuilder(command), staged, workspace, listener);
    return SumoOutputs.result(tripInfos, statistics);
  }

  private static StagedScenario stage(Scenario scenario, Workspace workspace) throws IOException {
    InputFiles.checkReadable(scenario.network);
    if (!StagedScenario.isNetwork(scenario.network)) {
      throw new InputException(
          scenario.network,
          "is not a SUMO network, which a simulation needs; netconvert makes one");
    }
    return new StagedScenario(scenario, workspace);
  }

  private List<String> command(String program, StagedScenario staged) throws IOException {
    List<String> command = new ArrayList<>(List.of(installation.program(program).toString(), "-W"));
    command.addAll(List.of("-n", staged.network(), "-r", staged.routeFiles()));
    command.addAll(List.of("-a", staged.additionalFiles()));
    command.addAll(NO_VALIDATION);
    return command;
  }

  private void run(
      String name,
      ProcessBuilder command,
      StagedScenario staged,
      Workspace workspace,
      Consumer<String> listener)
      throws IOException {
    try {
      workspace.run(name, command, timeout, listener);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(staged.withOriginalNames(String.valueOf(e.getMessage())), e);
    }
  }

  /** Reports progress from a count that a program prints. */
  private Consumer<String> reporter(Pattern count, double from, double to) {
    return piece -> {
      for (Matcher found = count.matcher(piece); found.find(); ) {
        progress.accept(Math.min(1, (Double.parseDouble(found.group(1)) - from) / (to - from)));
      }
    };
  }

  private static String optionName(String word) {
    return word.replaceFirst("=.*", "");
  }
}
