package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lowdensity.results.ResultFolder;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;
import lowdensity.storage.Bundled;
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
      "  lowdensity tables --from results/reference/jitter --out my-tables"
    })
final class TablesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description = "A result folder. Default: results/reference, or its shipped copy.")
  private @Nullable Path from;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/latest.")
  private Path out = Path.of("results", "latest");

  TablesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path source = from == null ? Bundled.localOrShipped("results/reference") : from;
    ReportWriter writer = new ReportWriter(terminal);
    Results results = rebuild(source, out, writer, true);
    for (String name : StoredRun.within(source)) {
      if (!isSame(source.resolve(name), out)) {
        rebuild(source.resolve(name), out.resolve(name), writer, false);
      }
    }
    writer.advise(results);
    return 0;
  }

  private static Results rebuild(
      Path source, Path target, ReportWriter writer, boolean withFindings) throws IOException {
    StoredRun run = StoredRun.read(source);
    try (ResultFolder folder = new ResultFolder(target)) {
      writer.publish(isSame(source, target) ? run.withAllOf(source) : run, folder, withFindings);
      writer.tellOfCheckpoints(folder);
    }
    return run.results();
  }

  private static boolean isSame(Path source, Path target) throws IOException {
    return Files.exists(target) && Files.isSameFile(source, target);
  }
}
