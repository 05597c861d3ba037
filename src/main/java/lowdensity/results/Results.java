package lowdensity.results;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lowdensity.catalogue.Origin;
import lowdensity.density.Method;
import lowdensity.storage.Bundled;
import lowdensity.storage.Csv;
import lowdensity.storage.FormatVersion;
import lowdensity.track.BadInputException;

/**
 * The stored part of a run, from which every table follows: the manifest and {@code curves.csv}.
 */
public record Results(Manifest manifest, List<CurveRow> rows) {
  public static final String CURVES = "curves.csv";

  /** The results of a run that has just ended. */
  public static Results of(Experiment experiment, List<Checkpoint> sets) {
    return new Results(
        new Manifest(
            FormatVersion.CURRENT,
            Bundled.version(),
            experiment,
            sets.stream().map(Checkpoint::record).toList(),
            List.of()),
        sets.stream().flatMap(set -> set.rows().stream()).toList());
  }

  /** Reads a result folder, and checks that its two files belong together. */
  public static Results read(Path folder) {
    Manifest manifest = Manifest.read(folder);
    List<CurveRow> rows = Csv.read(folder.resolve(CURVES), Results::row);
    Experiment settings = manifest.settings();
    Map<List<Object>, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.dataset(), row.variant(), row.method()),
                    Collectors.counting()));
    for (DatasetEntry set : manifest.datasets()) {
      Set<Long> sizes = new HashSet<>();
      settings
          .variants()
          .forEach(
              variant ->
                  settings
                      .methods()
                      .forEach(
                          method ->
                              sizes.add(
                                  counts.getOrDefault(
                                      List.of(set.name(), variant.name(), method), 0L))));
      if (sizes.size() > 1 || sizes.contains(0L)) {
        throw new BadInputException(
            folder.resolve(CURVES)
                + ": rows of "
                + set.name()
                + " are missing; is the file cut short?");
      }
    }
    return new Results(manifest, rows);
  }

  private static CurveRow row(UnaryOperator<String> column) {
    CurveRow row =
        new CurveRow(
            column.apply("dataset"),
            column.apply("curve"),
            Integer.parseInt(column.apply("points")),
            Integer.parseInt(column.apply("segments")),
            Method.valueOf(column.apply("method").toUpperCase(Locale.ROOT)),
            Integer.parseInt(column.apply("lambda")),
            Integer.parseInt(column.apply("upper_bound")),
            column.apply("variant"));
    if (row.lambda() < 0
        || row.lambda() > row.segments()
        || (row.segments() > 0 && (row.lambda() == 0 || row.points() < 2))) {
      throw new IllegalArgumentException("lambda, segments and points contradict each other");
    }
    return row;
  }

  public Experiment settings() {
    return manifest.settings();
  }

  public List<DatasetEntry> sets() {
    return manifest.datasets();
  }

  /** The rows of one set, variant and method, a curve each. Every such list has the same order. */
  public List<CurveRow> rows(DatasetEntry set, String variant, Method method) {
    return rows.stream()
        .filter(
            row ->
                row.method() == method
                    && row.dataset().equals(set.name())
                    && row.variant().equals(variant))
        .toList();
  }

  /** The baseline's rows without the curves that have no segment: what summaries are made of. */
  public List<CurveRow> measured(DatasetEntry set, Method method) {
    return rows(set, settings().baseline().name(), method).stream()
        .filter(row -> row.segments() > 0)
        .toList();
  }

  /** The content of {@code curves.csv}. */
  public String curvesCsv() {
    Map<String, Origin> origins =
        sets().stream().collect(Collectors.toMap(DatasetEntry::name, DatasetEntry::origin));
    StringBuilder text =
        new StringBuilder(
            "dataset,curve,points,segments,method,lambda,upper_bound,variant,origin\n");
    for (CurveRow row : rows) {
      text.append(
          Csv.line(
              List.of(
                  row.dataset(),
                  row.curve(),
                  row.points(),
                  row.segments(),
                  row.method(),
                  row.lambda(),
                  row.upperBound(),
                  row.variant(),
                  origins.getOrDefault(row.dataset(), Origin.UNRECOGNISED))));
    }
    return text.toString();
  }
}
