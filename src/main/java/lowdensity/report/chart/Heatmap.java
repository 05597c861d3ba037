package lowdensity.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import lowdensity.results.DatasetEntry;

/**
 * A number for each method on each data set, printed in a shaded cell. It takes any number of
 * either.
 */
public final class Heatmap {
  private static final int WIDTH = 960;
  private static final int ROW = 24;
  private static final int TITLE = 34;
  private static final int KEY = 34;
  private static final int MARGIN = 10;

  /** The room for a character of a name. */
  private static final int LETTER = 8;

  private static final Color DARKEST = new Color(0x6FB7E3);

  /** What a cell shows: its text, and its shade on any scale, the darkest for the greatest. */
  public record Cell(String text, double shade) {}

  private final List<String> methods;
  private final List<DatasetEntry> sets;
  private final List<List<Optional<Cell>>> cells;
  private final int left;
  private final double column;

  /** The room for the names of the sets, which stand upright if they do not fit side by side. */
  private final int names;

  private Heatmap(List<String> methods, List<DatasetEntry> sets, List<List<Optional<Cell>>> cells) {
    this.methods = methods;
    this.sets = sets;
    this.cells = cells;
    left = MARGIN + Math.min(WIDTH / 3, LETTER * Charts.longest(methods));
    column = (double) (WIDTH - left - MARGIN) / sets.size();
    int longest = LETTER * Charts.longest(Charts.labels(sets));
    names = longest > column ? Math.max(ROW + 1, longest + MARGIN) : ROW;
  }

  /** A cell that has no value stays empty. */
  public static Figure of(
      String title,
      List<String> methods,
      List<DatasetEntry> sets,
      BiFunction<String, DatasetEntry, Optional<Cell>> cellOf) {
    Heatmap map =
        new Heatmap(
            methods,
            sets,
            methods.stream()
                .map(method -> sets.stream().map(set -> cellOf.apply(method, set)).toList())
                .toList());
    int bottom = TITLE + ROW * methods.size();
    return new Figure(
        Charts.titleFor(title, sets),
        WIDTH,
        bottom + map.names + KEY,
        graphics -> {
          graphics.setColor(Color.BLACK);
          graphics.setFont(Figure.font(Font.BOLD, 16));
          Charts.text(graphics, title, WIDTH / 2.0, TITLE - 12, 0.5);
          graphics.setFont(Figure.font(Font.PLAIN, 13));
          map.paintCells(graphics);
          map.paintNames(graphics, bottom);
        });
  }

  private void paintCells(Graphics2D graphics) {
    DoubleSummaryStatistics shades =
        cells.stream()
            .flatMap(List::stream)
            .flatMap(Optional::stream)
            .mapToDouble(Cell::shade)
            .summaryStatistics();
    for (int y = 0; y < methods.size(); y++) {
      int top = TITLE + ROW * y;
      Charts.text(graphics, methods.get(y), left - 6, top + ROW - 7, 1);
      for (int x = 0; x < sets.size(); x++) {
        Cell cell = cells.get(y).get(x).orElse(null);
        if (cell != null) {
          double depth =
              (cell.shade - shades.getMin()) / Math.max(1e-9, shades.getMax() - shades.getMin());
          graphics.setColor(tint(0.08 + 0.92 * depth));
          graphics.fill(new Rectangle2D.Double(left + x * column, top, column - 1, ROW - 1));
          graphics.setColor(Color.BLACK);
          Charts.text(graphics, cell.text, left + (x + 0.5) * column, top + ROW - 7, 0.5);
        }
      }
    }
  }

  private static Color tint(double depth) {
    IntUnaryOperator mixed = full -> 255 - (int) (depth * (255 - full));
    return new Color(
        mixed.applyAsInt(DARKEST.getRed()),
        mixed.applyAsInt(DARKEST.getGreen()),
        mixed.applyAsInt(DARKEST.getBlue()));
  }

  private void paintNames(Graphics2D graphics, int top) {
    List<String> labels = Charts.labels(sets);
    for (int x = 0; x < labels.size(); x++) {
      double middle = left + (x + 0.5) * column;
      if (names == ROW) {
        Charts.text(graphics, labels.get(x), middle, top + 16, 0.5);
      } else {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.rotate(-Math.PI / 2, middle, top);
        Charts.text(turned, labels.get(x), middle - 6, top + 4, 1);
        turned.dispose();
      }
    }
    Charts.text(graphics, Charts.key(sets), WIDTH / 2.0, top + names + 14, 0.5);
  }
}
