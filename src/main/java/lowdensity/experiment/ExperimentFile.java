package lowdensity.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lowdensity.catalogue.ReadKeys;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.packedness.Packedness;
import lowdensity.results.Experiment;
import lowdensity.results.Experiment.Variant;
import lowdensity.storage.Bundled;
import lowdensity.storage.Toml;
import lowdensity.track.BadInputException;
import lowdensity.track.Projection;
import lowdensity.track.Splitting;

/** Reads the TOML files of {@code experiments/}. */
public final class ExperimentFile {
  public static final String SHIPPED =
      "paper, compare, projection, jitter, sample, whole, networks or packedness";

  private static final int USUAL_SQUARES_LIMIT = 8_000;

  private ExperimentFile() {}

  /** Reads a file, or finds a name in {@code experiments/} or among the shipped experiments. */
  public static Experiment find(String nameOrFile) {
    Path file = Path.of(nameOrFile);
    if (!Files.isRegularFile(file)) {
      String name = nameOrFile.replaceFirst("^experiments/", "").replaceFirst("\\.toml$", "");
      file = Bundled.localOrShipped("experiments/" + name + ".toml");
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          nameOrFile + ": no such experiment; give a TOML file, or " + SHIPPED);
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
        toml.flag("timing", false),
        toml.tables("cut").stream().map(ExperimentFile::cut).toList(),
        toml.has("packedness") ? packedness(toml.table("packedness")) : null,
        toml.flag("compact", false));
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
