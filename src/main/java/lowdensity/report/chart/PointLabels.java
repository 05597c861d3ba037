package lowdensity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Names beside the points of a chart, which XChart cannot place. */
public final class PointLabels {
  /** How far to the side of its dot a name may stand. */
  private static final List<Integer> DISTANCES = List.of(7, 22, 40, 65, 95);

  /** The room that the labels of the vertical axis take. */
  private static final int AXIS = 80;

  /** A name at a point, in the units of the axes. */
  public record Label(String name, double x, double y) {}

  private PointLabels() {}

  /** Adds these points to a chart, joined in their order unless the caller says otherwise. */
  public static XYSeries series(XYChart chart, List<Label> points, Color colour) {
    XYSeries series =
        chart.addSeries(
            String.valueOf(chart.getSeriesMap().size()),
            points.stream().map(Label::x).toList(),
            points.stream().map(Label::y).toList());
    series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour).setLineColor(colour);
    return series;
  }

  /** Each name goes to the nearest place beside its dot that covers no other dot or name. */
  public static Figure on(XYChart chart, List<Label> labels) {
    return Charts.figure(chart).with(0, graphics -> paint(graphics, chart, labels));
  }

  private static void paint(Graphics2D graphics, XYChart chart, List<Label> labels) {
    graphics.setFont(Figure.font(Font.PLAIN, 12));
    List<Point2D> points = new ArrayList<>();
    List<Rectangle2D> taken = new ArrayList<>();
    for (Label label : labels) {
      Point2D at =
          new Point2D.Double(
              chart.getScreenXFromChart(label.x), chart.getScreenYFromChart(label.y));
      points.add(at);
      taken.add(new Rectangle2D.Double(at.getX() - 4, at.getY() - 4, 8, 8));
    }
    for (int k = 0; k < labels.size(); k++) {
      String name = labels.get(k).name;
      double width = graphics.getFontMetrics().getStringBounds(name, graphics).getWidth();
      List<Rectangle2D> places = places(points.get(k), width);
      Rectangle2D place =
          places.stream()
              .filter(box -> box.getMinX() > AXIS && box.getMaxX() < chart.getWidth())
              .filter(box -> taken.stream().noneMatch(box::intersects))
              .findFirst()
              .orElse(places.get(0));
      taken.add(place);
      // A line of the chart must not strike the name out.
      graphics.setColor(Color.WHITE);
      graphics.fill(place);
      graphics.setColor(Color.BLACK);
      lead(graphics, points.get(k), place);
      Charts.text(graphics, name, place.getX(), place.getMaxY() - 2, 0);
    }
  }

  /** A line from a dot to a name that had to stand apart. */
  private static void lead(Graphics2D graphics, Point2D dot, Rectangle2D name) {
    double end = name.getX() > dot.getX() ? name.getMinX() - 1 : name.getMaxX() + 1;
    if (Math.abs(end - dot.getX()) > DISTANCES.get(0)) {
      graphics.setStroke(new BasicStroke(0.6f));
      graphics.draw(new Line2D.Double(dot.getX(), dot.getY(), end, name.getCenterY()));
    }
  }

  private static List<Rectangle2D> places(Point2D dot, double width) {
    List<Rectangle2D> places = new ArrayList<>();
    for (int distance : DISTANCES) {
      for (int shift : new int[] {0, -distance / 2, distance / 2}) {
        for (double left : new double[] {dot.getX() + distance, dot.getX() - distance - width}) {
          places.add(new Rectangle2D.Double(left, dot.getY() - 6 + shift, width, 12));
        }
      }
    }
    return places;
  }
}
