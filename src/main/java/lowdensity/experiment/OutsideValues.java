package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lowdensity.catalogue.Checksums;
import lowdensity.io.reading.Reading;
import lowdensity.results.Checkpoint;
import lowdensity.results.OutsideMethod;
import lowdensity.results.OutsideMethod.Unmatched;
import lowdensity.storage.Csv;
import lowdensity.track.BadInputException;

/** The values of an experiment's outside methods, as their files and their commands give them. */
public final class OutsideValues {
  /** A row of such a file. */
  record Row(Key key, int lambda, OptionalDouble seconds) {}

  record Key(String method, String dataset, String curve) {}

  private final Map<Key, List<Row>> values = new LinkedHashMap<>();
  private final Map<Key, String> failures = new LinkedHashMap<>();
  private final Set<String> timedWithStart = new TreeSet<>();
  private final Path folder;

  /** Reads all files, so that a fault in one shows before any work is done. */
  OutsideValues(List<OutsideMethod> methods, Path experimentFile) {
    folder = experimentFile.toAbsolutePath().resolveSibling("");
    for (OutsideMethod method : methods) {
      Path file = experimentFile.resolveSibling(method.results());
      if (!method.runsHere() && Files.isRegularFile(file)) {
        add(read(method, file));
      } else if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
        throw new BadInputException("this experiment needs its program; run it in our source tree");
      } else if (!method.runsHere()) {
        throw new BadInputException(
            "%s: no such file. It is to hold the values of %s, for the curves that lowdensity segments --experiment %s prints"
                .formatted(file, method.name(), experimentFile));
      }
    }
  }

  private static List<Row> read(OutsideMethod method, Path file) {
    List<Row> rows = Csv.read(file, "", column -> row(method, column));
    if (rows.stream().map(row -> row.seconds.isPresent()).distinct().count() > 1) {
      throw new BadInputException(file + ": give seconds in every row, or in none");
    }
    return rows;
  }

  private void add(List<Row> rows) {
    rows.forEach(row -> values.computeIfAbsent(row.key, key -> new ArrayList<>()).add(row));
  }

  /**
   * Runs a command on the segments of a set. Its values replace those of the round before. One that
   * has failed on the set is not tried again.
   */
  void run(OutsideMethod method, String dataset, Path input) {
    Key set = new Key(method.name(), dataset, "");
    values.keySet().removeIf(key -> key.method.equals(set.method) && key.dataset.equals(dataset));
    if (failures.containsKey(set)) {
      return;
    }
    OutsideProgram program = new OutsideProgram(method, input);
    try {
      double seconds = program.runIn(folder);
      List<Row> rows = read(method, program.output());
      rows.removeIf(row -> !row.key.dataset.equals(dataset));
      if (rows.isEmpty()) {
        throw new BadInputException("it printed no row of dataset,curve,lambda for this set");
      } else if (rows.get(0).seconds.isEmpty()) {
        timedWithStart.add(method.name());
        rows.replaceAll(
            row -> new Row(row.key, row.lambda, OptionalDouble.of(seconds / rows.size())));
      }
      add(rows);
    } catch (IOException | BadInputException e) {
      failures.put(set, program.account(e));
    }
  }

  /** The commands that report no seconds, and so are timed from their start to their end. */
  public List<String> timedWithStart() {
    return List.copyOf(timedWithStart);
  }

  private static Row row(OutsideMethod method, UnaryOperator<String> column) {
    Key key = new Key(method.name(), needed(column, "dataset"), needed(column, "curve"));
    double lambda = number("lambda", needed(column, "lambda"));
    if (lambda != (int) lambda) {
      throw new IllegalArgumentException(
          "lambda must be a whole number of segments, not " + needed(column, "lambda"));
    }
    String time = cell(column, "seconds").orElse("");
    return new Row(
        key,
        (int) lambda,
        time.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number("seconds", time)));
  }

  private static String needed(UnaryOperator<String> column, String name) {
    String advice = "; the file needs the columns dataset,curve,lambda, with commas between them";
    return cell(column, name)
        .orElseThrow(
            () -> new IllegalArgumentException("the first line names no column " + name + advice));
  }

  private static Optional<String> cell(UnaryOperator<String> column, String name) {
    try {
      return Optional.of(column.apply(name));
    } catch (IllegalArgumentException absent) {
      return Optional.empty();
    }
  }

  private static double number(String name, String text) {
    if (!text.strip().matches("(\\d{1,12}\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?")) {
      throw new IllegalArgumentException(
          name + " must be a number, 0 or more, not " + Reading.quote(text));
    }
    return Double.parseDouble(text);
  }

  /** A curve that is listed with different values has none: choosing one would be a guess. */
  Optional<Row> of(String method, String dataset, String curve) {
    List<Row> given = values.getOrDefault(new Key(method, dataset, curve), List.of());
    return given.stream()
        .findFirst()
        .filter(first -> given.stream().allMatch(other -> other.lambda == first.lambda));
  }

  /** Changes whenever a value for this set does. */
  String checksum(String dataset) {
    return Checksums.sha256(
        values.entrySet().stream()
            .filter(entry -> entry.getKey().dataset.equals(dataset))
            .toList()
            .toString());
  }

  /**
   * The curves that the run does not have, those that are listed more than once, and the failures.
   */
  public List<Unmatched> unmatched(List<Checkpoint> sets) {
    Set<List<String>> known =
        sets.stream()
            .flatMap(set -> set.rows().stream())
            .map(row -> List.of(row.dataset(), row.curve()))
            .collect(Collectors.toSet());
    List<Unmatched> unmatched = new ArrayList<>();
    failures.forEach(
        (set, why) -> unmatched.add(new Unmatched(set.method, set.dataset, "", false, why)));
    values.forEach(
        (key, given) -> {
          boolean isKnown = known.contains(List.of(key.dataset, key.curve));
          if ((!isKnown || given.size() > 1) && !key.dataset.equals(Contestants.SCALING)) {
            unmatched.add(new Unmatched(key.method, key.dataset, key.curve, isKnown, ""));
          }
        });
    return unmatched;
  }
}
