package lowdensity.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.density.Density;
import lowdensity.density.Method;
import lowdensity.report.Figure;
import lowdensity.report.Histogram;
import lowdensity.report.WitnessGeoJson;
import lowdensity.report.WitnessPicture;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The pictures and the map that the density command writes on request. */
final class WitnessFiles {
  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Draw the densest curve with its witness ball, as .png or .svg.")
  private @Nullable Path picture;

  @Option(
      names = "--histogram",
      paramLabel = "FILE",
      description = "Draw the distribution of λ, as .png or .svg.")
  private @Nullable Path histogram;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write each witness ball and its segments for a map.")
  private @Nullable Path geojson;

  private final List<WitnessGeoJson.Feature> features = new ArrayList<>();
  private @Nullable Curve densestCurve;
  private @Nullable Density densest;
  private boolean plane;

  /** Finds a wrong name now, and not after the work is done. */
  void check(CommandSpec spec, List<Path> inputs) throws IOException {
    for (Path file : Stream.of(picture, histogram).filter(Objects::nonNull).toList()) {
      ReadingFlags.require(
          spec,
          file.toString().matches("(?is).*\\.(png|svg)"),
          file + ": a figure's name must end in .png or .svg");
    }
    List<Path> files =
        Stream.of(picture, histogram, geojson)
            .filter(Objects::nonNull)
            .map(file -> file.toAbsolutePath().normalize())
            .toList();
    ReadingFlags.require(
        spec, Set.copyOf(files).size() == files.size(), "each output needs a file of its own");
    for (Path file : files) {
      ReadingFlags.require(
          spec,
          !Files.isDirectory(file) && Files.isDirectory(requireNonNull(file.getParent())),
          file + ": give a file in a folder that exists");
      for (Path input : inputs) {
        boolean read =
            Files.exists(file)
                && Files.exists(input)
                && file.toRealPath().startsWith(input.toRealPath())
                && (!Files.isDirectory(input)
                    || file.equals(geojson == null ? null : geojson.toAbsolutePath().normalize()));
        ReadingFlags.require(spec, !read, file + " is also an input, and will not be replaced");
      }
    }
  }

  void add(Curve curve, Method method, Density density) {
    if (picture != null && density.value() > (densest == null ? 0 : densest.value())) {
      densestCurve = curve;
      densest = density;
    }
    if (geojson != null) {
      features.addAll(WitnessGeoJson.features(curve, method, density));
      plane |= !curve.track().coordinates().isGeographic();
    }
  }

  void write(Terminal terminal, List<Answer> answers, List<Method> methods) throws IOException {
    if (geojson != null) {
      save(terminal, geojson, WitnessGeoJson.collection(features));
      if (plane) {
        terminal.say(
            "warning: "
                + geojson
                + " has the input's plane coordinates; tell your map which system they are in");
      }
    }
    if (picture == null && histogram == null) {
      return;
    }
    if (answers.stream().allMatch(answer -> answer.segments() == 0)) {
      throw new BadInputException("no curve has a segment, so there is nothing to draw");
    } else if (!Figure.canDraw()) {
      throw new BadInputException(Figure.NO_FONTS);
    }
    if (picture != null) {
      Curve curve = requireNonNull(densestCurve);
      Track track = curve.track();
      save(
          terminal,
          picture,
          WitnessPicture.of(
              track.id().isEmpty() ? track.source() : track.source() + ", curve " + track.id(),
              curve,
              requireNonNull(densest)));
    }
    if (histogram != null) {
      Map<Method, int[]> values = new LinkedHashMap<>();
      methods.forEach(
          method ->
              values.put(
                  method,
                  answers.stream()
                      .filter(answer -> answer.method() == method && answer.segments() > 0)
                      .mapToInt(Answer::lambda)
                      .toArray()));
      save(terminal, histogram, new Histogram("Distribution of λ", values).figure());
    }
  }

  private static void save(Terminal terminal, Path file, Figure figure) throws IOException {
    save(
        terminal,
        file,
        file.toString().toLowerCase(Locale.ROOT).endsWith(".svg") ? figure.svg() : figure.png());
  }

  private static void save(Terminal terminal, Path file, byte[] content) throws IOException {
    Files.write(file, content);
    terminal.say("Wrote " + file);
  }
}
