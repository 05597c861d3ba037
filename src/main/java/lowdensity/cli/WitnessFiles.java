package lowdensity.cli;

import static java.util.Objects.requireNonNull;
import static lowdensity.cli.BadUsageException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.answers.Answer;
import lowdensity.answers.Answers;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Meter;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Histogram;
import lowdensity.report.witness.WitnessGeoJson;
import lowdensity.report.witness.WitnessPicture;
import lowdensity.report.witness.Witnesses;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The pictures and the map that a measuring command writes on request. */
final class WitnessFiles {
  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Draw the curve of the greatest value with its witness, as .png or .svg.")
  private @Nullable Path picture;

  @Option(
      names = "--histogram",
      paramLabel = "FILE",
      description = "Draw the distribution of the values, as .png or .svg.")
  private @Nullable Path histogram;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write each witness ball and its segments for a map.")
  private @Nullable Path geojson;

  private final List<WitnessGeoJson.Feature> features = new ArrayList<>();
  private @Nullable MeasuredCurve greatest;
  private boolean plane;

  /** Finds a wrong name now, and not after the work is done. */
  void check(List<Path> inputs) throws IOException {
    for (Path file : Stream.of(picture, histogram).filter(Objects::nonNull).toList()) {
      require(
          file.toString().matches("(?is).*\\.(png|svg)"),
          file + ": a figure's name must end in .png or .svg");
    }
    List<Path> files =
        Stream.of(picture, histogram, geojson)
            .filter(Objects::nonNull)
            .map(file -> file.toAbsolutePath().normalize())
            .toList();
    require(Set.copyOf(files).size() == files.size(), "each output needs a file of its own");
    for (Path file : files) {
      require(
          !Files.isDirectory(file) && Files.isDirectory(requireNonNull(file.getParent())),
          file + ": give a file in a folder that exists");
      for (Path input : inputs) {
        boolean read =
            Files.exists(file)
                && Files.exists(input)
                && file.toRealPath().startsWith(input.toRealPath())
                && (!Files.isDirectory(input)
                    || file.equals(geojson == null ? null : geojson.toAbsolutePath().normalize()));
        require(!read, file + " is also an input, and will not be replaced");
      }
    }
  }

  void add(MeasuredCurve measured) {
    Curve curve = measured.curve();
    if (picture != null
        && curve.segments().size() > 0
        && (greatest == null
            || measured.best().bounds().value() > greatest.best().bounds().value())) {
      greatest = measured;
    }
    if (geojson != null) {
      features.addAll(WitnessGeoJson.features(curve, Witnesses.of(measured.best())));
      plane |= !curve.track().coordinates().isGeographic();
    }
  }

  void write(Terminal terminal, Answers answers) throws IOException {
    if (geojson != null) {
      save(terminal, geojson, WitnessGeoJson.collection(features));
      if (plane) {
        terminal.warn(
            geojson + " has the input's plane coordinates; tell your map which system they are in");
      }
    }
    if (picture == null && histogram == null) {
      return;
    }
    if (answers.rows().stream().allMatch(answer -> answer.segments() == 0)) {
      throw new BadInputException("no curve has a segment, so there is nothing to draw");
    } else if (!Figure.canDraw()) {
      throw new BadInputException(Figure.NO_FONTS);
    }
    if (picture != null) {
      Curve curve = requireNonNull(greatest).curve();
      Track track = curve.track();
      String title = track.source() + (track.id().isEmpty() ? "" : ", curve " + track.id());
      save(terminal, picture, WitnessPicture.of(title, curve, Witnesses.of(greatest.best())));
    }
    if (histogram != null) {
      // The histogram marks the median of its last series, which should be the best method's.
      List<Histogram.Series> series =
          answers.meters().stream()
              .sorted(Comparator.comparingDouble(Meter::factor).reversed())
              .map(
                  meter ->
                      new Histogram.Series(
                          meter.name(),
                          answers.measured(meter).mapToDouble(Answer::value).toArray()))
              .toList();
      String symbol = answers.quantity().symbol();
      save(
          terminal, histogram, new Histogram("Distribution of " + symbol, symbol, series).figure());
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
