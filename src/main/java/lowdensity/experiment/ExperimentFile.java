package lowdensity.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.catalogue.ReadKeys;
import lowdensity.density.BallFamily;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.density.TrueFactor;
import lowdensity.measure.DensityMeter;
import lowdensity.packedness.Packedness;
import lowdensity.results.Experiment;
import lowdensity.results.Experiment.Variant;
import lowdensity.results.FamilyMethod;
import lowdensity.results.OutsideMethod;
import lowdensity.storage.Bundled;
import lowdensity.storage.Toml;
import lowdensity.track.BadInputException;
import lowdensity.track.Projection;
import lowdensity.track.Splitting;

/**
 * A TOML file like those of {@code experiments/}: its settings, and the means to run its methods.
 */
public final class ExperimentFile {
  public static final String SHIPPED =
      "paper, compare, projection, jitter, sample, whole, networks, packedness, gap or hard";

  private static final int USUAL_SQUARES_LIMIT = 8_000;

  private final Path file;
  private final MethodTables defined;
  private final Experiment experiment;

  private ExperimentFile(Path file, Toml toml) {
    this.file = file;
    defined = new MethodTables(toml);
    experiment = settings(Toml.nameOf(file), toml);
  }

  /** Reads a file, or finds a name in {@code experiments/} or among the shipped experiments. */
  public static ExperimentFile find(String nameOrFile) {
    Path file = Path.of(nameOrFile);
    if (!Files.isRegularFile(file)) {
      String name = nameOrFile.replaceFirst("^experiments/", "").replaceFirst("\\.toml$", "");
      file = Bundled.localOrShipped("experiments/" + name + ".toml");
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          nameOrFile + ": no such experiment; give a TOML file, or " + SHIPPED);
    }
    Path found = file;
    return Toml.read(file, toml -> new ExperimentFile(found, toml));
  }

  /** One that defines nothing, and so knows only the shipped methods. */
  public static ExperimentFile empty() {
    return new ExperimentFile(Path.of("empty"), Toml.empty());
  }

  public Experiment experiment() {
    return experiment;
  }

  /** The methods that a name stands for: one, the lattices of a sweep, or none if it is unknown. */
  public List<String> methodsNamed(String name) {
    return defined.named(name);
  }

  /** What was proved of the families among these methods. */
  public List<FamilyMethod> proved(List<String> methods) {
    return defined.proved(methods);
  }

  /** The tables of methods that the experiment does not run. */
  public List<String> unlisted() {
    return defined.tables().stream()
        .filter(name -> Collections.disjoint(defined.named(name), experiment.methods()))
        .toList();
  }

  public boolean isOutside(String method) {
    return defined.outside.stream().anyMatch(other -> other.name().equals(method));
  }

  /** The balls of an approximation, also of a built-in one. */
  public Optional<BallFamily> family(String method) {
    return DensityMeter.builtIn(method)
        .filter(builtIn -> builtIn != Method.EXACT)
        .map(BallFamily::of)
        .or(() -> Optional.ofNullable(defined.families.get(method)));
  }

  /** The true factor of each family, if the experiment compares its methods. */
  public List<TrueFactor> factors() {
    return experiment.methods().stream()
        .filter(method -> experiment.comparesMethods() && family(method).isPresent())
        .map(method -> TrueFactor.of(method, family(method).orElseThrow(), worst -> {}))
        .toList();
  }

  /** Empty for an outside method. */
  public Optional<DensityMeter> meter(String method, Index index, int threads) {
    return DensityMeter.builtIn(method)
        .map(builtIn -> DensityMeter.of(builtIn, index, threads))
        .or(() -> family(method).map(family -> DensityMeter.of(method, family, index)));
  }

  /** Reads the values of the experiment's outside methods. */
  public OutsideValues outsideValues() {
    return new OutsideValues(experiment.outside(), file);
  }

  /**
   * Without a list, all that the file defines. An outside method is scored against the exact one.
   */
  private List<String> methods(Toml toml) {
    Set<String> methods = new LinkedHashSet<>();
    for (String name : toml.texts("methods", defined.tables())) {
      if (defined.named(name).isEmpty()) {
        throw toml.fault(
            "methods must be one of "
                + Stream.concat(
                        Stream.of(Method.values()).map(Method::toString), defined.tables().stream())
                    .collect(Collectors.joining(", "))
                + ", not "
                + name
                + "; a method of your own is defined under [[method]]");
      }
      methods.addAll(defined.named(name));
    }
    if (!toml.has("methods") || methods.stream().anyMatch(this::isOutside)) {
      methods.add(Experiment.EXACT);
    }
    return List.copyOf(methods);
  }

  private Experiment settings(String name, Toml toml) {
    Variant plain = variant("plain", toml, new Variant("plain", Projection.NONE, 0));
    List<Variant> variants =
        toml.tables("variant").stream()
            .map(table -> variant(table.text("name"), table, plain))
            .toList();
    if (variants.stream().map(Variant::name).distinct().count() < variants.size()) {
      throw toml.fault("two variants have the same name");
    }
    List<String> methods = methods(toml);
    List<OutsideMethod> outside =
        defined.outside.stream().filter(other -> methods.contains(other.name())).toList();
    if (variants.size() > 1 && !outside.isEmpty()) {
      throw toml.fault(
          outside.get(0).name()
              + " has one value for each curve, so the experiment can have only one variant");
    }
    boolean timing = toml.flag("timing", false);
    return new Experiment(
        name,
        toml.text("title", name),
        toml.texts("datasets", List.of()),
        methods,
        toml.choice("index", Index.QUADTREE),
        toml.whole("sample", 0),
        toml.whole("seed", 1),
        variants.isEmpty() ? List.of(plain) : variants,
        timing,
        toml.tables("cut").stream().map(ExperimentFile::cut).toList(),
        toml.has("packedness") ? packedness(toml.table("packedness")) : null,
        toml.flag("compact", false),
        toml.flag("scaling", true) && timing,
        defined.proved(methods),
        outside,
        toml.flag("verify_upper", false));
  }

  private static Variant variant(String name, Toml toml, Variant otherwise) {
    return new Variant(
        name,
        toml.choice("projection", otherwise.projection()),
        toml.number("min_step", otherwise.minStep()));
  }

  private static Experiment.Cut cut(Toml toml) {
    Splitting splitting = ReadKeys.splitting(toml);
    return new Experiment.Cut(
        toml.text("dataset"),
        toml.name("name"),
        toml.text("title", toml.name("name")),
        splitting.gap(),
        splitting.stop(),
        splitting.stopRadius(),
        splitting.minPoints());
  }

  private static Experiment.PackednessSettings packedness(Toml toml) {
    return new Experiment.PackednessSettings(
        toml.has("epsilon")
            ? toml.number("epsilon", Packedness.MIN_EPSILON, 1)
            : Packedness.DEFAULT_EPSILON,
        toml.whole("squares_limit", USUAL_SQUARES_LIMIT));
  }
}
