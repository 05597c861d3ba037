package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lowdensity.density.Density;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.measure.Totals;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.storage.Json;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Track;

/**
 * One row of the density command's output.
 *
 * @param ballX the witness's centre, in the coordinates of the input
 * @param ballRadius in metres if the curve was projected
 */
record Answer(
    String source,
    String curve,
    int points,
    int segments,
    Method method,
    int lambda,
    int upperBound,
    double ballX,
    double ballY,
    double ballRadius,
    Projection projection) {
  static final String CSV_HEADER =
      "source,curve,points,segments,method,lambda,upper_bound,ball_x,ball_y,ball_radius,projection\n";

  /** The JSON output. */
  record Document(
      int formatVersion,
      String programVersion,
      List<Answer> results,
      List<MethodSummary> summary,
      List<String> formats,
      Map<String, Long> dropped,
      List<String> errors) {}

  /** One method over all curves that have a segment. */
  record MethodSummary(Method method, int curves, int maxLambda, double medianLambda) {
    static MethodSummary of(Method method, List<Answer> answers) {
      Totals totals =
          Totals.of(
              answers.stream()
                  .filter(answer -> answer.method == method && answer.segments > 0)
                  .mapToDouble(Answer::lambda));
      return new MethodSummary(method, totals.count(), (int) totals.max(), totals.median());
    }
  }

  static Answer of(Curve curve, Method method, Density density) {
    Track track = curve.track();
    Ball ball = curve.toInput(density.witness());
    return new Answer(
        track.source(),
        track.name(),
        track.pointCount(),
        curve.segments().size(),
        method,
        density.value(),
        density.upperBound(),
        ball.x(),
        ball.y(),
        ball.radius(),
        curve.projection());
  }

  /** Reads the output of the density command, in CSV or JSON. */
  static List<Answer> read(Path file) throws IOException {
    boolean json;
    try (InputStream in = Files.newInputStream(file)) {
      json = new String(in.readNBytes(64), UTF_8).stripLeading().startsWith("{");
    }
    return json
        ? Json.read(file, Document.class).results
        : Csv.read(
            file,
            column ->
                new Answer(
                    column.apply("source"),
                    column.apply("curve"),
                    Integer.parseInt(column.apply("points")),
                    Integer.parseInt(column.apply("segments")),
                    Method.valueOf(column.apply("method").toUpperCase(Locale.ROOT)),
                    Integer.parseInt(column.apply("lambda")),
                    Integer.parseInt(column.apply("upper_bound")),
                    Double.parseDouble(column.apply("ball_x")),
                    Double.parseDouble(column.apply("ball_y")),
                    Double.parseDouble(column.apply("ball_radius")),
                    Projection.valueOf(column.apply("projection").toUpperCase(Locale.ROOT))));
  }

  String csv() {
    return Csv.line(
        List.of(
            source,
            curve,
            points,
            segments,
            method,
            lambda,
            upperBound,
            Decimals.exact(ballX),
            Decimals.exact(ballY),
            Decimals.exact(ballRadius),
            projection));
  }
}
