package lowdensity.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import lowdensity.storage.Bundled;
import lowdensity.track.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/**
 * The {@code lowdensity} command. It exits with 0 on success, 1 on bad input and 2 on bad usage.
 */
@Command(
    name = "lowdensity",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    description =
        "Measures λ: the most segments that any ball meets, counting those at least as long as its"
            + " radius. And the packedness c: the most length in any disc, over its radius.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lowdensity density track.gpx",
      "  lowdensity density --picture densest.png tracks.csv",
      "  lowdensity packedness track.gpx",
      "  lowdensity reproduce --data my-data",
      "  lowdensity density --help",
      "",
      "Exit status: 0 success, 1 bad input, 2 bad usage."
    })
public final class Main {
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;

  /** What a shell reports for any program that a closed pipe ends. */
  static final int CLOSED_PIPE = 141;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lowdensity " + Bundled.version()};
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // No option has such a type, and loading them takes a twentieth of a small run.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    // Lets a proxy's login be used for https addresses too, as other download tools do.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    System.exit(run(Terminal.system(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    CommandLine command =
        withSubcommands(terminal, arguments)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, ignored) -> badUsage(terminal, e))
            .setExecutionExceptionHandler((e, failed, parsed) -> failure(terminal, failed, e));
    int status;
    try {
      status = command.execute(arguments);
      terminal.out().flush();
    } catch (PipeGuard.Closed e) {
      return CLOSED_PIPE;
    } catch (OutOfMemoryError e) {
      terminal.say(
          "error: out of memory, with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Give Java more, as in JAVA_OPTS=-Xmx8g lowdensity ..."
              + " or java -Xmx8g -jar ...; or use --threads 1, the exact method, or smaller files");
      status = BAD_INPUT;
    }
    if (terminal.out().checkError()) {
      terminal.say("error: standard output cannot be written; is the disk full?");
      status = BAD_INPUT;
    }
    terminal.err().flush();
    return status;
  }

  /**
   * Only the one that is asked for, if it is known: describing them all takes longer than a small
   * file.
   */
  private static CommandLine withSubcommands(Terminal terminal, String... arguments) {
    List<Object> commands =
        List.of(
            new DensityCommand(terminal),
            new PackednessCommand(terminal),
            new VerifyCommand(terminal),
            new FactorCommand(terminal),
            new SegmentsCommand(terminal),
            new StreamCommand(terminal),
            new ReproduceCommand(terminal),
            new TablesCommand(terminal),
            new DataCommand(terminal));
    CommandLine root = new CommandLine(new Main());
    String asked = arguments.length == 0 ? "" : arguments[0];
    for (Object command : commands) {
      if (command.getClass().getAnnotation(Command.class).name().equals(asked)) {
        return root.addSubcommand(command);
      }
    }
    commands.forEach(root::addSubcommand);
    // Completion describes the others, and so is never alone.
    return root.addSubcommand(new CompletionCommand(terminal));
  }

  private static int badUsage(Terminal terminal, ParameterException e) {
    CommandLine command = e.getCommandLine();
    terminal.say("error: " + e.getMessage());
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err())
        && command.getParent() == null) {
      command.usage(terminal.err());
    } else {
      terminal.say("See " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return BAD_USAGE;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(unusable(e));
    }
  }

  private static String unusable(InvalidPathException name) {
    return name.getInput()
        + ": Java cannot use this file name here. If it is not ASCII, run with LC_ALL=C.UTF-8";
  }

  /** Anything but bad usage or input is a fault of the program, and keeps its stack trace. */
  private static int failure(Terminal terminal, CommandLine command, Exception e) throws Exception {
    if (e instanceof BadUsageException) {
      return badUsage(terminal, new ParameterException(command, e.getMessage()));
    } else if (e instanceof IOException io) {
      Object file =
          io instanceof java.nio.file.FileSystemException failed
              ? String.valueOf(failed.getFile())
              : "cannot read or write";
      terminal.say("error: " + BadInputException.of(file, io).getMessage());
    } else if (e instanceof InvalidPathException name) {
      terminal.say("error: " + unusable(name));
    } else if (e instanceof BadInputException) {
      terminal.say("error: " + e.getMessage());
    } else {
      throw e;
    }
    return BAD_INPUT;
  }
}
