package lowdensity.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Grouping.Curve;
import lowdensity.track.Points;
import org.locationtech.jts.geom.Coordinate;

/** Finds the rows that a program could assign to no track, and so gave one id such as −1. */
final class Strays {
  private static final Pattern NO_ID =
      Pattern.compile(
          "(?i)(.*/)?(-\\d[\\d.e+]*+|(0|9{3,}+|65535|4294967295)(\\.0++(e\\+00)?)?|nan|none|null|unknown|unassigned)");

  private Strays() {}

  /** The warning, if a curve has such an id, and long steps that lead nowhere. */
  static Optional<Warning> among(List<Curve> curves, List<Integer> id, TableSetup setup) {
    if (id.isEmpty() || setup.holdsSegments() || setup.options().has(Rule.BREAKS)) {
      return Optional.empty();
    }
    Predicate<Curve> unnamed = curve -> NO_ID.matcher(curve.id()).matches();
    double far = Thresholds.STEPS_TO_A_STRAY * usualStep(curves.stream().filter(unnamed.negate()));
    return curves.stream()
        .filter(unnamed)
        .filter(curve -> curve.points().size() >= Thresholds.VALUES_FOR_A_PATTERN)
        .filter(curve -> usualStep(Stream.of(curve)) > far)
        .filter(curve -> !Gain.ofOrder(start(curve.points())).isLarge())
        .findFirst()
        .map(curve -> warning(curve.id().split("/", id.size())[id.size() - 1], id, setup.header()));
  }

  private static Warning warning(String value, List<Integer> id, Header header) {
    String column = header.setting("id", id.subList(id.size() - 1, id.size())).value();
    String seen = "the rows with the id " + value + " jump about, as if they belong to no track";
    return Warning.of(Warning.Kind.CONTENT, seen)
        .when("to leave them out", new Setting("where", column + "!=" + value))
        .when("if they are a curve", header.setting("id", id));
  }

  /** The mean of the first steps of some curves; NaN if they have none. */
  private static double usualStep(Stream<Curve> curves) {
    return curves
        .limit(Thresholds.SAMPLE_ROWS)
        .map(curve -> start(curve.points()))
        .flatMapToDouble(
            p -> IntStream.range(1, p.size()).mapToDouble(i -> p.get(i).distance(p.get(i - 1))))
        .average()
        .orElse(Double.NaN);
  }

  private static List<Coordinate> start(Points points) {
    IntStream first = IntStream.range(0, Math.min(points.size(), Thresholds.SAMPLE_ROWS));
    return first.mapToObj(i -> new Coordinate(points.x(i), points.y(i))).toList();
  }
}
