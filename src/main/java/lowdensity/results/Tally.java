package lowdensity.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lowdensity.catalogue.Checksums;
import lowdensity.storage.Decimals;

/**
 * What the stored rows of one set add up to. It leaves out the order of the rows and the names of
 * the curves, which a spreadsheet may change without harm.
 *
 * @param curves how many, with those that have no segment
 * @param sha256 of the values of every curve
 */
public record Tally(int curves, String sha256) {
  static Tally of(List<CurveRow> rows, List<PackednessRow> packedness) {
    Map<String, List<String>> byCurve = new HashMap<>();
    for (CurveRow row : rows) {
      byCurve
          .computeIfAbsent(row.curve(), curve -> new ArrayList<>())
          .add(
              List.of(
                      row.variant(),
                      row.method(),
                      row.points(),
                      row.segments(),
                      row.lambda(),
                      row.upperBound())
                  .toString());
    }
    for (PackednessRow row : packedness) {
      byCurve
          .computeIfAbsent(row.curve(), curve -> new ArrayList<>())
          .add(
              List.of(
                      row.method(),
                      row.points(),
                      row.segments(),
                      Decimals.exact(row.c()),
                      Decimals.exact(row.upperBound()))
                  .toString());
    }
    return new Tally(
        byCurve.size(),
        Checksums.sha256(
            byCurve.values().stream()
                .map(values -> values.stream().sorted().collect(Collectors.joining()))
                .sorted()
                .collect(Collectors.joining("\n"))));
  }
}
