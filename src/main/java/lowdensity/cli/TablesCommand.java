package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import lowdensity.report.Figure;
import lowdensity.report.Report;
import lowdensity.results.DatasetEntry;
import lowdensity.results.ResultFolder;
import lowdensity.results.Results;
import lowdensity.results.Timings;
import lowdensity.storage.Bundled;
import lowdensity.storage.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "tables",
    description = "Rebuild every table and figure from stored results, without the data.",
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
    if (ResultFolder.isHalfReplaced(source)) {
      new ResultFolder(source).close();
    }
    Results results = Results.read(source);
    Map<String, byte[]> pictures = new HashMap<>();
    for (DatasetEntry set : results.sets()) {
      Path picture = source.resolve(Report.pictureFile(set.name()));
      if (Files.exists(picture)) {
        pictures.put(set.name(), Files.readAllBytes(picture));
      }
    }
    Optional<Timings> timings =
        Optional.of(source.resolve(Timings.FILE))
            .filter(file -> results.settings().timing() && Files.exists(file))
            .map(file -> Json.read(file, Timings.class));
    boolean canDraw = Figure.canDraw();
    try (ResultFolder folder = new ResultFolder(out)) {
      ReportWriter.publish(
          terminal, Report.of(results, pictures, timings, canDraw), results, folder, out, canDraw);
    }
    ReportWriter.adviseOnStandIns(terminal, results);
    return 0;
  }
}
