package lowdensity.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lowdensity.report.page.Credits;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Histograms;
import lowdensity.report.page.OtherReports;
import lowdensity.report.page.Page;
import lowdensity.report.paper.ByMethod;
import lowdensity.report.paper.Macros;
import lowdensity.report.paper.PaperComparison;
import lowdensity.report.paper.PaperFindings;
import lowdensity.report.paper.PaperFolder;
import lowdensity.report.paper.PaperTables;
import lowdensity.report.paper.Samples;
import lowdensity.report.section.Accuracy;
import lowdensity.report.section.Factors;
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
import lowdensity.results.RowFiles;
import lowdensity.results.StoredRun;
import lowdensity.results.Timings;
import lowdensity.storage.Json;

/**
 * Every file of a result folder but the manifest, made from the stored run.
 *
 * @param findings the computed sentences that open the page
 * @param undrawn the files of the figures that could not be drawn
 */
public record Report(Map<String, byte[]> files, List<String> findings, Set<String> undrawn) {
  private static final String TIMING = "timing/";

  /**
   * What a report depends on besides its run.
   *
   * @param canDraw whether to make figures
   * @param method the one that the folder {@code paper/} shows, if not the usual one
   */
  public record Choices(boolean canDraw, Optional<String> method, OtherReports others) {}

  public static Report of(StoredRun run, boolean canDraw) {
    return of(run, new Choices(canDraw, Optional.empty(), OtherReports.NONE));
  }

  /**
   * Makes the report that suits the experiment. Variants, timing, packedness and networks each have
   * their own sections; anything else gets the paper's tables and histograms.
   */
  public static Report of(StoredRun run, Choices choices) {
    Report report = new Report(new TreeMap<>(run.files()), new ArrayList<>(), new TreeSet<>());
    Results results = run.results();
    Experiment settings = results.settings();
    Page page = new Page("", choices.canDraw, report.files, report.undrawn);
    page.file(Results.SUMMARY, PaperTables.summaryCsv(results));
    Accuracy accuracy = new Accuracy(results);
    OwnMethods own = new OwnMethods(results, accuracy);
    report.findings.addAll(Findings.basis(run));
    report.findings.addAll(Findings.differences(page, run));
    report.findings.addAll(own.addFaults(page));
    boolean likeThePaper = settings.isLikeThePaper() && hasTracks(results);
    List<String> found = new ArrayList<>();
    found.addAll(settings.outside().isEmpty() ? List.of() : new ByMethod(results).addTo(page));
    found.addAll(likeThePaper ? paper(page, results, choices) : List.of());
    found.addAll(sections(page, run, accuracy));
    found.addAll(own.proofs());
    if (!likeThePaper) {
      choices.others.addTo(page, false);
    }
    report.findings.addAll(found);
    page.file(
        OtherReports.FILE,
        OtherReports.file(
            settings.title(), found.isEmpty() ? report.findings.get(0) : found.get(0)));
    Credits.addPictures(page, run);
    Credits.addTables(
        page, results, likeThePaper ? Optional.of(PaperTables.table1(results)) : Optional.empty());
    addFiles(page, results, choices, likeThePaper);
    if (!new PaperFolder(results, choices.method).agreesWith(run.files())) {
      // Pictures that could not be drawn anew would stand under another method's caption.
      report.undrawn.stream()
          .filter(name -> name.startsWith(PaperFolder.FOLDER))
          .forEach(report.files::remove);
    }
    page.finish(
        settings.title(),
        report.findings,
        results.manifest().withFiles(List.of(), Map.of()).toJson());
    Page timing = new Page(TIMING, choices.canDraw, report.files, report.undrawn);
    run.timings().ifPresent(timings -> report.speed(timing, run, accuracy, timings));
    return report;
  }

  /** The files that were not made just now, but copied from a stored run. */
  @SuppressWarnings("ArrayEquals") // The very same array, and not equal bytes, shows a copy.
  public Set<String> carriedFrom(StoredRun run) {
    return run.files().keySet().stream()
        .filter(name -> !run.isFresh() && files.get(name) == run.files().get(name))
        .collect(Collectors.toSet());
  }

  private static boolean hasTracks(Results results) {
    return !results.sets().stream().allMatch(DatasetEntry::isNetwork);
  }

  /** Adds the paper's tables and histograms, and returns their findings. */
  private static List<String> paper(Page page, Results results, Choices choices) {
    page.file(Macros.FILE, Macros.of(results, results.settings().bestMethod()));
    List<String> found = new ArrayList<>(new Samples(results).addTo(page));
    found.addAll(PaperFindings.of(results));
    page.section(
            "λ of each data set",
            "λ is the most segments that any ball meets, counting those at least as long as its"
                + " radius.")
        .table(PaperTables.table2(results));
    choices.others.addTo(page, results.settings().name().equals("paper"));
    page.section("Our figures beside the published ones", "")
        .table(PaperComparison.verdicts(results))
        .table(PaperComparison.sizes(results));
    page.section("The paper's two claims", "").table(PaperComparison.claims(results));
    Histograms.add(page, results.sets(), set -> Histograms.ofLambda(set, results));
    return found;
  }

  /** Adds the sections that go beyond the paper, and returns their findings. */
  private static List<String> sections(Page page, StoredRun run, Accuracy accuracy) {
    Results results = run.results();
    Experiment settings = results.settings();
    List<String> found = new ArrayList<>();
    if (settings.packedness() != null) {
      found.addAll(new PackednessReport(results, settings.packedness()).addTo(page));
    } else if (results.sets().stream().anyMatch(DatasetEntry::isNetwork)) {
      found.addAll(new Networks(results).addTo(page));
    }
    if (hasTracks(results) && settings.variants().size() > 1) {
      Sensitivity sensitivity = new Sensitivity(results);
      found.addAll(sensitivity.findings());
      page.section("How λ moves", sensitivity.introduction())
          .table(sensitivity.table())
          .figure("sensitivity", sensitivity::figure);
    }
    if ((hasTracks(results) || settings.comparesMethods()) && !accuracy.methods().isEmpty()) {
      found.addAll(accuracy.findings());
      methods(page, run, accuracy);
    }
    return found;
  }

  private static void addFiles(Page page, Results results, Choices choices, boolean likeThePaper) {
    page.file(
        "tables.tex",
        likeThePaper
            ? Latex.document(page.tables(), "\\input{" + Macros.FILE + "}\n", Macros.EXAMPLE)
            : Latex.document(page.tables(), "", ""));
    Page.Section files = page.section("Files", "");
    RowFiles.names(results.settings())
        .forEach(name -> files.link(name, "the values of every curve."));
    files.link(Results.SUMMARY, "the greatest and the median λ of each data set.");
    if (PaperFolder.suits(results)) {
      PaperFolder paper = new PaperFolder(results, choices.method);
      paper.addTo(page);
      files.link(PaperFolder.FOLDER + "table1.tex", "Table 1 in the paper's own layout.");
      files.link(
          PaperFolder.FOLDER + "table2.tex",
          "Table 2 in the paper's own layout, for " + paper.method() + ".");
      files.link(
          PaperFolder.PREVIEW,
          "a LaTeX document with those tables and the paper's figures of histograms.");
    }
    files.link("tables.tex", "a LaTeX document with the tables of this page.");
    if (likeThePaper) {
      files.link(Macros.FILE, "LaTeX macros for quoting any figure in a text.");
    }
  }

  private static void methods(Page page, StoredRun run, Accuracy accuracy) {
    Results results = run.results();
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
      new Factors(results.manifest().factors()).addTo(page);
      own.addSweep(page);
    }
    page.section("How close the approximations come on each set", "")
        .table(accuracy.table())
        .figure("accuracy", accuracy::figure);
    if (results.settings().comparesMethods()) {
      own.addWorstCurves(page, run.files());
    }
  }

  private void speed(Page page, StoredRun run, Accuracy accuracy, Timings timings) {
    Results results = run.results();
    page.file("timings.json", Json.write(timings));
    List<String> found = new ArrayList<>(new Speed(results, accuracy, timings).addTo(page));
    if (results.settings().scaling()) {
      found.addAll(new TimeGrowth(timings).addTo(page));
    }
    page.file("tables.tex", Latex.document(page.tables(), "", ""));
    page.finish(
        results.settings().title() + ": time" + (run.isOurs() ? OtherReports.OURS : ""), found, "");
    findings.addAll(found);
  }
}
