package lowdensity.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;

/**
 * The paper's Table 2 on its side, for a run with outside methods: a row for each method, under the
 * published one.
 */
public record ByMethod(Results results) {
  private static final String CAUTION =
      "A method that comes close to the published figures does not show what the authors' program"
          + " did.";

  /** Returns its finding, if the paper's own data is there to compare with. */
  public List<String> addTo(Page page) {
    if (results.settings().outside().isEmpty()) {
      return List.of();
    }
    List<Column> columns = new ArrayList<>(List.of(Column.text("method", "Method")));
    for (DatasetEntry set : results.sets()) {
      Stream.of(PaperTables.MAX, PaperTables.MEDIAN, PaperTables.RATIO)
          .forEach(
              one ->
                  columns.add(
                      new Column(one.under(set.name()).key(), set.label(), one.label(), true)));
    }
    List<List<String>> rows = new ArrayList<>();
    boolean compared = results.sets().stream().anyMatch(set -> published(set).isPresent());
    if (compared) {
      rows.add(
          row(
              "published",
              set ->
                  published(set)
                      .map(
                          paper ->
                              cells(
                                  paper.maxLambda(), paper.medianLambda(), paper.medianRatio()))));
    }
    for (String method : results.settings().methods()) {
      rows.add(
          row(
              method,
              set ->
                  results
                      .summary(set, method)
                      .map(
                          ours ->
                              cells(ours.maxLambda(), ours.medianLambda(), ours.medianRatio()))));
    }
    String caption =
        results.settings().title()
            + ": the greatest and the median value, and the median of value ÷ n.";
    page.section("The figures of each method", "")
        .table(
            new ReportTable("by-method", caption + (compared ? " " + CAUTION : ""), columns, rows));
    return compared
        ? List.of("The first table has each method under the paper's own figures. " + CAUTION)
        : List.of();
  }

  private static Optional<Published> published(DatasetEntry set) {
    return Optional.ofNullable(set.published())
        .filter(paper -> set.origin() == Origin.ORIGINAL && !paper.sample());
  }

  private List<String> row(String name, Function<DatasetEntry, Optional<List<String>>> figures) {
    List<String> row = new ArrayList<>(List.of(name));
    results.sets().forEach(set -> row.addAll(figures.apply(set).orElse(List.of("", "", ""))));
    return row;
  }

  private static List<String> cells(int max, double median, double ratio) {
    return List.of(String.valueOf(max), Decimals.exact(median), Decimals.fixed(ratio, 3));
  }
}
