package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Path;
import lowdensity.catalogue.Origin;
import lowdensity.report.Figure;
import lowdensity.report.Report;
import lowdensity.results.ResultFolder;
import lowdensity.results.Results;

/** The end that reproduce and tables share: write the report, and say what it found. */
final class ReportWriter {
  private ReportWriter() {}

  static void publish(
      Terminal terminal,
      Report report,
      Results results,
      ResultFolder folder,
      Path where,
      boolean canDraw)
      throws IOException {
    folder.publish(report.files(), results.manifest());
    report.findings().forEach(finding -> terminal.print("- " + Terminal.printable(finding)));
    terminal.print(
        "\nWrote " + (report.files().size() + 1) + " files. Open " + where.resolve("index.html"));
    if (!canDraw) {
      terminal.say(
          "warning: the tables are written, but " + Figure.NO_FONTS + ". Then run this again");
    }
  }

  /** The last words of a run that used stand-ins. */
  static void adviseOnStandIns(Terminal terminal, Results results) {
    long synthetic =
        results.sets().stream().filter(set -> set.origin() == Origin.SYNTHETIC).count();
    if (synthetic > 0) {
      terminal.print(
          "\n"
              + synthetic
              + " of "
              + results.sets().size()
              + " data sets were synthetic stand-ins, not real data.\n"
              + "  To get real data:                make data      (installed: lowdensity data)\n"
              + "  To use data that you have:       make reproduce DATA=dir\n"
              + "  For the stored real-data tables: make tables    (installed: lowdensity tables)");
    }
  }
}
