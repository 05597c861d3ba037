package lowdensity.results;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lowdensity.catalogue.Origin;
import lowdensity.density.TrueFactor;
import lowdensity.packedness.PackednessMethod;
import lowdensity.storage.Bundled;

/**
 * The stored part of a run, from which every table follows: the manifest and the rows. Nothing may
 * depend on the order of the rows.
 */
public final class Results {
  public static final String SUMMARY = "summary.csv";

  record Key(String dataset, String variant, String method) {
    static Key of(CurveRow row) {
      return new Key(row.dataset(), row.variant(), row.method());
    }
  }

  private final Manifest manifest;
  private final List<CurveRow> rows;
  private final List<PackednessRow> packedness;

  /** A report asks for the same rows thousands of times. */
  private final Map<Key, List<CurveRow>> byKey;

  private final Map<Key, Summary> summaries = new HashMap<>();

  public Results(Manifest manifest, List<CurveRow> rows, List<PackednessRow> packedness) {
    this.manifest = manifest;
    this.rows = rows;
    this.packedness = packedness;
    byKey = rows.stream().collect(Collectors.groupingBy(Key::of, Collectors.toUnmodifiableList()));
  }

  private Results(Manifest manifest, Results sameRows) {
    this.manifest = manifest;
    rows = sameRows.rows;
    packedness = sameRows.packedness;
    byKey = sameRows.byKey;
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<CurveRow> rows() {
    return rows;
  }

  public List<PackednessRow> packedness() {
    return packedness;
  }

  /** The results of a run that has just ended. */
  public static Results of(
      Experiment experiment,
      List<Checkpoint> sets,
      List<OutsideMethod.Unmatched> unmatched,
      List<TrueFactor> factors) {
    return new Results(
            new Manifest(
                Manifest.VERSION,
                Bundled.version(),
                Bundled.build(),
                experiment,
                sets.stream().map(Checkpoint::entry).toList(),
                Map.of(),
                unmatched,
                factors,
                List.of(),
                Map.of()),
            sets.stream().flatMap(set -> set.rows().stream()).toList(),
            sets.stream().flatMap(set -> set.packedness().stream()).toList())
        .tallied();
  }

  /** Reads a result folder of any format, and checks its rows against its manifest. */
  public static Results read(Path folder) {
    RowAudit audit = withEveryCurve(folder);
    Results tallied = audit.results().tallied();
    audit.checkValues(tallied);
    return tallied;
  }

  /** The same without the checksum of the values, for a caller that compares each of them. */
  public static Results readAnyValues(Path folder) {
    return withEveryCurve(folder).results();
  }

  private static RowAudit withEveryCurve(Path folder) {
    Manifest manifest = Manifest.read(folder);
    RowFiles files = new RowFiles(manifest);
    Results results = new Results(manifest, files.readCurves(folder), files.readPackedness(folder));
    RowAudit audit = new RowAudit(folder, results);
    audit.checkCurves();
    return audit;
  }

  private Results tallied() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    for (DatasetEntry set : sets()) {
      tallies.put(set.name(), Tally.of(of(set, rows), of(set, packedness)));
    }
    return new Results(manifest.withTallies(tallies), this);
  }

  private static <T extends CurveValue> List<T> of(DatasetEntry set, List<T> all) {
    return all.stream().filter(row -> row.dataset().equals(set.name())).toList();
  }

  public Experiment settings() {
    return manifest.settings();
  }

  public List<DatasetEntry> sets() {
    return manifest.datasets();
  }

  /** The rows of one set, variant and method, a curve each. */
  public List<CurveRow> rows(DatasetEntry set, String variant, String method) {
    return byKey.getOrDefault(new Key(set.name(), variant, method), List.of());
  }

  /** The baseline's rows without the curves that have no segment: what summaries are made of. */
  public List<CurveRow> measured(DatasetEntry set, String method) {
    return rows(set, settings().baseline().name(), method).stream()
        .filter(row -> row.segments() > 0)
        .toList();
  }

  /** Of the {@link #measured} curves. */
  public Summary figures(DatasetEntry set, String method) {
    Key key = new Key(set.name(), settings().baseline().name(), method);
    return summaries.computeIfAbsent(key, fresh -> Summary.of(measured(set, method)));
  }

  /** Empty if the method lacks some curves, since its figures would not be those of the set. */
  public Optional<Summary> summary(DatasetEntry set, String method) {
    return Optional.of(figures(set, method))
        .filter(own -> own.curves() >= figures(set, settings().bestMethod()).curves());
  }

  /** Where a method finds the least share of λ, among the curves of these sets. */
  public Optional<Shortfall> worst(List<DatasetEntry> among, String method) {
    List<Shortfall> all = new ArrayList<>();
    for (DatasetEntry set : among) {
      Map<String, Integer> exact =
          measured(set, Experiment.EXACT).stream()
              .collect(Collectors.toMap(CurveRow::curve, CurveRow::lambda));
      for (CurveRow row : measured(set, method)) {
        all.add(
            new Shortfall(
                set.name(), row.curve(), row.lambda(), requireNonNull(exact.get(row.curve()))));
      }
    }
    return all.stream().min(Shortfall.WORST_FIRST);
  }

  /** The same among the sets that may be drawn. A real curve goes before a synthetic one. */
  public Optional<Shortfall> worstToDraw(String method) {
    Map<Boolean, List<DatasetEntry>> bySynthetic =
        sets().stream()
            .filter(set -> set.provenance().pictures())
            .collect(Collectors.partitioningBy(set -> set.origin() == Origin.SYNTHETIC));
    return worst(bySynthetic.getOrDefault(false, List.of()), method)
        .or(() -> worst(bySynthetic.getOrDefault(true, List.of()), method));
  }

  /** Likewise for c. A curve that was too long for the method has no row. */
  public List<PackednessRow> measured(DatasetEntry set, PackednessMethod method) {
    return of(set, packedness).stream()
        .filter(row -> row.method() == method && row.segments() > 0)
        .toList();
  }

  /** The content of the files that hold the rows. */
  public Map<String, byte[]> rowFiles() {
    return new RowFiles(manifest).write(this);
  }
}
