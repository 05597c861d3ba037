package lowdensity.io.format.delimited;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Layout;
import lowdensity.io.table.Position;
import lowdensity.io.table.Sample;
import lowdensity.track.Coordinates;

/**
 * The layouts of the paper's own files, which have no header and are known by their shape or their
 * folder.
 */
final class PaperLayouts {
  private static final Pattern RIVER = Pattern.compile("(?i).*(mississippi|yangtze).*/[^/]*\\.txt");

  /** Metres of Greek Grid northing for a degree of latitude, near enough to tell 38 from 24. */
  private static final double METRES_PER_DEGREE = 110_800;

  private PaperLayouts() {}

  /**
   * The layout that the user named, or that a table without a header has; empty if it is none of
   * these.
   */
  static Optional<Layout> find(Sample sample, Reading reading) {
    List<String> row = sample.first();
    Format format =
        reading.options().format() == Format.AUTO
            ? detect(sample, reading)
            : reading.options().format();
    if (format == Format.VESSEL_M || format == Format.VESSEL_Y) {
      reading.declareCoordinates();
    }
    return Optional.ofNullable(
        switch (format) {
          case TDRIVE ->
              Layout.bare(
                  format, new Position.Pair(2, 3), Coordinates.DEGREES, List.of(0), List.of(1));
          case ATHENS ->
              Layout.bare(
                  format,
                  isLatitude(row, 4) ? new Position.Pair(5, 4) : new Position.Pair(4, 5),
                  Coordinates.DEGREES,
                  List.of(0, 1, 2),
                  List.of(2, 3));
          // Which of the two columns is the longitude is not known, so they are never projected.
          case VESSEL_M ->
              Layout.bare(format, new Position.Pair(1, 2), Coordinates.PLANE, List.of(), List.of());
          case VESSEL_Y ->
              Layout.bare(format, new Position.Pair(0, 1), Coordinates.PLANE, List.of(), List.of());
          default -> null;
        });
  }

  private static Format detect(Sample sample, Reading reading) {
    List<String> row = sample.first();
    boolean guessed = reading.options().coordinates() == null;
    if (row.size() == 8 && Times.isDate(row.get(2)) && Times.isClock(row.get(3))) {
      if (guessed && !isLatitude(row, 4) && !isLatitude(row, 5)) {
        reading.warn(
            Warning.of(
                    Warning.Kind.POSITION,
                    "it has the shape of the Athens files, but not their northings")
                .when("if it is such a file", Setting.of("format", Format.ATHENS))
                .when("if not", Setting.named("x"), Setting.named("y")));
      }
      return Format.ATHENS;
    } else if (row.size() == 4 && Times.isDate(row.get(1))) {
      if (guessed
          && sample.rows().stream().noneMatch(PaperLayouts::isNearBeijing)
          && !hasNoFix(sample)) {
        Setting tdrive = Setting.of("format", Format.TDRIVE);
        reading.warn(
            Warning.of(
                    Warning.Kind.COORDINATES,
                    "it has T-Drive's shape, id, time, longitude and latitude, but does not lie"
                        + " near Beijing")
                .when("if that is right", tdrive)
                .when("if the latitude comes first", tdrive, Setting.of(ReadOptions.Rule.SWAP_AXES))
                .when(
                    "if they are plane coordinates", Setting.of("coordinates", Coordinates.PLANE)));
      }
      return Format.TDRIVE;
    }
    Matcher river = RIVER.matcher(reading.source().place());
    if (!river.matches()) {
      return Format.AUTO;
    }
    return river.group(1).equalsIgnoreCase("yangtze") ? Format.VESSEL_Y : Format.VESSEL_M;
  }

  /** Some taxis report the latitude 0 all week, with a longitude such as 7. */
  private static boolean hasNoFix(Sample sample) {
    return sample.values(3).stream().allMatch(latitude -> Numbers.roughly(latitude) == 0)
        && Set.copyOf(sample.values(2)).size() == 1;
  }

  /** A taxi without a position reports 0, 0. */
  private static boolean isNearBeijing(List<String> row) {
    double longitude = row.size() > 3 ? Numbers.roughly(row.get(2)) : Double.NaN;
    double latitude = row.size() > 3 ? Numbers.roughly(row.get(3)) : Double.NaN;
    return Math.hypot(longitude - 116.4, latitude - 39.9) < Thresholds.AROUND_BEIJING
        || (longitude == 0 && latitude == 0);
  }

  /** Whether a column of an Athens row agrees with the row's northing. */
  private static boolean isLatitude(List<String> row, int column) {
    if (row.size() < 8) {
      return false;
    }
    double northing = Math.max(Numbers.roughly(row.get(6)), Numbers.roughly(row.get(7)));
    return Math.abs(Numbers.roughly(row.get(column)) - northing / METRES_PER_DEGREE) < 1;
  }
}
