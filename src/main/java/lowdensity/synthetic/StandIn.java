package lowdensity.synthetic;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;
import lowdensity.storage.Toml;

/**
 * The recipe for a synthetic stand-in, used where a set is absent.
 *
 * @param points the typical number of points of a curve
 * @param step the typical distance between fixes, in metres
 * @param interval the seconds between fixes
 */
public record StandIn(
    Movement movement,
    NativeLayout layout,
    int curves,
    int points,
    double longitude,
    double latitude,
    double step,
    double interval) {
  private static final double METRES_PER_DEGREE = 111_195;
  private static final LocalDateTime START = LocalDateTime.of(2020, 1, 13, 5, 0);

  public static StandIn of(Toml toml) {
    return new StandIn(
        toml.choice("movement", Movement.class),
        toml.choice("layout", NativeLayout.class),
        toml.whole("curves"),
        toml.whole("points"),
        toml.number("longitude", -180, 180),
        toml.number("latitude", -85, 85),
        toml.number("step", 0, 1e5),
        toml.number("interval", 0.001, 1e6));
  }

  /** Writes the stand-in for the set of this name into an empty folder. */
  public void write(String name, int seed, Path folder) throws IOException {
    Random random = new Random(31L * name.hashCode() + seed);
    double east = METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(latitude));
    for (int curve = 1; curve <= curves; curve++) {
      Path file = folder.resolve(layout.file(curve));
      Files.createDirectories(requireNonNull(file.getParent()));
      StringBuilder text = new StringBuilder(Files.exists(file) ? "" : layout.header());
      int size = 5 + (int) (points * StrictMath.exp(Math.min(1.2, 0.6 * random.nextGaussian())));
      int fix = 0;
      for (double[] point : movement.path(random, size)) {
        LocalDateTime time = START.plus(Duration.ofMillis(Math.round(1000 * interval * fix++)));
        text.append(
                layout.row(
                    curve,
                    fix,
                    time,
                    longitude + point[0] * step / east,
                    latitude + point[1] * step / METRES_PER_DEGREE))
            .append('\n');
      }
      Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  /** What the stand-in is, for its credit. */
  public String description() {
    return "Synthetic:  " + movement.name().toLowerCase(Locale.ROOT);
  }
}
