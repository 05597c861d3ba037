package lowdensity.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentsTest {
  private static final Segments UNIT = Segments.of(0, 0, 1, 0);

  @Test
  void repeatedPointsAreDroppedAndCountedButASecondPassStays() {
    Segments set = Segments.polyline(new double[] {0, 0, 1, 0}, new double[] {0, 0, 0, 0});
    assertThat(set.size()).isEqualTo(2);
    assertThat(set.zeroLengthCount()).isEqualTo(1);
    assertThat(set.count(new Ball(0, 0, 1))).isEqualTo(2);
    assertThatThrownBy(() -> set.x1(2)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 1, 1, 1",
    "0.5, 1.0000000009, 1, 1",
    "0.5, 1.0000000011, 1, 0",
    "2, 0, 1, 1",
    "2.0000000011, 0, 1, 0",
    "0, 0, 1.0000000009, 1",
    "0, 0, 1.0000000011, 0",
    "-0.6, 0.8, 1, 1",
    "-0.6, 0.81, 1, 0"
  })
  void tiesCountWithinOnePartInABillion(double x, double y, double radius, int count) {
    assertThat(UNIT.count(new Ball(x, y, radius))).isEqualTo(count);
  }

  @Test
  void farFromTheOriginTheToleranceIsFourUlp() {
    double y = 0x1p30;
    Segments far = Segments.of(0, y, 1, y);
    assertThat(far.count(new Ball(0, y + 1 + 4 * Math.ulp(y), 1))).isEqualTo(1);
    assertThat(far.count(new Ball(0, y + 1 + 5 * Math.ulp(y), 1))).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e200})
  void unusableCoordinatesAreRefusedWithTheirPlace(double bad) {
    assertThatThrownBy(() -> Segments.polyline(new double[] {0, bad}, new double[2]))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("point 1");
    assertThatThrownBy(() -> Segments.of(0, 0, 1, 1, 0, 0, 1, bad))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("segment 1");
  }

  @Test
  void misshapenArraysAreRefused() {
    assertThatThrownBy(() -> Segments.of(0, 0, 1)).hasMessageContaining("four values");
    assertThatThrownBy(() -> Segments.polyline(new double[2], new double[3]))
        .hasMessageContaining("2 and 3");
    assertThatThrownBy(() -> Segments.of(0, 0, 1e-200, 0))
        .hasMessageContaining("scale the input up");
    assertThatThrownBy(() -> new Ball(0, 0, -1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void laterChangesToTheArrayDoNotReachTheSet() {
    double[] ends = {0, 0, 1, 0};
    Segments set = Segments.of(ends);
    ends[2] = 5;
    assertThat(set.length(0)).isEqualTo(1);
  }

  @Test
  void aBuilderChecksLikeAnArrayAndCannotChangeWhatItBuilt() {
    Segments.Builder builder = Segments.builder(3);
    builder.add(1, 1, 1, 1);
    assertThatThrownBy(() -> builder.add(0, 0, Double.NaN, 0)).hasMessageContaining("segment 1");
    builder.add(0, 0, 3, 4);
    Segments set = builder.build();
    assertThatThrownBy(() -> builder.add(0, 0, 1, 1)).isInstanceOf(IllegalStateException.class);
    assertThat(set.size()).isEqualTo(1);
    assertThat(set.zeroLengthCount()).isEqualTo(1);
    assertThat(set.length(0)).isEqualTo(5);
  }
}
