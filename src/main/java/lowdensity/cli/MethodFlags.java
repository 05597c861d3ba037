package lowdensity.cli;

import static lowdensity.cli.BadUsageException.require;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.density.Method;
import lowdensity.experiment.ExperimentFile;
import lowdensity.measure.DensityMeter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which methods for λ a command takes. */
final class MethodFlags {
  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = Shipped.class,
      description = "One or more of ${COMPLETION-CANDIDATES}, or of those in --methods-from.")
  private @Nullable List<String> names;

  @Option(
      names = "--methods-from",
      paramLabel = "EXPERIMENT",
      description =
          "An experiment file, or a shipped one's name, that defines families of balls. Its methods"
              + " are then the default.")
  private @Nullable String definitions;

  static final class Shipped implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              Stream.of(Method.values()).map(Method::toString), Stream.of("turn12", "turn24"))
          .iterator();
    }
  }

  /** The methods, if they need no file. Even an empty one takes long against a small input. */
  Optional<List<Method>> builtIn(List<String> otherwise) {
    return Optional.of(
            Objects.requireNonNullElse(names, otherwise).stream()
                .map(DensityMeter::builtIn)
                .toList())
        .filter(all -> definitions == null && all.stream().allMatch(Optional::isPresent))
        .map(all -> all.stream().flatMap(Optional::stream).distinct().toList());
  }

  ExperimentFile file() {
    return definitions == null ? ExperimentFile.empty() : ExperimentFile.find(definitions);
  }

  /** Those of the file's methods that we can run ourselves, or those that were named. */
  List<String> chosen(ExperimentFile file, List<String> otherwise) {
    List<String> usual = definitions == null ? otherwise : file.experiment().methods();
    Set<String> methods = new LinkedHashSet<>();
    for (String name : Objects.requireNonNullElse(names, usual)) {
      require(!file.methodsNamed(name).isEmpty(), unknown(name));
      require(
          names == null || !file.isOutside(name),
          name + " is computed by another program; to score its values, use reproduce");
      methods.addAll(file.isOutside(name) ? List.of() : file.methodsNamed(name));
    }
    return List.copyOf(methods);
  }

  private String unknown(String name) {
    String cause =
        definitions == null
            ? "; for a method of your own, give its file with --methods-from"
            : ", and " + definitions + " does not define it";
    return "--method " + name + " is none of " + String.join(", ", new Shipped()) + cause;
  }
}
