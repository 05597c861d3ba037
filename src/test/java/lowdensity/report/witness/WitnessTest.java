package lowdensity.report.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import lowdensity.density.Density;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.report.chart.Figure;
import lowdensity.track.Coordinates;
import lowdensity.track.Curve;
import lowdensity.track.Points;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class WitnessTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  private static Curve curve(double... xy) {
    Points points = new Points();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(xy[i], xy[i + 1]);
    }
    return new Curve(new Track("file", "a", Coordinates.PLANE, points), Projection.NONE);
  }

  private static JsonNode features(Curve curve, Witness witness) throws IOException {
    return new ObjectMapper()
        .readTree(WitnessGeoJson.collection(WitnessGeoJson.features(curve, witness)))
        .path("features");
  }

  private static Coordinate[] coordinates(JsonNode positions) {
    return positions
        .valueStream()
        .map(point -> new Coordinate(point.path(0).asDouble(), point.path(1).asDouble()))
        .toArray(Coordinate[]::new);
  }

  @Test
  void aMapHoldsTheShapeAndThePartsThatJtsFindsInsideIt() throws IOException {
    Curve curve = curve(new Random(5).doubles(60, -3, 3).toArray());
    Ball ball = new Ball(0.2, -0.1, 1.5);
    Geometry centre = JTS.createPoint(new Coordinate(ball.x(), ball.y()));
    for (Witness witness :
        new Witness[] {Witness.ofDisc(1, 2, ball), Witness.ofSquare(1, 2, ball)}) {
      Geometry disc = centre.buffer(ball.radius(), 500);
      Geometry shape = witness.outline() == Witness.Outline.SQUARE ? disc.getEnvelope() : disc;
      double expected = 0;
      for (int i = 0; i < curve.segments().size(); i++) {
        Coordinate[] ends = {
          new Coordinate(curve.segments().x1(i), curve.segments().y1(i)),
          new Coordinate(curve.segments().x2(i), curve.segments().y2(i))
        };
        expected += shape.intersection(JTS.createLineString(ends)).getLength();
      }
      JsonNode features = features(curve, witness);
      assertThat(
              features
                  .at("/2/geometry/coordinates")
                  .valueStream()
                  .mapToDouble(line -> JTS.createLineString(coordinates(line)).getLength())
                  .sum())
          .isCloseTo(expected, within(1e-3));
      assertThat(JTS.createPolygon(coordinates(features.at("/0/geometry/coordinates/0"))).getArea())
          .isCloseTo(shape.getArea(), within(0.02));
      assertThat(features.at("/0/properties").fieldNames())
          .toIterable()
          .containsExactly(
              "role", "source", "curve", "method", "c", "upper_bound", "radius", "unit");
    }
  }

  @Test
  void theBoundsInAHeadlineAreRoundedOutwards() {
    assertThat(Witness.ofDisc(58.719, 59.301, new Ball(0, 0, 1)).headline())
        .isEqualTo("c from 58.71 to 59.31");
  }

  @Test
  void aLengthRatioLeavesOutTheShorterSegments() throws IOException {
    Curve curve = curve(-3, 0, 0, 0, 0, 1.5);
    Ball ball = new Ball(0, 0, 1);
    JsonNode plain = features(curve, Witness.ofDensity("exact", new Density(2, 2, ball), 1));
    assertThat(plain.at("/2/geometry/coordinates")).hasSize(2);
    assertThat(plain.at("/0/properties").fieldNames())
        .toIterable()
        .containsExactly("role", "source", "curve", "method", "lambda", "radius", "unit");
    JsonNode twice = features(curve, Witness.ofDensity("exact", new Density(1, 1, ball), 2));
    assertThat(twice.at("/2/geometry/coordinates")).hasToString("[[[-3.0,0.0],[0.0,0.0]]]");
    assertThat(twice.at("/0/properties/length_ratio").asDouble()).isEqualTo(2);
  }

  @Test
  void aPictureOfVeryManySegmentsIsSmallAndDarkestWhereTheyAreDensest() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    Random random = new Random(1);
    Points points = new Points();
    for (int i = 0; i < 200_000; i++) {
      double x = Math.sqrt(random.nextDouble());
      double y = random.nextDouble();
      points.breakLine();
      points.add(x, y);
      points.add(x + random.nextGaussian() / 400, y + random.nextGaussian() / 400);
    }
    Curve curve = new Curve(new Track("synthetic", "", Coordinates.PLANE, points), Projection.NONE);
    Figure figure =
        WitnessPicture.of("synthetic", curve, Witness.ofDisc(1, 1, new Ball(0.5, 0.9, 0.01)));
    assertThat(figure.svg().length).isLessThan(1_000_000);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png(1)));
    assertThat(brightness(image, 380)).isLessThan(brightness(image, 80) - 30);
  }

  private static double brightness(BufferedImage image, int left) {
    return java.util.Arrays.stream(image.getRGB(left, 300, 40, 40, null, 0, 40))
        .map(pixel -> pixel & 255)
        .average()
        .orElseThrow();
  }

  @Test
  void aSegmentFarLongerThanTheViewIsClippedToIt() {
    Rectangle2D drawn =
        new Viewport(0, 0, 1, 100)
            .path(Segments.of(-1e9, 0.5, 1e9, 0.5, 5, 5, 6, 6), i -> Span.WHOLE)
            .orElseThrow()
            .getBounds2D();
    assertThat(drawn).isEqualTo(new Rectangle2D.Float(0, 25, 100, 0));
  }
}
