package lowdensity.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.catalogue.Checksums;

/**
 * What the stored rows of one set add up to. It leaves out the order of the rows and the names of
 * the curves, which a spreadsheet may change without harm.
 *
 * @param curves how many, with those that have no segment
 * @param sha256 of the values of every curve
 */
public record Tally(int curves, String sha256) {
  static Tally of(List<CurveRow> rows, List<PackednessRow> packedness) {
    Map<String, List<CurveValue>> byCurve =
        Stream.concat(rows.stream(), packedness.stream()).collect(groupingBy(CurveValue::curve));
    String text = byCurve.values().stream().map(Tally::text).sorted().collect(joining("\n"));
    return new Tally(byCurve.size(), Checksums.sha256(text));
  }

  private static String text(List<CurveValue> ofCurve) {
    return ofCurve.stream().map(row -> row.tallied().toString()).sorted().collect(joining());
  }
}
