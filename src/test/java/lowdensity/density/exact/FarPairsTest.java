package lowdensity.density.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import lowdensity.density.Density;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.testing.RegularShapes;
import lowdensity.testing.Shapes;
import lowdensity.track.Coordinates;
import lowdensity.track.Curve;
import lowdensity.track.Points;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import lowdensity.upper.UpperBound;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FarPairsTest {
  /** Blocks of about 1 × 1 or 1 × ½, whose junctions are moved by about the tolerance or more. */
  private static Segments warpedGrid(long seed, int blocks) {
    SplittableRandom random = new SplittableRandom(seed);
    double bend = Math.pow(10, random.nextDouble(-10.5, -3));
    double width = (random.nextBoolean() ? 1 : 0.5) * (1 + random.nextInt(-1, 2) * 0.007);
    double[] warp = random.doubles(6, -bend, bend).toArray();
    double[] ends = Shapes.ends(Shapes.grid(blocks));
    for (int i = 0; i < ends.length; i += 2) {
      double x = ends[i];
      double y = ends[i + 1];
      ends[i] = width * x + warp[0] * x * x + warp[1] * x * y + warp[2] * y * y;
      ends[i + 1] = y + warp[3] * x * x + warp[4] * x * y + warp[5] * y * y;
    }
    double offset = random.nextBoolean() ? 0 : 5e5;
    return Shapes.moved(Segments.of(ends), random.nextDouble(7), 1, offset, offset);
  }

  @Property(tries = 150, seed = "1")
  void noBallOfAWarpedGridBeatsTheValue(@ForAll long seed) {
    Segments grid = warpedGrid(seed, 4);
    double ratio = seed % 4 == 0 ? 2 : 1;
    Density density = LowDensity.using(Method.EXACT).withLengthRatio(ratio).compute(grid);
    assertThat(grid.count(density.witness(), ratio)).isEqualTo(density.upperBound());
    assertThat(UpperBound.check(grid, density.value(), ratio, 100_000))
        .isNotInstanceOf(UpperBound.Refuted.class);
  }

  /** The default limit then serves 25 million edges. Without the pairs it takes 3,000 for each. */
  @Test
  void aProjectedGridOfSquareBlocksTakesUnder2000TestsForAnEdge() {
    Segments degrees = RegularShapes.streets(60, 0);
    Points ends = new Points();
    for (int i = 0; i < degrees.size(); i++) {
      ends.breakLine();
      ends.add(8 + 10 * (degrees.x1(i) - 8), 10 * degrees.y1(i));
      ends.add(8 + 10 * (degrees.x2(i) - 8), 10 * degrees.y2(i));
    }
    Segments grid =
        new Curve(new Track("", "", Coordinates.DEGREES, ends, ends.size()), Projection.LOCAL)
            .segments();
    Density density =
        LowDensity.using(Method.EXACT).withWorkLimit(2000L * grid.size()).compute(grid);
    assertThat(List.of(density.value(), density.upperBound())).containsOnly(12);
  }
}
