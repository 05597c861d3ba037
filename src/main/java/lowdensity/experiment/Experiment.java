package lowdensity.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.track.BadInputException;
import lowdensity.track.Projection;

/**
 * An experiment file from {@code experiments/}: what to compute on which sets.
 *
 * @param datasets names of descriptors; all if empty
 * @param sample how many curves to draw from each set; all if 0
 * @param seed for the sample and the stand-ins
 * @param variants ways of preparing each curve; the first is the baseline for the others
 * @param timing whether to time the methods, on the sets and on synthetic inputs of growing size
 */
public record Experiment(
    String name,
    String title,
    List<String> datasets,
    List<Method> methods,
    Index index,
    int sample,
    int seed,
    List<Variant> variants,
    boolean timing) {

  /**
   * One way of preparing a curve.
   *
   * @param minStep fixes within this many metres of the last one kept are dropped
   */
  public record Variant(String name, Projection projection, double minStep) {}

  /** Reads a file, or finds a name in {@code experiments/} or among the shipped experiments. */
  public static Experiment find(String nameOrFile) {
    Path file = Path.of(nameOrFile);
    if (!Files.isRegularFile(file)) {
      String name = nameOrFile.replaceFirst("^experiments/", "").replaceFirst("\\.toml$", "");
      file = Bundled.localOrShipped("experiments/" + name + ".toml");
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          nameOrFile
              + ": no such experiment; give a TOML file, or paper, compare, projection, jitter or"
              + " sample");
    }
    String name = Toml.nameOf(file);
    return Toml.read(file, toml -> of(name, toml));
  }

  private static Experiment of(String name, Toml toml) {
    Variant plain = variant("plain", toml, new Variant("plain", Projection.NONE, 0));
    List<Variant> variants =
        toml.tables("variant").stream()
            .map(table -> variant(table.text("name"), table, plain))
            .toList();
    if (variants.stream().map(Variant::name).distinct().count() < variants.size()) {
      throw toml.fault("two variants have the same name");
    }
    return new Experiment(
        name,
        toml.text("title", name),
        toml.texts("datasets", List.of()),
        toml.texts("methods", List.of("exact")).stream()
            .map(method -> toml.choose("methods", method, Method.class))
            .toList(),
        toml.choice("index", Index.QUADTREE),
        toml.whole("sample", 0),
        toml.whole("seed", 1),
        variants.isEmpty() ? List.of(plain) : variants,
        toml.flag("timing", false));
  }

  private static Variant variant(String name, Toml toml, Variant otherwise) {
    return new Variant(
        name,
        toml.choice("projection", otherwise.projection),
        toml.number("min_step", otherwise.minStep));
  }

  /** The same with another sample size and seed. */
  public Experiment withSample(int size, int otherSeed) {
    return new Experiment(name, title, datasets, methods, index, size, otherSeed, variants, timing);
  }

  /** The variant that the paper's tables are made from. */
  public Variant baseline() {
    return variants.get(0);
  }

  /**
   * Whether its report is the paper's tables and histograms: it neither varies nor times anything.
   */
  @com.fasterxml.jackson.annotation.JsonIgnore
  public boolean isLikeThePaper() {
    return variants.size() == 1 && !timing;
  }

  /** The method with the best guarantee. */
  public Method bestMethod() {
    return Collections.min(methods, Comparator.comparingInt(Method::factor));
  }
}
