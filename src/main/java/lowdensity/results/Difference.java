package lowdensity.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lowdensity.storage.Csv;

/** A row that differs from a reference run's, or that only one side has. */
public record Difference(
    String dataset, String curve, String variant, String method, String reference, String thisRun) {
  public static final String FILE = "reference-differences.csv";

  /** Those that a result folder holds. */
  static List<Difference> in(Path folder) {
    return !Files.exists(folder.resolve(FILE))
        ? List.of()
        : Csv.read(
            folder.resolve(FILE),
            column ->
                new Difference(
                    column.apply("dataset"),
                    column.apply("curve"),
                    column.apply("variant"),
                    column.apply("method"),
                    column.apply("reference"),
                    column.apply("this_run")));
  }

  public List<String> cells() {
    return List.of(dataset, curve, variant, method, reference, thisRun);
  }

  static String toCsv(List<Difference> all) {
    return all.stream()
        .map(one -> Csv.line(one.cells()))
        .collect(Collectors.joining("", "dataset,curve,variant,method,reference,this_run\n", ""));
  }
}
