package lowdensity.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import lowdensity.report.page.Credits;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Histograms;
import lowdensity.report.page.Page;
import lowdensity.report.paper.Macros;
import lowdensity.report.paper.PaperComparison;
import lowdensity.report.paper.PaperFindings;
import lowdensity.report.paper.PaperTables;
import lowdensity.report.paper.Samples;
import lowdensity.report.section.Accuracy;
import lowdensity.report.section.Networks;
import lowdensity.report.section.PackednessReport;
import lowdensity.report.section.Sensitivity;
import lowdensity.report.section.Speed;
import lowdensity.report.table.Latex;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;
import lowdensity.results.Timings;
import lowdensity.storage.Json;

/**
 * Every file of a result folder but the manifest, made from the stored run alone.
 *
 * @param findings the computed sentences that open the page
 * @param undrawn the files of the figures that could not be drawn
 */
public record Report(Map<String, byte[]> files, List<String> findings, Set<String> undrawn) {
  /**
   * Makes the report that suits the experiment. Variants, timing, packedness and networks each have
   * their own sections; anything else gets the paper's tables and histograms.
   *
   * @param canDraw whether to make figures
   */
  public static Report of(StoredRun run, boolean canDraw) {
    Report report = new Report(new TreeMap<>(run.files()), new ArrayList<>(), new TreeSet<>());
    Results results = run.results();
    Experiment settings = results.settings();
    Page page = new Page("", canDraw, report.files, report.undrawn);
    page.file(Results.SUMMARY, PaperTables.summaryCsv(results));
    report.findings.addAll(Findings.basis(results));
    boolean hasTracks = !results.sets().stream().allMatch(DatasetEntry::isNetwork);
    boolean likeThePaper = hasTracks && settings.isLikeThePaper();
    if (settings.packedness() != null) {
      report.findings.addAll(new PackednessReport(results, settings.packedness()).addTo(page));
    } else if (results.sets().stream().anyMatch(DatasetEntry::isNetwork)) {
      report.findings.addAll(new Networks(results).addTo(page));
    }
    if (likeThePaper) {
      report.paper(page, results);
    }
    if (hasTracks) {
      report.methodsAndVariants(page, run);
    }
    Credits.addPictures(page, run);
    Credits.addTables(
        page, results, likeThePaper ? Optional.of(PaperTables.table1(results)) : Optional.empty());
    page.file(
        "tables.tex",
        likeThePaper
            ? Latex.document(page.tables(), "\\input{" + Macros.FILE + "}\n", Macros.EXAMPLE)
            : Latex.document(page.tables(), "", ""));
    page.finish(
        settings.title(), report.findings, results.manifest().withFiles(List.of()).toJson());
    run.timings()
        .ifPresent(
            timings ->
                report.speed(
                    new Page("timing/", canDraw, report.files, report.undrawn), results, timings));
    return report;
  }

  private void paper(Page page, Results results) {
    page.file(Macros.FILE, Macros.of(results));
    findings.addAll(new Samples(results).addTo(page));
    findings.addAll(PaperFindings.of(results));
    page.section(
            "The published table and ours",
            "λ is the most segments that any ball meets, counting those at least as long as its"
                + " radius. An original is the paper's whole set; a part is some of it; a"
                + " substitute is real data of the same kind from another study; unrecognised files"
                + " match no known checksum or curves.")
        .table(PaperComparison.verdicts(results))
        .table(PaperComparison.sizes(results))
        .table(PaperTables.table2(results));
    page.section("The paper's two claims", "").table(PaperComparison.claims(results));
    Histograms.add(page, results.sets(), set -> Histograms.ofLambda(set, results));
  }

  private void methodsAndVariants(Page page, StoredRun run) {
    if (run.results().settings().variants().size() > 1) {
      Sensitivity sensitivity = new Sensitivity(run.results());
      findings.addAll(sensitivity.findings());
      page.section("How λ moves", "")
          .table(sensitivity.table())
          .figure("sensitivity", sensitivity::figure);
    }
    Accuracy accuracy = new Accuracy(run.results());
    if (!accuracy.methods().isEmpty()) {
      findings.addAll(accuracy.findings());
      page.section(
              "How close the approximations come",
              run.timings().isPresent() ? "What they cost is on the page timing/index.html." : "")
          .table(accuracy.table())
          .figure("accuracy", accuracy::figure);
    }
  }

  private void speed(Page page, Results results, Timings timings) {
    Speed speed = new Speed(results, timings);
    page.file("timings.json", Json.write(timings));
    page.file("scaling.csv", speed.scalingCsv());
    page.section("Time on the data sets", "")
        .table(speed.times())
        .figure("times", speed::timesFigure);
    page.section(
            "Time against n and against λ",
            "Each point is the fastest of three runs on one thread, on synthetic input.")
        .table(speed.slopes())
        .figure("scaling", speed::scalingFigure);
    page.file("tables.tex", Latex.document(page.tables(), "", ""));
    page.finish(results.settings().title() + ": time", speed.findings(), "");
    findings.addAll(speed.findings());
  }
}
