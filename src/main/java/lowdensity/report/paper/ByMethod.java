package lowdensity.report.paper;

import java.util.ArrayList;
import java.util.List;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.judging.Statistic;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;

/** The paper's Table 2 on its side: a row for each method, under the published one. */
public record ByMethod(Results results) {
  private static final String CAUTION =
      "Coming close to a published figure does not show what the authors' program did.";

  /** Returns its finding, if the paper's own data is there to compare with. */
  public List<String> addTo(Page page) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("method", "Method")));
    List<String> published = new ArrayList<>(List.of("published"));
    List<List<String>> rows = new ArrayList<>();
    results.settings().methods().forEach(method -> rows.add(new ArrayList<>(List.of(method))));
    for (DatasetEntry set : results.sets()) {
      Published paper = set.origin() == Origin.ORIGINAL ? set.published() : null;
      for (Statistic figure : Statistic.values()) {
        columns.add(new Column(set.name() + "_" + figure.key(), set.label(), figure.label(), true));
        published.add(paper == null || paper.sample() ? "" : figure.format(figure.of(paper)));
        for (List<String> row : rows) {
          row.add(results.summary(set, row.get(0)).map(figure::of).map(figure::format).orElse(""));
        }
      }
    }
    boolean compared = published.stream().skip(1).anyMatch(cell -> !cell.isEmpty());
    rows.addAll(0, compared ? List.of(published) : List.of());
    String caption =
        results.settings().title()
            + ": λ under each method; n is a curve's size."
            + (compared ? " " + CAUTION : "");
    page.section("Each method", "").table(new ReportTable("by-method", caption, columns, rows));
    return compared ? List.of("Each method stands under the paper's row. " + CAUTION) : List.of();
  }
}
