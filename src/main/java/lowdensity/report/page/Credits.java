package lowdensity.report.page;

import java.util.List;
import java.util.Optional;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;

/** The sections that show the data itself, and say whose it is. */
public final class Credits {
  private Credits() {}

  public static void addPictures(Page page, StoredRun run) {
    List<DatasetEntry> sets =
        run.results().sets().stream().filter(run.results().settings()::wouldDraw).toList();
    if (sets.isEmpty()) {
      return;
    }
    List<DatasetEntry> withheld =
        sets.stream().filter(set -> !set.provenance().pictures()).toList();
    Page.Section section =
        page.section(
            sets.stream().allMatch(DatasetEntry::isNetwork)
                ? "The densest places"
                : "The densest curves",
            withheld.isEmpty()
                ? ""
                : "Not shown, since their licences forbid it or are not known to allow it: "
                    + Findings.titles(withheld)
                    + ".");
    for (DatasetEntry set : sets) {
      byte[] picture = run.files().get(StoredRun.pictureFile(set.name()));
      if (picture != null) {
        section.image(
            (set.isNetwork() ? "" : "The densest curve of ")
                + set.label()
                + ", with its witness ball",
            "image/png",
            picture,
            true,
            set.provenance().acknowledgement());
      }
    }
  }

  public static void addTables(Page page, Results results, Optional<ReportTable> table1) {
    ReportTable.OfSets credits =
        new ReportTable.OfSets(
            Column.text("credit", "Collected or published by"), Column.text("licence", "Licence"));
    results
        .sets()
        .forEach(set -> credits.row(set, set.provenance().credit(), set.provenance().licence()));
    Page.Section section = page.section("Data and credits", "");
    table1.ifPresent(section::table);
    ReportTable table = credits.build("credits", "Whose data this is.");
    section.showOnly(table);
    page.file("credits.md", table.markdown());
  }
}
