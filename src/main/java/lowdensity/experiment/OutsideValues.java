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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lowdensity.catalogue.Checksums;
import lowdensity.io.reading.Reading;
import lowdensity.results.Checkpoint;
import lowdensity.results.OutsideMethod;
import lowdensity.storage.Csv;
import lowdensity.track.BadInputException;

/** The values of an experiment's outside methods, as their files and their commands give them. */
public final class OutsideValues {
  /** A row of such a file. */
  record Value(int lambda, OptionalDouble seconds) {}

  private record Key(String method, String dataset, String curve) {}

  private final Map<Key, List<Value>> values = new LinkedHashMap<>();

  private final List<OutsideMethod.Unmatched> failures = new ArrayList<>();
  private final Set<String> timedWithStart = new TreeSet<>();
  private final Path folder;

  /**
   * Reads all files, so that a fault in one shows before any work is done. It starts no command.
   */
  OutsideValues(List<OutsideMethod> methods, Path experimentFile) {
    folder = experimentFile.toAbsolutePath().resolveSibling("");
    for (OutsideMethod method : methods) {
      Path file = experimentFile.resolveSibling(method.results());
      if (method.runsHere()) {
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
          throw new BadInputException(
              "this experiment runs a program in experiments/, so start it in a clone of"
                  + " lowdensity");
        }
      } else if (Files.isRegularFile(file)) {
        add(read(method, file));
      } else {
        throw new BadInputException(
            file
                + ": no such file. It is to hold the values of "
                + method.name()
                + ", for the curves that lowdensity segments --experiment "
                + experimentFile
                + " prints");
      }
    }
  }

  private static List<Map.Entry<Key, Value>> read(OutsideMethod method, Path file) {
    List<Map.Entry<Key, Value>> rows = Csv.read(file, "", column -> row(method, column));
    if (rows.stream().map(row -> row.getValue().seconds.isPresent()).distinct().count() > 1) {
      throw new BadInputException(file + ": give seconds in every row, or in none");
    }
    return rows;
  }

  private void add(List<Map.Entry<Key, Value>> rows) {
    rows.forEach(
        row -> values.computeIfAbsent(row.getKey(), key -> new ArrayList<>()).add(row.getValue()));
  }

  /**
   * Runs a command on the segments of a set, in a file of a scratch folder. Its values replace
   * those of the round before. One that has failed on the set is not tried again.
   *
   * @return the seconds that it reports, or else that it took; empty if it has failed
   */
  OptionalDouble run(OutsideMethod method, String dataset, Path input) throws IOException {
    values
        .keySet()
        .removeIf(key -> key.method.equals(method.name()) && key.dataset.equals(dataset));
    if (failures.stream()
        .anyMatch(one -> one.method().equals(method.name()) && one.dataset().equals(dataset))) {
      return OptionalDouble.empty();
    }
    Path output = input.resolveSibling("output");
    OutsideProgram program =
        new OutsideProgram(
            method, input, output, Files.writeString(input.resolveSibling("errors"), ""));
    try {
      double seconds = program.runIn(folder);
      List<Map.Entry<Key, Value>> rows = read(method, output);
      rows.removeIf(row -> !row.getKey().dataset.equals(dataset));
      if (rows.isEmpty()) {
        throw new BadInputException("it printed no row of dataset,curve,lambda for this set");
      }
      add(rows);
      if (rows.get(0).getValue().seconds.isEmpty()) {
        timedWithStart.add(method.name());
        return OptionalDouble.of(seconds);
      }
      return OptionalDouble.of(
          rows.stream().mapToDouble(row -> row.getValue().seconds.orElse(0)).sum());
    } catch (IOException | BadInputException e) {
      String cause = String.valueOf(e.getMessage()).replace(output.toString(), "its output");
      failures.add(
          new OutsideMethod.Unmatched(
              method.name(), dataset, "", false, cause + program.lastWords()));
      return OptionalDouble.empty();
    }
  }

  /** The commands that report no seconds, and so are timed from their start to their end. */
  public List<String> timedWithStart() {
    return List.copyOf(timedWithStart);
  }

  private static Map.Entry<Key, Value> row(OutsideMethod method, UnaryOperator<String> column) {
    Function<String, String> needed =
        name ->
            cell(column, name)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "there is no "
                                + name
                                + "; the file needs the columns dataset,curve,lambda, with commas"
                                + " between them"));
    Key key = new Key(method.name(), needed.apply("dataset"), needed.apply("curve"));
    double lambda = number("lambda", needed.apply("lambda"));
    if (lambda != (int) lambda) {
      throw new IllegalArgumentException(
          "lambda must be a whole number of segments, not " + needed.apply("lambda"));
    }
    return Map.entry(
        key,
        new Value(
            (int) lambda,
            cell(column, "seconds").stream()
                .filter(text -> !text.isBlank())
                .mapToDouble(text -> number("seconds", text))
                .findFirst()));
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
  Optional<Value> of(String method, String dataset, String curve) {
    List<Value> given = values.getOrDefault(new Key(method, dataset, curve), List.of());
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
  public List<OutsideMethod.Unmatched> unmatched(List<Checkpoint> sets) {
    Set<List<String>> known =
        sets.stream()
            .flatMap(set -> set.rows().stream())
            .map(row -> List.of(row.dataset(), row.curve()))
            .collect(Collectors.toSet());
    List<OutsideMethod.Unmatched> unmatched = new ArrayList<>(failures);
    values.forEach(
        (key, given) -> {
          boolean isKnown = known.contains(List.of(key.dataset, key.curve));
          if ((!isKnown || given.size() > 1) && !key.dataset.equals(Contestants.SCALING)) {
            unmatched.add(
                new OutsideMethod.Unmatched(key.method, key.dataset, key.curve, isKnown, ""));
          }
        });
    return unmatched;
  }
}
