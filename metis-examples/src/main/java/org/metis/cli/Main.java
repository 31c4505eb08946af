package org.metis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code metis} command: results go to standard output, and all else to standard error. */
@Command(
    name = "metis",
    description = "Routes a whole city's trips together. Try: metis demo",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:bad input or failure",
      "2:bad usage",
      "3:done, but some trips have no route"
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;
  static final int TRIPS_LOST = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          AssignCommand.class,
          EstimateCommand.class,
          MeasureCommand.class,
          EquilibriumCommand.class,
          SkimCommand.class,
          SimulateCommand.class,
          CompareCommand.class,
          DemandCommand.class,
          InspectCommand.class,
          StrategiesCommand.class);

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** Runs the command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      CommandLine commandLine = commandLine(args).setOut(out).setErr(err);
      return commandLine.execute(inPlainSpelling(commandLine, args));
    } catch (IOException | Usage | InvalidPathException e) {
      return failure(e, err);
    } catch (OutOfMemoryError e) {
      err.println("metis: out of memory; give Java more, as with JAVA_OPTS=-Xmx8g or java -Xmx8g");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reflecting on a command takes milliseconds, so only the one that is called is added. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> called =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    var commandLine = new CommandLine(new Main());
    for (Class<?> type : called.isEmpty() ? COMMANDS : called) {
      commandLine.addSubcommand(new CommandLine(type));
    }
    return commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> badUsage(e))
        .setExecutionExceptionHandler((e, failed, unused) -> failure(e, failed.getErr()));
  }

  private static String[] inPlainSpelling(CommandLine commandLine, String[] args)
      throws IOException {
    CommandLine called = args.length == 0 ? null : commandLine.getSubcommands().get(args[0]);
    if (called == null) {
      return args;
    }
    List<String> words = new ArrayList<>(List.of(args[0]));
    words.addAll(
        SumoSpelling.rewrite(called.getCommandSpec(), List.of(args).subList(1, args.length)));
    return words.toArray(String[]::new);
  }

  /** Keeps users' text from breaking a line, or steering the terminal. */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }

  private static int badUsage(ParameterException e) {
    CommandLine failed = e.getCommandLine();
    failed.getErr().println("metis: " + e.getMessage());
    if (!failed.getSubcommands().isEmpty()) {
      failed.usage(failed.getErr());
    } else if (!UnmatchedArgumentException.printSuggestions(e, failed.getErr())) {
      failed.getErr().println("See '" + failed.getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_USAGE;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (e instanceof Usage || e instanceof InvalidPathException) {
      err.println("metis: " + e.getMessage());
      return BAD_USAGE;
    }
    Exception cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
    if (cause instanceof IOException || cause instanceof CancellationException) {
      err.println("metis: " + cause.getMessage());
    } else {
      // Not the user's doing: whoever mends it, here or in a plug-in, needs the trace.
      err.println("metis: internal error");
      e.printStackTrace(err);
    }
    return FAILED;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"metis " + (version == null ? "(not packaged)" : version)};
    }
  }
}
