package lowdensity.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lowdensity.packedness.PackednessMethod;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;

/** The files that hold a run's rows. Each row is checked by itself as it is read. */
public final class RowFiles {
  public static final String CURVES = "curves.csv";

  /**
   * In place of {@link #CURVES}: one row for all methods, packed. It is a twentieth of the size.
   */
  static final String COMPACT = "curves-compact.csv.gz";

  static final String PACKEDNESS = "packedness.csv";

  private final Experiment settings;
  private final Map<String, String> origins;

  RowFiles(Manifest manifest) {
    settings = manifest.settings();
    origins = new HashMap<>();
    manifest.datasets().forEach(set -> origins.put(set.name(), set.origin().toString()));
  }

  /** The files that a run of this experiment has, with that of λ first. */
  public static List<String> names(Experiment settings) {
    String lambda = settings.compact() ? COMPACT : CURVES;
    return settings.packedness() == null ? List.of(lambda) : List.of(lambda, PACKEDNESS);
  }

  List<CurveRow> readCurves(Path folder) {
    List<CurveRow> rows =
        settings.compact()
            ? Csv.read(folder.resolve(COMPACT), this::compactRow).stream()
                .flatMap(List::stream)
                .toList()
            : Csv.read(folder.resolve(CURVES), this::plainRow);
    Map<List<Object>, UniqueNames> names = new HashMap<>();
    return rows.stream()
        .map(
            row ->
                row.named(
                    names
                        .computeIfAbsent(
                            List.of(row.dataset(), row.variant(), row.method()),
                            key -> new UniqueNames())
                        .next(row.curve())))
        .toList();
  }

  private CurveRow plainRow(UnaryOperator<String> column) {
    return curveRow(column, method(column.apply("method")), "");
  }

  /** As the run spells it. */
  private String method(String name) {
    return settings.methods().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  private List<CurveRow> compactRow(UnaryOperator<String> column) {
    return settings.methods().stream()
        .filter(method -> !column.apply(method + "_lambda").isEmpty())
        .map(method -> curveRow(column, method, method + "_"))
        .toList();
  }

  private CurveRow curveRow(UnaryOperator<String> column, String method, String prefix) {
    CurveRow row =
        new CurveRow(
            dataset(column),
            column.apply("curve"),
            Integer.parseInt(column.apply("points")),
            Integer.parseInt(column.apply("segments")),
            method,
            Integer.parseInt(column.apply(prefix + "lambda")),
            Integer.parseInt(column.apply(prefix + "upper_bound")),
            column.apply("variant"));
    require(
        settings.methods().contains(method),
        "the run has no method "
            + method
            + ". To score values of your own, name their file in an experiment, as results ="
            + " \"file.csv\" under [[method]]");
    require(
        settings.variants().stream().anyMatch(v -> v.name().equals(row.variant())),
        "the manifest has no such variant");
    // What is wrong with an outside value is a finding, and no fault of the file.
    if (settings.outside(method).isEmpty()) {
      int least = row.segments() > 0 && settings.factor(method).isPresent() ? 1 : 0;
      require(
          row.lambda() >= least
              && row.lambda() <= row.segments()
              && (row.segments() == 0 || row.points() > 1),
          "lambda, segments and points contradict each other");
      require(row.lambda() <= row.upperBound(), "lambda is above its upper bound");
    }
    return row;
  }

  List<PackednessRow> readPackedness(Path folder) {
    return settings.packedness() == null
        ? List.of()
        : Csv.read(folder.resolve(PACKEDNESS), this::packednessRow);
  }

  private PackednessRow packednessRow(UnaryOperator<String> column) {
    PackednessRow row =
        new PackednessRow(
            dataset(column),
            column.apply("curve"),
            Integer.parseInt(column.apply("points")),
            Integer.parseInt(column.apply("segments")),
            PackednessMethod.valueOf(column.apply("method").toUpperCase(Locale.ROOT)),
            Double.parseDouble(column.apply("c")),
            Double.parseDouble(column.apply("upper_bound")));
    require(
        row.c() >= 0 && row.c() <= row.upperBound() && Double.isFinite(row.upperBound()),
        "c is not between 0 and its upper bound");
    return row;
  }

  private String dataset(UnaryOperator<String> column) {
    String name = column.apply("dataset");
    require(
        column.apply("origin").equals(origins.get(name)),
        "the manifest has no data set " + name + " of this origin");
    return name;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  Map<String, byte[]> write(Results results) {
    Map<String, byte[]> files = new HashMap<>();
    files.put(
        names(settings).get(0),
        settings.compact()
            ? Csv.gzip(compact(results.rows()))
            : plain(results.rows()).getBytes(UTF_8));
    if (settings.packedness() != null) {
      files.put(PACKEDNESS, packedness(results.packedness()).getBytes(UTF_8));
    }
    return files;
  }

  private String plain(List<CurveRow> rows) {
    return rows.stream()
        .map(r -> line(r, List.of(r.method(), r.lambda(), r.upperBound(), r.variant())))
        .collect(withHeader("method,lambda,upper_bound,variant"));
  }

  private String compact(List<CurveRow> rows) {
    Map<List<String>, List<CurveRow>> byCurve =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.dataset(), row.curve(), row.variant()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    String values =
        settings.methods().stream()
            .map(method -> method + "_lambda," + method + "_upper_bound,")
            .collect(Collectors.joining());
    return byCurve.values().stream().map(this::compactLine).collect(withHeader(values + "variant"));
  }

  /** An outside method may lack the curve, and then has empty cells. */
  private String compactLine(List<CurveRow> ofCurve) {
    List<Object> cells = new ArrayList<>();
    for (String method : settings.methods()) {
      cells.addAll(
          ofCurve.stream()
              .filter(row -> row.method().equals(method))
              .findFirst()
              .map(row -> List.<Object>of(row.lambda(), row.upperBound()))
              .orElse(List.of("", "")));
    }
    cells.add(ofCurve.get(0).variant());
    return line(ofCurve.get(0), cells);
  }

  private String packedness(List<PackednessRow> rows) {
    return rows.stream()
        .map(
            r ->
                line(r, List.of(r.method(), Decimals.exact(r.c()), Decimals.exact(r.upperBound()))))
        .collect(withHeader("method,c,upper_bound"));
  }

  private String line(CurveValue row, List<Object> values) {
    List<Object> cells =
        new ArrayList<>(List.of(row.dataset(), row.curve(), row.points(), row.segments()));
    cells.addAll(values);
    cells.add(origins.getOrDefault(row.dataset(), ""));
    return Csv.line(cells);
  }

  private static java.util.stream.Collector<CharSequence, ?, String> withHeader(String values) {
    return Collectors.joining("", "dataset,curve,points,segments," + values + ",origin\n", "");
  }
}
