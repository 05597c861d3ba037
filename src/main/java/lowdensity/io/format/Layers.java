package lowdensity.io.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;

/** The choice among a file's layers: the one named, the only one, or the only one with lines. */
public final class Layers {
  /** A layer of some format, as far as the choice depends on it. */
  public interface Layer {
    String name();

    boolean mayHoldLines();
  }

  private static final int SHOWN = 80;

  private Layers() {}

  public static <T extends Layer> Optional<T> find(List<T> layers, ReadOptions options) {
    String asked = options.selection().layer();
    return asked == null
        ? only(layers, layer -> true).or(() -> only(layers, Layer::mayHoldLines))
        : only(layers, layer -> layer.name().equals(asked))
            .or(() -> only(layers, layer -> layer.name().equalsIgnoreCase(asked)));
  }

  public static <T extends Layer> T choose(List<T> layers, Reading reading) {
    String asked = reading.options().selection().layer();
    String names = quoted(layers.stream().map(Layer::name).toList());
    return find(layers, reading.options())
        .orElseThrow(
            () ->
                reading.fault(
                    asked == null
                        ? "there are several layers; choose one with --layer: " + names
                        : "--layer " + asked + " names no layer; found " + names));
  }

  private static <T> Optional<T> only(List<T> layers, Predicate<T> test) {
    List<T> found = layers.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  public static String quoted(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream().limit(SHOWN).map(Reading::quote).collect(Collectors.joining(", "));
  }
}
