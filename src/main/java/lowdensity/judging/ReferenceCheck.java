package lowdensity.judging;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Difference;
import lowdensity.results.Experiment;
import lowdensity.results.Manifest;
import lowdensity.results.Results;
import lowdensity.storage.Bundled;

/**
 * A run compared with the reference run, curve by curve, for each set whose input and settings are
 * the reference's.
 *
 * @param sets the names of the sets that could be compared
 * @param rows how many rows were compared
 */
public record ReferenceCheck(List<String> sets, int rows, List<Difference> differences) {
  public static final int DIFFERENCES_SHOWN = 10;

  /** Of a run that has no input in common with the reference. */
  public static final ReferenceCheck NONE = new ReferenceCheck(List.of(), 0, List.of());

  private record Key(String curve, String variant, String method) {}

  /** Reads a run to compare with. An edited value in it is reported like any other difference. */
  public static Results read(Path folder) {
    return Results.readAnyValues(folder);
  }

  /**
   * The reference run of this experiment, or else the paper's, if it had some of the same input.
   */
  public static Optional<Results> usual(Results run) {
    Predicate<DatasetEntry> shared =
        other ->
            run.sets().stream().anyMatch(set -> set.hasInputOf(other) || set.hasCurvesOf(other));
    return Stream.of(run.settings().name() + "/", "")
        .map(folder -> Bundled.localOrShipped("results/reference/" + folder + Manifest.FILE))
        .filter(Files::exists)
        .findFirst()
        .map(manifest -> Objects.requireNonNull(manifest.getParent()))
        .filter(folder -> Manifest.read(folder).datasets().stream().anyMatch(shared))
        .map(ReferenceCheck::read);
  }

  public static ReferenceCheck of(Results run, Results reference) {
    List<String> sets = new ArrayList<>();
    List<Difference> differences = new ArrayList<>();
    int compared = 0;
    for (DatasetEntry set : run.sets()) {
      if (reference.sets().stream().anyMatch(other -> sameInput(set, run, other, reference))) {
        Map<Key, String> ours = shared(set, run, reference);
        Map<Key, String> theirs = shared(set, reference, run);
        Set<Key> keys = new LinkedHashSet<>(theirs.keySet());
        keys.addAll(ours.keySet());
        for (Key key : keys) {
          if (!Objects.equals(ours.get(key), theirs.get(key))) {
            differences.add(
                new Difference(
                    set.name(),
                    key.curve,
                    key.variant,
                    key.method,
                    theirs.getOrDefault(key, "absent"),
                    ours.getOrDefault(key, "absent")));
          }
        }
        compared += keys.size();
        if (!keys.isEmpty()) {
          sets.add(set.name());
        }
      }
    }
    return new ReferenceCheck(sets, compared, differences);
  }

  private static boolean sameInput(
      DatasetEntry set, Results run, DatasetEntry other, Results reference) {
    boolean sameSample =
        run.settings().sample() == reference.settings().sample()
            && (run.settings().sample() == 0
                || run.settings().seed() == reference.settings().seed());
    // Rows are joined by the curves' names, which another packaging may change.
    return sameSample
        && (set.hasInputOf(other)
            || (set.hasCurvesOf(other) && curves(set, run).equals(curves(other, reference))));
  }

  private static Set<String> curves(DatasetEntry set, Results side) {
    Experiment settings = side.settings();
    return side.rows(set, settings.baseline().name(), settings.bestMethod()).stream()
        .map(CurveRow::curve)
        .collect(Collectors.toSet());
  }

  /** One side's values for the methods and variants that the other side has too. */
  private static Map<Key, String> shared(DatasetEntry set, Results side, Results other) {
    Map<Key, String> values = new LinkedHashMap<>();
    for (Experiment.Variant variant : side.settings().variants()) {
      for (String method : side.settings().methods()) {
        if (other.settings().variants().contains(variant)
            && other.settings().methods().contains(method)
            && isTheSame(method, side.settings(), other.settings())) {
          for (CurveRow row : side.rows(set, variant.name(), method)) {
            values.put(
                new Key(row.curve(), row.variant(), method),
                "lambda %s, upper bound %s, %s points, %s segments"
                    .formatted(row.lambda(), row.upperBound(), row.points(), row.segments()));
          }
        }
      }
    }
    return values;
  }

  /** A name that users give may stand for other balls, or another program, in another run. */
  private static boolean isTheSame(String method, Experiment one, Experiment other) {
    return one.family(method).equals(other.family(method))
        && one.outside(method).isEmpty()
        && other.outside(method).isEmpty();
  }

  /** The outcome in a few lines, for a run that was written to this folder. */
  public List<String> account(Path folder) {
    String scope = rows + " rows of " + String.join(", ", sets);
    String same = "Same inputs as the reference run, ";
    if (rows == 0) {
      return List.of();
    } else if (differences.isEmpty()) {
      return List.of(same + "and no difference from it in " + scope + ".");
    }
    String count = differences.size() + " DIFFER among " + scope;
    return Stream.concat(
            Stream.of(same + "but " + count + "; all are in " + folder.resolve(Difference.FILE)),
            differences.stream().limit(DIFFERENCES_SHOWN).map(ReferenceCheck::line))
        .toList();
  }

  /** The outcome for one set that was run, in a few words. */
  public String outcome(String set) {
    long differing = differences.stream().filter(row -> row.dataset().equals(set)).count();
    if (differing > 0) {
      return "different, in " + differing + (differing == 1 ? " row" : " rows");
    }
    return sets.contains(set) ? "equal" : "not compared: the reference has other input or settings";
  }

  private static String line(Difference d) {
    return String.format(
        "  %s, curve %s, %s: reference %s; this run %s",
        d.dataset(), d.curve(), d.method(), d.reference(), d.thisRun());
  }
}
