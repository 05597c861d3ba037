package lowdensity.results;

import java.util.List;
import tech.tablesaw.api.IntColumn;

/**
 * The figures of the paper's Tables 1 and 2 for some curves. Curves without a segment are left out;
 * if none is left, all figures are 0.
 */
public record Summary(
    int curves,
    double meanPoints,
    int maxCurveSize,
    int maxLambda,
    double medianLambda,
    double medianRatio) {
  /** Summarises with Tablesaw. The columns' types are declared, never inferred from the values. */
  public static Summary of(List<CurveRow> rows) {
    tech.tablesaw.api.Table all =
        tech.tablesaw.api.Table.create(
            IntColumn.create("size", rows.stream().mapToInt(CurveRow::size)),
            IntColumn.create("segments", rows.stream().mapToInt(CurveRow::segments)),
            IntColumn.create("lambda", rows.stream().mapToInt(CurveRow::lambda)));
    tech.tablesaw.api.Table curves = all.where(all.intColumn("segments").isPositive());
    if (curves.isEmpty()) {
      return new Summary(0, 0, 0, 0, 0, 0);
    }
    IntColumn size = curves.intColumn("size");
    IntColumn lambda = curves.intColumn("lambda");
    return new Summary(
        curves.rowCount(),
        size.mean() + 1,
        (int) size.max(),
        (int) lambda.max(),
        lambda.median(),
        lambda.divide(size).median());
  }
}
