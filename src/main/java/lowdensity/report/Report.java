package lowdensity.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Timings;
import lowdensity.storage.Json;

/**
 * Every file of a result folder but the manifest, made from the stored results alone.
 *
 * @param findings the computed sentences that open the page
 */
public record Report(Map<String, byte[]> files, List<String> findings) {
  /**
   * Where the picture of a set's densest curve is kept. It needs the data, so it is never redrawn.
   */
  public static String pictureFile(String dataset) {
    return "densest/" + dataset + ".png";
  }

  /**
   * Makes the report that suits the experiment: variants give a sensitivity report, timing gives a
   * comparison, and anything else the paper's tables and histograms.
   *
   * @param pictures PNGs by data set
   * @param canDraw whether to make figures
   */
  public static Report of(
      Results results, Map<String, byte[]> pictures, Optional<Timings> timings, boolean canDraw) {
    Map<String, byte[]> files = new TreeMap<>();
    Page page = new Page("", canDraw, files);
    files.putAll(results.rowFiles());
    page.file(Results.SUMMARY, PaperTables.summaryCsv(results));
    List<String> findings = new ArrayList<>(Findings.basis(results));
    boolean likeThePaper = results.settings().isLikeThePaper();
    if (likeThePaper) {
      findings.addAll(PaperFindings.of(results));
      paper(page, results);
    }
    if (results.settings().variants().size() > 1) {
      Sensitivity sensitivity = new Sensitivity(results);
      findings.addAll(sensitivity.findings());
      page.section("How λ moves", "")
          .table(sensitivity.table())
          .figure("sensitivity", sensitivity::figure);
    }
    Accuracy accuracy = new Accuracy(results);
    if (!accuracy.methods().isEmpty()) {
      findings.addAll(accuracy.findings());
      page.section(
              "How close the approximations come",
              timings.isPresent() ? "What they cost is on the page timing/index.html." : "")
          .table(accuracy.table())
          .figure("accuracy", accuracy::figure);
    }
    if (likeThePaper) {
      densest(page, results, pictures, files);
    }
    credits(page, results, likeThePaper);
    page.file(
        "tables.tex",
        likeThePaper
            ? Latex.document(page.tables(), "\\input{" + Macros.FILE + "}\n", Macros.EXAMPLE)
            : Latex.document(page.tables(), "", ""));
    page.finish(
        results.settings().title(), findings, results.manifest().withFiles(List.of()).toJson());
    timings.ifPresent(
        measured -> findings.addAll(speed(new Page("timing/", canDraw, files), results, measured)));
    return new Report(files, findings);
  }

  private static void paper(Page page, Results results) {
    page.file(Macros.FILE, Macros.of(results));
    page.section(
            "The published table and ours",
            "λ is the most segments that any ball meets, counting those at least as long as its"
                + " radius. An original is the paper's whole set; a part is some of it; a"
                + " substitute is real data of the same kind from another study; unrecognised files"
                + " match no known checksum.")
        .table(PaperComparison.verdicts(results))
        .table(PaperComparison.sizes(results))
        .table(PaperTables.table2(results));
    page.section("The paper's two claims", "").table(PaperComparison.claims(results));
    Histograms.add(page, results.sets(), set -> Histograms.ofLambda(set, results));
  }

  private static void densest(
      Page page, Results results, Map<String, byte[]> pictures, Map<String, byte[]> files) {
    List<DatasetEntry> withheld =
        results.sets().stream().filter(set -> !set.provenance().pictures()).toList();
    Page.Section section =
        page.section(
            "The densest curves",
            withheld.isEmpty()
                ? ""
                : "Not shown, since their licences forbid it or are not known to allow it: "
                    + Findings.titles(withheld)
                    + ".");
    for (DatasetEntry set : results.sets()) {
      byte[] picture = pictures.get(set.name());
      if (picture != null) {
        files.put(pictureFile(set.name()), picture);
        section.image(
            "The densest curve of " + set.label() + ", with its witness ball",
            "image/png",
            picture,
            true,
            "Data: "
                + set.provenance().credit()
                + ". Licence: "
                + set.provenance().licence()
                + ".");
      }
    }
  }

  private static void credits(Page page, Results results, boolean withTable1) {
    Table.OfSets credits =
        new Table.OfSets()
            .columns(
                Table.Column.text("credit", "Collected or published by"),
                Table.Column.text("licence", "Licence"));
    results
        .sets()
        .forEach(set -> credits.row(set, set.provenance().credit(), set.provenance().licence()));
    Page.Section section = page.section("Data and credits", "");
    if (withTable1) {
      section.table(PaperTables.table1(results));
    }
    section.showOnly(credits.build("credits", "Whose data this is."));
  }

  private static List<String> speed(Page page, Results results, Timings timings) {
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
    return speed.findings();
  }
}
