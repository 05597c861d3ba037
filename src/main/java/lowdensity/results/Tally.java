package lowdensity.results;

import java.util.ArrayList;
import java.util.Collections;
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
  static Tally of(Map<String, List<CurveRow>> curves, List<PackednessRow> packedness) {
    Map<String, List<PackednessRow>> packed =
        packedness.stream().collect(Collectors.groupingBy(PackednessRow::curve));
    List<String> lines = new ArrayList<>();
    curves.forEach((curve, rows) -> lines.add(line(rows, packed.getOrDefault(curve, List.of()))));
    packed.forEach(
        (curve, rows) -> {
          if (!curves.containsKey(curve)) {
            lines.add(line(List.of(), rows));
          }
        });
    Collections.sort(lines);
    return new Tally(lines.size(), Checksums.sha256(String.join("\n", lines)));
  }

  private static String line(List<CurveRow> rows, List<PackednessRow> packedness) {
    List<String> values = new ArrayList<>();
    for (CurveRow r : rows) {
      values.add(
          "["
              + r.variant()
              + ", "
              + r.method()
              + ", "
              + r.points()
              + ", "
              + r.segments()
              + ", "
              + r.lambda()
              + ", "
              + r.upperBound()
              + "]");
    }
    for (PackednessRow r : packedness) {
      values.add(
          List.of(
                  r.method(),
                  r.points(),
                  r.segments(),
                  Decimals.exact(r.c()),
                  Decimals.exact(r.upperBound()))
              .toString());
    }
    Collections.sort(values);
    return String.join("", values);
  }
}
