package lowdensity.report.witness;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shows more lines than can be drawn one by one: each cell of a grid is the darker, the more length
 * it holds. The size of the drawing is bounded, however many lines there are.
 */
final class Shading {
  private static final int SHADES = 5;

  /** A grid that needs more runs of equal cells than this is made coarser. */
  private static final int MOST_RUNS = 30_000;

  private static final int CELLS_PER_PIXEL = 2;

  private final int size;
  private final int side;
  private final double[] lengths;

  /** For a square of {@code size} pixels. */
  Shading(int size) {
    this(size, CELLS_PER_PIXEL * size);
  }

  private Shading(int size, int side) {
    this.size = size;
    this.side = side;
    lengths = new double[side * side];
  }

  /** Adds a line, in pixels, that lies within the square. */
  void add(double x1, double y1, double x2, double y2) {
    double length = Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    int steps = 1 + (int) (2 * CELLS_PER_PIXEL * length);
    for (int step = 0; step < steps; step++) {
      double share = (step + 0.5) / steps;
      lengths[cell(y1 + share * (y2 - y1)) * side + cell(x1 + share * (x2 - x1))] += length / steps;
    }
  }

  private int cell(double pixel) {
    return Math.max(0, Math.min(side - 1, (int) (pixel * side / size)));
  }

  void paint(Graphics2D page, Color colour) {
    List<Path2D> runs = new ArrayList<>();
    if (trace(runs) > MOST_RUNS) {
      coarser().paint(page, colour);
      return;
    }
    Graphics2D graphics = (Graphics2D) page.create();
    graphics.scale((double) size / side, (double) size / side);
    graphics.translate(0, 0.5);
    // Rows overlap a little, or their seams would show.
    graphics.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (int shade = 0; shade < SHADES; shade++) {
      graphics.setColor(tint(colour, 0.25 + 1.05 * shade / (SHADES - 1)));
      graphics.draw(runs.get(shade));
    }
    graphics.dispose();
  }

  /** Makes a path for each shade, of its runs along the rows, and returns their number. */
  private int trace(List<Path2D> runs) {
    for (int shade = 0; shade < SHADES; shade++) {
      runs.add(new Path2D.Float());
    }
    double mean = Arrays.stream(lengths).filter(length -> length > 0).average().orElse(1);
    int count = 0;
    for (int row = 0; row < side; row++) {
      for (int from = 0, to; from < side; from = to) {
        int shade = shade(lengths[row * side + from], mean);
        to = from + 1;
        while (to < side && shade(lengths[row * side + to], mean) == shade) {
          to++;
        }
        if (shade >= 0) {
          runs.get(shade).moveTo(from, row);
          runs.get(shade).lineTo(to, row);
          count++;
        }
      }
    }
    return count;
  }

  /** The mean length gets the middle shade, and an empty cell −1. */
  private static int shade(double length, double mean) {
    return length == 0 ? -1 : Math.min(SHADES - 1, (int) (SHADES * length / (length + mean)));
  }

  private Shading coarser() {
    Shading coarser = new Shading(size, (side + 1) / 2);
    for (int i = 0; i < lengths.length; i++) {
      coarser.lengths[i / side / 2 * coarser.side + i % side / 2] += lengths[i];
    }
    return coarser;
  }

  /** White at strength 0, the colour at 1, and darker beyond. */
  private static Color tint(Color colour, double strength) {
    return new Color(
        tint(colour.getRed(), strength),
        tint(colour.getGreen(), strength),
        tint(colour.getBlue(), strength));
  }

  private static int tint(int channel, double strength) {
    return Math.max(0, (int) (255 - strength * (255 - channel)));
  }
}
