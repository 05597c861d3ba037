package lowdensity.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import lowdensity.density.Density;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.storage.Decimals;
import lowdensity.track.Curve;

/**
 * A curve with its witness ball and the counted segments marked, as an overview and a close-up. It
 * has scale bars and no coordinates.
 */
public final class WitnessPicture {
  private static final int PANEL = 440;
  private static final int MARGIN = 20;
  private static final int TOP = 84;

  /** The close-up shows this many radii to each side of the centre. */
  private static final double CLOSE_UP = 4;

  private static final Color PATH = new Color(0x8A8A8A);
  private static final Color COUNTED = new Color(0xD55E00);
  private static final Color BALL = new Color(0x0072B2);

  private final Curve curve;
  private final Segments segments;
  private final Density density;
  private final Ball ball;
  private final BitSet counted = new BitSet();

  private WitnessPicture(Curve curve, Density density) {
    this.curve = curve;
    this.segments = curve.segments();
    this.density = density;
    this.ball = density.witness();
    for (int i = 0; i < segments.size(); i++) {
      counted.set(i, segments.isCountedBy(i, ball));
    }
  }

  /** The curve must have a segment. */
  public static Figure of(String title, Curve curve, Density density) {
    WitnessPicture picture = new WitnessPicture(curve, density);
    String heading = title + ": λ " + (density.isExact() ? "= " : "≥ ") + density.value();
    return new Figure(
        heading + ". " + picture.reading(),
        2 * PANEL + 3 * MARGIN,
        TOP + PANEL + 60,
        graphics -> picture.paint(graphics, heading));
  }

  /** What the counted segments look like: short ones that stay on the spot, or ones that pass. */
  private String reading() {
    long staying =
        counted.stream()
            .filter(
                i ->
                    isInCloseUp(segments.x1(i), segments.y1(i))
                        && isInCloseUp(segments.x2(i), segments.y2(i)))
            .count();
    long turning = counted.stream().filter(this::turnsBack).count();
    String text = staying + " of them stay inside the close-up";
    if (curve.track().points().startsLine(2) && segments.size() > 2) {
      return text + ".";
    }
    text += ", and " + turning + " end in a turn back";
    boolean walkingDistance = !curve.unit().equals("m") || ball.radius() < 100;
    return text
        + (density.value() >= 10
                && 2 * staying >= density.value()
                && 3 * turning >= density.value()
                && walkingDistance
            ? ": this is how GPS jitter at a stop looks."
            : ".");
  }

  private boolean isInCloseUp(double x, double y) {
    return Math.max(Math.abs(x - ball.x()), Math.abs(y - ball.y())) <= CLOSE_UP * ball.radius();
  }

  private boolean turnsBack(int i) {
    int j = i + 1;
    return j < segments.size()
        && segments.x2(i) == segments.x1(j)
        && segments.y2(i) == segments.y1(j)
        && (segments.x2(i) - segments.x1(i)) * (segments.x2(j) - segments.x1(j))
                + (segments.y2(i) - segments.y1(i)) * (segments.y2(j) - segments.y1(j))
            < 0;
  }

  private void paint(Graphics2D graphics, String heading) {
    graphics.setColor(Color.BLACK);
    graphics.setFont(Figure.font(Font.BOLD, 18));
    String shown = heading;
    while (graphics.getFontMetrics().stringWidth(shown) > 2 * PANEL + MARGIN) {
      shown = "…" + shown.substring(2);
    }
    graphics.drawString(shown, MARGIN, 28);
    graphics.setFont(Figure.font(Font.PLAIN, 14));
    graphics.drawString(
        "The ball (blue) has radius "
            + Decimals.significant(ball.radius(), 3)
            + " "
            + curve.unit()
            + " and meets "
            + density.value()
            + " segments at least that long (orange), of "
            + segments.size()
            + " in all.",
        MARGIN,
        52);
    graphics.drawString(reading(), MARGIN, 72);
    panel(graphics, MARGIN, overview(), "Overview");
    panel(
        graphics,
        2 * MARGIN + PANEL,
        new Viewport(ball.x(), ball.y(), CLOSE_UP * ball.radius(), PANEL),
        "Close-up, with each fix as a dot");
  }

  private Viewport overview() {
    double left = ball.x() - ball.radius();
    double right = ball.x() + ball.radius();
    double bottom = ball.y() - ball.radius();
    double top = ball.y() + ball.radius();
    for (int i = 0; i < segments.size(); i++) {
      left = Math.min(left, Math.min(segments.x1(i), segments.x2(i)));
      right = Math.max(right, Math.max(segments.x1(i), segments.x2(i)));
      bottom = Math.min(bottom, Math.min(segments.y1(i), segments.y2(i)));
      top = Math.max(top, Math.max(segments.y1(i), segments.y2(i)));
    }
    return new Viewport(
        (left + right) / 2, (bottom + top) / 2, 0.55 * Math.max(right - left, top - bottom), PANEL);
  }

  private void panel(Graphics2D page, int left, Viewport view, String label) {
    boolean closeUp = left > MARGIN;
    Graphics2D graphics = (Graphics2D) page.create(left, TOP, PANEL, PANEL);
    boolean crowded = density.value() > 200;
    draw(
        graphics,
        view.path(segments, i -> !counted.get(i)),
        PATH,
        crowded && closeUp ? 0.4f : 0.8f);
    draw(graphics, view.path(segments, counted::get), COUNTED, crowded ? 0.4f : 1.2f);
    if (closeUp) {
      graphics.setColor(Color.DARK_GRAY);
      graphics.fill(view.dots(segments, crowded ? 1 : 1.8));
    }
    double radius = view.pixels(ball.radius());
    draw(graphics, circle(view, radius), BALL, 2.5f);
    if (radius < 6) {
      // Too small to see: a ring shows where it is.
      graphics.setStroke(
          new BasicStroke(
              1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0));
      graphics.draw(circle(view, 16));
    }
    draw(graphics, new Rectangle2D.Double(0.5, 0.5, PANEL - 1, PANEL - 1), Color.GRAY, 1);
    graphics.dispose();
    double bar = view.roundLength();
    int baseline = TOP + PANEL + 20;
    draw(
        page,
        new Line2D.Double(
            left + PANEL - view.pixels(bar), baseline - 5, left + PANEL, baseline - 5),
        Color.BLACK,
        2);
    page.drawString(label, left, baseline);
    String length = Decimals.significant(bar, 1) + " " + curve.unit();
    page.drawString(
        length, left + PANEL - page.getFontMetrics().stringWidth(length), baseline + 16);
  }

  private Ellipse2D circle(Viewport view, double radius) {
    return new Ellipse2D.Double(
        view.x(ball.x()) - radius, view.y(ball.y()) - radius, 2 * radius, 2 * radius);
  }

  private static void draw(Graphics2D graphics, java.awt.Shape shape, Color colour, float width) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }
}
