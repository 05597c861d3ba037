package lowdensity.report.witness;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.IntPredicate;
import lowdensity.density.BallFamily;
import lowdensity.density.LowDensity;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Legend;

/** A method's worst input, with the optimal ball and the best ball that the method tried. */
public final class WorstPicture {
  private static final int SIZE = 440;

  private WorstPicture() {}

  public static Figure of(String method, BallFamily family, Segments set) {
    Ball optimal = LowDensity.exact(set).witness();
    Ball tried = family.calculator().compute(set).witness();
    // No segment reaches further than two radii from the optimal centre.
    double apart = Math.max(Math.abs(tried.x() - optimal.x()), Math.abs(tried.y() - optimal.y()));
    Viewport view =
        new Viewport(optimal.x(), optimal.y(), Math.max(1, apart) + 1.1 * optimal.radius(), SIZE);
    String title = "Synthetic worst case of " + method;
    Figure drawing =
        new Figure(
            title,
            SIZE,
            SIZE,
            graphics -> {
              ball(graphics, view, optimal, WitnessPicture.BALL);
              ball(graphics, view, tried, WitnessPicture.COUNTED);
              segments(graphics, view, set, i -> !set.isCountedBy(i, tried), Color.BLACK);
              segments(graphics, view, set, i -> set.isCountedBy(i, tried), WitnessPicture.COUNTED);
            });
    List<Legend.Entry> legend =
        List.of(
            new Legend.Entry("optimal ball: " + set.count(optimal), WitnessPicture.BALL),
            new Legend.Entry("best ball tried: " + set.count(tried), WitnessPicture.COUNTED));
    return Legend.notes(Legend.under(drawing, legend), title);
  }

  private static void ball(Graphics2D graphics, Viewport view, Ball ball, Color colour) {
    WitnessPicture.draw(graphics, view.circle(ball, view.pixels(ball.radius())), colour, 1.2f);
  }

  private static void segments(
      Graphics2D graphics, Viewport view, Segments set, IntPredicate chosen, Color colour) {
    view.path(set, i -> chosen.test(i) ? Span.WHOLE : Span.NONE)
        .ifPresent(lines -> WitnessPicture.draw(graphics, lines, colour, 2.2f));
  }
}
