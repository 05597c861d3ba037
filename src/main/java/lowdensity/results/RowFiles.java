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

  /** For each method but the outside ones, the least value of a curve that has a segment. */
  private final Map<String, Integer> least = new HashMap<>();

  /** What a line says of its curve, for all methods. */
  private record Curve(String dataset, String name, int points, int segments, String variant) {}

  /** Where a method's values stand. */
  private record Columns(String method, String lambda, String upperBound) {}

  RowFiles(Manifest manifest) {
    settings = manifest.settings();
    origins = new HashMap<>();
    manifest.datasets().forEach(set -> origins.put(set.name(), set.origin().toString()));
    settings.methods().stream()
        .filter(method -> settings.outside(method).isEmpty())
        .forEach(method -> least.put(method, settings.factor(method).isPresent() ? 1 : 0));
  }

  /** The files that a run of this experiment has, with that of λ first. */
  public static List<String> names(Experiment settings) {
    String lambda = settings.compact() ? COMPACT : CURVES;
    return settings.packedness() == null ? List.of(lambda) : List.of(lambda, PACKEDNESS);
  }

  List<CurveRow> readCurves(Path folder) {
    List<CurveRow> rows = new ArrayList<>();
    if (settings.compact()) {
      List<Columns> all =
          settings.methods().stream()
              .map(m -> new Columns(m, m + "_lambda", m + "_upper_bound"))
              .toList();
      Csv.read(folder.resolve(COMPACT), column -> compactRow(column, all)).forEach(rows::addAll);
    } else {
      rows.addAll(Csv.read(folder.resolve(CURVES), this::plainRow));
    }
    Map<Results.Key, UniqueNames> names = new HashMap<>();
    rows.replaceAll(
        row ->
            row.named(
                names
                    .computeIfAbsent(Results.Key.of(row), key -> new UniqueNames())
                    .next(row.curve())));
    return List.copyOf(rows);
  }

  private CurveRow plainRow(UnaryOperator<String> column) {
    return curveRow(
        column,
        curve(column),
        new Columns(method(column.apply("method")), "lambda", "upper_bound"));
  }

  /** As the run spells it. */
  private String method(String name) {
    return settings.methods().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the run has no method "
                        + name
                        + ". To score values of your own, name their file in an experiment, as"
                        + " results = \"file.csv\" under [[method]]"));
  }

  private List<CurveRow> compactRow(UnaryOperator<String> column, List<Columns> all) {
    Curve curve = curve(column);
    List<CurveRow> rows = new ArrayList<>(all.size());
    for (Columns own : all) {
      if (!column.apply(own.lambda).isEmpty()) {
        rows.add(curveRow(column, curve, own));
      }
    }
    return rows;
  }

  private Curve curve(UnaryOperator<String> column) {
    String variant = shared(column.apply("variant"));
    require(
        settings.variants().stream().anyMatch(v -> v.name().equals(variant)),
        "the manifest has no such variant");
    return new Curve(
        dataset(column),
        column.apply("curve"),
        Integer.parseInt(column.apply("points")),
        Integer.parseInt(column.apply("segments")),
        variant);
  }

  private CurveRow curveRow(UnaryOperator<String> column, Curve curve, Columns own) {
    int lambda = Integer.parseInt(column.apply(own.lambda));
    int upperBound = Integer.parseInt(column.apply(own.upperBound));
    Integer atLeast = least.get(own.method);
    // What is wrong with an outside value is a finding, and no fault of the file.
    if (atLeast != null) {
      require(
          lambda >= (curve.segments > 0 ? atLeast : 0)
              && lambda <= curve.segments
              && (curve.segments == 0 || curve.points > 1),
          "lambda, segments and points contradict each other");
      require(lambda <= upperBound, "lambda is above its upper bound");
    }
    return new CurveRow(
        curve.dataset,
        curve.name,
        curve.points,
        curve.segments,
        own.method,
        lambda,
        upperBound,
        curve.variant);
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
    String name = shared(column.apply("dataset"));
    require(
        column.apply("origin").equals(origins.get(name)),
        "the manifest has no data set " + name + " of this origin");
    return name;
  }

  /** So that a million rows do not each hold a copy. */
  private static String shared(String name) {
    return name.intern();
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
