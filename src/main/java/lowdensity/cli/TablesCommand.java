package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import lowdensity.report.paper.PaperFolder;
import lowdensity.results.ResultFolder;
import lowdensity.results.StoredRun;
import lowdensity.storage.Bundled;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "tables",
    description = {
      "Rebuild every table and figure from stored results, without the data.",
      "Runs in subfolders are rebuilt too."
    },
    footer = {
      "  lowdensity tables",
      "  lowdensity tables --method exact",
      "  lowdensity tables --from results/reference/jitter --out my-tables"
    })
final class TablesCommand implements Callable<Integer> {
  private static final String REFERENCE = "results/reference";

  private final Terminal terminal;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description = "A result folder. Default: results/reference, or its shipped copy.")
  private @Nullable Path from;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/latest.")
  private Path out = Path.of("results", "latest");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The method that the folder paper/ shows. Default: approx4, or else the best.")
  private @Nullable String method;

  TablesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path source = from == null ? Bundled.localOrShipped(REFERENCE) : from;
    ReportWriter writer = new ReportWriter(terminal);
    StoredRun run = read(source);
    Optional<String> objection =
        method == null ? Optional.empty() : PaperFolder.objection(run.results(), method);
    if (objection.isPresent()) {
      throw new BadInputException(source + ": --method " + method + ": " + objection.get());
    }
    try (ResultFolder folder = new ResultFolder(out)) {
      // The subfolders come first, since the front page links to those that are there.
      for (String name : StoredRun.within(source)) {
        if (!isSame(source.resolve(name), out)) {
          StoredRun inner = read(source.resolve(name));
          try (ResultFolder target = new ResultFolder(out.resolve(name))) {
            rebuild(inner, source.resolve(name), target, writer, false);
          }
        }
      }
      rebuild(run, source, folder, writer, true);
    }
    terminal.print(
        run.isOurs()
            ? StoredRun.OURS_NOTICE
            : "These are the stored results of " + from + "; nothing was measured now.");
    if (PaperFolder.suits(run.results())) {
      terminal.print(
          "The tables and figures for the paper are in " + out.resolve(PaperFolder.FOLDER));
    }
    writer.advise(run.results());
    return 0;
  }

  private StoredRun read(Path source) throws IOException {
    StoredRun run = StoredRun.read(source);
    boolean ours =
        from == null
            || (Files.exists(Path.of(REFERENCE))
                && source.toRealPath().startsWith(Path.of(REFERENCE).toRealPath()));
    return ours ? run.asOurs() : run;
  }

  private void rebuild(
      StoredRun run, Path source, ResultFolder target, ReportWriter writer, boolean withFindings)
      throws IOException {
    writer.publish(
        isSame(source, target.path()) ? run.withAllOf(source) : run,
        target,
        Optional.ofNullable(method)
            .filter(name -> PaperFolder.objection(run.results(), name).isEmpty()),
        withFindings);
    writer.tellOfCheckpoints(target);
  }

  private static boolean isSame(Path source, Path target) throws IOException {
    return Files.exists(target) && Files.isSameFile(source, target);
  }
}
