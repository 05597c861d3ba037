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
  /** Summarises with Tablesaw's columns. Its first table would search the whole class path. */
  public static Summary of(List<CurveRow> rows) {
    List<CurveRow> curves = rows.stream().filter(row -> row.segments() > 0).toList();
    if (curves.isEmpty()) {
      return new Summary(0, 0, 0, 0, 0, 0);
    }
    IntColumn size = IntColumn.create("size", curves.stream().mapToInt(CurveRow::size));
    IntColumn lambda = IntColumn.create("lambda", curves.stream().mapToInt(CurveRow::lambda));
    return new Summary(
        curves.size(),
        size.mean() + 1,
        (int) size.max(),
        (int) lambda.max(),
        lambda.median(),
        lambda.divide(size).median());
  }
}
