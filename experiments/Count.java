import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Twelve ways to count, for gap.toml. It is also an example of a method that runs as a command: it
 * reads {@code dataset,curve,x1,y1,x2,y2}, and prints {@code dataset,curve,lambda}.
 *
 * <p>Around each segment s it tries the 5 × 5 centres of approx25. Its arguments are the radius, as
 * a share of |s|; which segments count, {@code ge} for length ≥ |s| or {@code gt} for length &gt;
 * |s|; and what must be in the ball: {@code any} point, either {@code end}, or the {@code first}
 * point.
 */
@SuppressWarnings("DefaultPackage") // It is run from its source.
record Count(double radius, boolean longerOnly, Part part) {
  /** Lengths and distances that differ by less than this share are equal, as in lowdensity. */
  private static final double TIE = 1e-9;

  private enum Part {
    ANY,
    END,
    FIRST
  }

  public static void main(String[] args) {
    Count way =
        new Count(
            Double.parseDouble(args[0]),
            args[1].equals("gt"),
            Part.valueOf(args[2].toUpperCase(java.util.Locale.ROOT)));
    Map<String, List<Line2D>> curves = new LinkedHashMap<>();
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .skip(1)
        .forEach(row -> add(row, curves));
    StringBuilder out = new StringBuilder("dataset,curve,lambda\n");
    curves.forEach(
        (key, curve) ->
            out.append(
                key
                    + ","
                    + curve.stream().mapToInt(s -> way.best(s, curve)).max().orElse(0)
                    + "\n"));
    System.out.writeBytes(out.toString().getBytes(UTF_8));
    System.out.flush();
  }

  /** A curve's name may hold commas, so the numbers are taken from the end. */
  private static void add(String row, Map<String, List<Line2D>> curves) {
    List<String> cells = List.of(row.split(",", -1));
    int key = cells.size() - 4;
    double[] ends = cells.stream().skip(key).mapToDouble(Double::parseDouble).toArray();
    curves
        .computeIfAbsent(String.join(",", cells.subList(0, key)), name -> new ArrayList<>())
        .add(new Line2D.Double(ends[0], ends[1], ends[2], ends[3]));
  }

  /** The highest count among the balls around s. */
  private int best(Line2D s, List<Line2D> curve) {
    double length = length(s);
    double least = length * (longerOnly ? 1 + TIE : 1 - TIE);
    double x = (s.getX1() + s.getX2()) / 2;
    double y = (s.getY1() + s.getY2()) / 2;
    List<Line2D> near =
        curve.stream().filter(t -> t.ptSegDist(x, y) <= 4 * length && length(t) >= least).toList();
    long best = 0;
    for (int i = -2; i <= 2; i++) {
      for (int j = -2; j <= 2; j++) {
        Point2D centre = new Point2D.Double(x + i * length, y + j * length);
        best =
            Math.max(
                best,
                near.stream()
                    .filter(t -> distance(centre, t) <= radius * length * (1 + TIE))
                    .count());
      }
    }
    return (int) best;
  }

  private double distance(Point2D centre, Line2D t) {
    return switch (part) {
      case ANY -> t.ptSegDist(centre);
      case END -> Math.min(centre.distance(t.getP1()), centre.distance(t.getP2()));
      case FIRST -> centre.distance(t.getP1());
    };
  }

  private static double length(Line2D t) {
    return t.getP1().distance(t.getP2());
  }
}
