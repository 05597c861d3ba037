package lowdensity.report.witness;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.report.chart.Figure;
import lowdensity.storage.Decimals;
import lowdensity.track.Curve;

/**
 * A curve with its witness and what that takes in, as an overview and a close-up. It has scale bars
 * and no coordinates.
 */
public final class WitnessPicture {
  private static final int PANEL = 440;
  private static final int MARGIN = 20;
  private static final int TOP = 84;

  /** The close-up shows this many radii to each side of the centre. */
  private static final double CLOSE_UP = 4;

  /** A disc of c can hold most of the curve. Its close-up then shows just this many. */
  private static final double CLOSEST = 1.1;

  private static final Color PATH = new Color(0x8A8A8A);
  static final Color COUNTED = new Color(0xD55E00);
  static final Color BALL = new Color(0x0072B2);

  private final Curve curve;
  private final Segments segments;
  private final Witness witness;
  private final Ball ball;
  private final Viewport overview;
  private final Viewport closeUp;

  /** The segments of which the witness takes in a part or all. */
  private final BitSet taken = new BitSet();

  private WitnessPicture(Curve curve, Witness witness) {
    this.curve = curve;
    this.segments = curve.segments();
    this.witness = witness;
    this.ball = witness.ball();
    overview = overview();
    double half = CLOSE_UP * ball.radius();
    if (witness instanceof Witness.Length) {
      half = Math.max(CLOSEST * ball.radius(), Math.min(half, overview.half() / 2));
    }
    closeUp = new Viewport(ball.x(), ball.y(), half, PANEL);
    for (int i = 0; i < segments.size(); i++) {
      if (!witness.takes(segments, i).isEmpty()) {
        taken.set(i);
      }
    }
  }

  /** The curve must have a segment. */
  public static Figure of(String title, Curve curve, Witness witness) {
    WitnessPicture picture = new WitnessPicture(curve, witness);
    String heading = title + ": " + witness.headline();
    String reading = WitnessDescription.of(curve, witness, picture.taken, picture.closeUp.half());
    return new Figure(
        heading + ". " + reading,
        2 * PANEL + 3 * MARGIN,
        TOP + PANEL + 60,
        graphics -> picture.paint(graphics, heading, reading));
  }

  private void paint(Graphics2D graphics, String heading, String reading) {
    graphics.setColor(Color.BLACK);
    graphics.setFont(Figure.font(Font.BOLD, 18));
    String shown = heading;
    while (graphics.getFontMetrics().stringWidth(shown) > 2 * PANEL + MARGIN) {
      shown = "…" + shown.substring(2);
    }
    graphics.drawString(shown, MARGIN, 28);
    graphics.setFont(Figure.font(Font.PLAIN, 14));
    drawFitted(graphics, witness.caption(segments, curve.unit()), 52);
    drawFitted(graphics, reading, 72);
    panel(graphics, overview, false);
    panel(graphics, closeUp, true);
  }

  private static void drawFitted(Graphics2D graphics, String line, int baseline) {
    Font font = graphics.getFont();
    float fit = (2f * PANEL + MARGIN) / graphics.getFontMetrics().stringWidth(line);
    graphics.setFont(font.deriveFont(Math.min(1, fit) * font.getSize2D()));
    graphics.drawString(line, MARGIN, baseline);
    graphics.setFont(font);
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

  private void panel(Graphics2D page, Viewport view, boolean isCloseUp) {
    int left = isCloseUp ? 2 * MARGIN + PANEL : MARGIN;
    String label = isCloseUp ? "Close-up" : "Overview";
    Graphics2D graphics = (Graphics2D) page.create(left, TOP, PANEL, PANEL);
    boolean crowded = taken.cardinality() > 200;
    IntFunction<Span> inside = i -> taken.get(i) ? witness.takes(segments, i) : Span.NONE;
    IntFunction<Span> others = i -> inside.apply(i).isWhole() ? Span.NONE : Span.WHOLE;
    float thin = curve.track().network() ? 0.8f : 0.4f;
    boolean shaded = lines(graphics, view, others, PATH, crowded && isCloseUp ? thin : 0.8f);
    shaded |= lines(graphics, view, inside, COUNTED, crowded ? thin : 1.2f);
    boolean dotted = isCloseUp && !shaded && !(crowded && witness instanceof Witness.Length);
    Optional<Path2D> dots = dotted ? view.dots(segments, crowded ? 1 : 1.8) : Optional.empty();
    if (shaded) {
      label += ", shaded by the length in each cell";
    } else if (dots.isPresent()) {
      label += ", with each " + (curve.track().network() ? "vertex" : "fix") + " as a dot";
      graphics.setColor(Color.DARK_GRAY);
      graphics.fill(dots.get());
    }
    double radius = view.pixels(ball.radius());
    Ellipse2D rim = view.circle(ball, radius);
    draw(graphics, witness.outline() == Witness.Outline.SQUARE ? rim.getFrame() : rim, BALL, 2.5f);
    if (radius < 6) {
      // Too small to see: a ring shows where it is.
      graphics.setStroke(
          new BasicStroke(
              1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0));
      graphics.draw(view.circle(ball, 16));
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

  /** Draws these parts of the segments, and returns whether they were so many as to be shaded. */
  private boolean lines(
      Graphics2D graphics, Viewport view, IntFunction<Span> parts, Color colour, float width) {
    Optional<Path2D> path = view.path(segments, parts);
    path.ifPresentOrElse(
        lines -> draw(graphics, lines, colour, width),
        () -> view.shading(segments, parts).paint(graphics, colour));
    return path.isEmpty();
  }

  static void draw(Graphics2D graphics, Shape shape, Color colour, float width) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }
}
