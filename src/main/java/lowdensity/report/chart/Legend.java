package lowdensity.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;

/** One legend under a whole figure. XChart would repeat it in every panel. */
public final class Legend {
  public record Entry(String name, Color colour) {}

  private static final int HEIGHT = 32;
  private static final int LINE = 20;
  private static final int SWATCH = 14;
  private static final int PADDING = 6;
  private static final int BETWEEN = 22;

  private Legend() {}

  public static Figure under(Figure figure, List<Entry> entries) {
    int top = figure.height() + (HEIGHT - SWATCH) / 2;
    return figure.with(HEIGHT, graphics -> paint(graphics, entries, figure.width(), top));
  }

  /** Adds lines of text that are too long for one panel. */
  public static Figure notes(Figure figure, String... lines) {
    return figure.with(
        LINE * lines.length + PADDING,
        graphics -> {
          graphics.setFont(Figure.font(Font.PLAIN, 13));
          graphics.setColor(Color.BLACK);
          for (int k = 0; k < lines.length; k++) {
            Charts.text(
                graphics, lines[k], figure.width() / 2.0, figure.height() + LINE * (k + 0.7), 0.5);
          }
        });
  }

  private static void paint(Graphics2D graphics, List<Entry> entries, int width, int top) {
    graphics.setFont(Figure.font(Font.PLAIN, 14));
    int total = entries.stream().mapToInt(entry -> width(graphics, entry)).sum() - BETWEEN;
    int x = (width - total) / 2;
    for (Entry entry : entries) {
      graphics.setColor(entry.colour);
      graphics.fillRect(x, top, SWATCH, SWATCH);
      graphics.setColor(Color.BLACK);
      graphics.drawString(entry.name, x + SWATCH + PADDING, top + SWATCH - 2);
      x += width(graphics, entry);
    }
  }

  private static int width(Graphics2D graphics, Entry entry) {
    return SWATCH + PADDING + graphics.getFontMetrics().stringWidth(entry.name) + BETWEEN;
  }
}
