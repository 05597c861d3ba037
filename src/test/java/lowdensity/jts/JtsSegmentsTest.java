package lowdensity.jts;

import static org.assertj.core.api.Assertions.assertThat;

import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class JtsSegmentsTest {
  @Test
  void linesAndRingsBecomeOneSetWithNothingAcrossTheBreaks() throws ParseException {
    Segments set =
        JtsSegments.of(
            new WKTReader()
                .read(
                    "GEOMETRYCOLLECTION (POINT (9 9), MULTILINESTRING ((0 0, 1 0), (5 5, 5 6)),"
                        + " POLYGON ((0 0, 2 0, 0 2, 0 0)))"));
    assertThat(Shapes.ends(set))
        .containsExactly(0, 0, 1, 0, 5, 5, 5, 6, 0, 0, 2, 0, 2, 0, 0, 2, 0, 2, 0, 0);
  }
}
