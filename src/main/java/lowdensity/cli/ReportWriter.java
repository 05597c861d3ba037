package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lowdensity.catalogue.Origin;
import lowdensity.report.Report;
import lowdensity.report.chart.Figure;
import lowdensity.report.page.OtherReports;
import lowdensity.results.ResultFolder;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;

/** The end that reproduce and tables share: write the report, and say what it found. */
record ReportWriter(Terminal terminal, boolean canDraw) {
  ReportWriter(Terminal terminal) {
    this(terminal, Figure.canDraw());
  }

  /** Writes the report, with this method in {@code paper/}, and prints its findings if asked to. */
  void publish(StoredRun run, ResultFolder folder, Optional<String> method, boolean withFindings)
      throws IOException {
    Report report =
        Report.of(run, new Report.Choices(canDraw, method, OtherReports.in(folder.path())));
    folder
        .publish(report.files(), report.carriedFrom(run), run.results().manifest())
        .ifPresent(terminal::say);
    if (withFindings) {
      report.findings().forEach(finding -> terminal.print("- " + Terminal.printable(finding)));
      terminal.print("");
    }
    Path page = folder.path().resolve("index.html");
    terminal.print("Wrote " + (report.files().size() + 1) + " files. Open " + page);
    terminal.out().flush();
  }

  void tellOfCheckpoints(ResultFolder folder) throws IOException {
    if (!folder.checkpoints().isEmpty()) {
      terminal.say(
          "The finished sets of an interrupted run stay in "
              + folder.checkpoints().folder()
              + ". Start that run again to resume it, or delete them");
    }
  }

  /** The last words: on missing fonts, and on synthetic data. */
  void advise(Results results) {
    if (!canDraw) {
      terminal.warn("the tables are written, but " + Figure.NO_FONTS + ". Then run this again");
    }
    long synthetic =
        results.sets().stream()
            .filter(set -> set.origin() == Origin.SYNTHETIC && !set.isHard())
            .count();
    if (synthetic > 0) {
      terminal.print(
          """

          %s of %s data sets were synthetic, not real data.
            To get real data:                make data      (installed: lowdensity data)
            To use data that you have:       add DATA=dir   (installed: --data dir)
            For the stored real-data tables: make tables    (installed: lowdensity tables)\
          """
              .formatted(synthetic, results.sets().size()));
    }
  }
}
