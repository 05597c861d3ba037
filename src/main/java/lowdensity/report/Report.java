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
import lowdensity.report.section.MethodTable;
import lowdensity.report.section.Networks;
import lowdensity.report.section.OwnMethods;
import lowdensity.report.section.PackednessReport;
import lowdensity.report.section.Sensitivity;
import lowdensity.report.section.Speed;
import lowdensity.report.section.TimeGrowth;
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
  private static final String TIMING = "timing/";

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
    Accuracy accuracy = new Accuracy(results);
    report.findings.addAll(new OwnMethods(results, accuracy).addFindings(page));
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
    if (hasTracks && settings.variants().size() > 1) {
      report.variants(page, results);
    }
    if ((hasTracks || settings.comparesMethods()) && !accuracy.methods().isEmpty()) {
      report.methods(page, run, accuracy);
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
        settings.title(),
        report.findings,
        results.manifest().withFiles(List.of(), Map.of()).toJson());
    run.timings()
        .ifPresent(
            timings ->
                report.speed(
                    new Page(TIMING, canDraw, report.files, report.undrawn),
                    results,
                    accuracy,
                    timings));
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

  private void variants(Page page, Results results) {
    Sensitivity sensitivity = new Sensitivity(results);
    findings.addAll(sensitivity.findings());
    page.section("How λ moves", "")
        .table(sensitivity.table())
        .figure("sensitivity", sensitivity::figure);
  }

  private void methods(Page page, StoredRun run, Accuracy accuracy) {
    Results results = run.results();
    findings.addAll(accuracy.findings());
    if (run.timings().isPresent()) {
      page.section("Accuracy against time", "")
          .figureOf(TIMING, Speed.TRADE_OFF, "Accuracy against time")
          .link(
              TIMING + "index.html",
              "The times",
              "this chart's table, and each method's time on each set.");
    }
    OwnMethods own = new OwnMethods(results, accuracy);
    if (results.settings().comparesMethods()) {
      page.section("The methods", "").table(new MethodTable(results, accuracy).table());
      own.addSweep(page);
    }
    page.section("How close the approximations come on each set", "")
        .table(accuracy.table())
        .figure("accuracy", accuracy::figure);
    if (results.settings().comparesMethods()) {
      own.addWorstCurves(page, run.files());
    }
  }

  private void speed(Page page, Results results, Accuracy accuracy, Timings timings) {
    page.file("timings.json", Json.write(timings));
    List<String> found = new ArrayList<>(new Speed(results, accuracy, timings).addTo(page));
    if (results.settings().scaling()) {
      found.addAll(new TimeGrowth(timings).addTo(page));
    }
    page.file("tables.tex", Latex.document(page.tables(), "", ""));
    page.finish(results.settings().title() + ": time", found, "");
    findings.addAll(found);
  }
}
