package lowdensity.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PaletteTest {
  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static int[] saved(Figure figure) throws IOException {
    return pixels(ImageIO.read(new ByteArrayInputStream(figure.png(1))));
  }

  @Test
  void upTo256ColoursAreAllKept() throws IOException {
    for (int colours : List.of(1, 2, 256)) {
      Figure stripes =
          new Figure(
              "stripes",
              colours,
              1,
              graphics -> {
                for (int x = 0; x < colours; x++) {
                  graphics.setColor(new Color(x, 7, 9));
                  graphics.fillRect(x, 0, 1, 1);
                }
              });
      assertThat(saved(stripes))
          .isEqualTo(IntStream.range(0, colours).map(x -> new Color(x, 7, 9).getRGB()).toArray());
    }
  }

  @Test
  void amongThousandsOfShadesLinesAndASinglePixelKeepTheirColours() throws IOException {
    List<Color> inks = List.of(Color.BLACK, new Color(0x0072b2), new Color(0xd55e00));
    Figure figure =
        new Figure(
            "lines",
            300,
            200,
            graphics -> {
              SplittableRandom random = new SplittableRandom(1);
              graphics.setStroke(new BasicStroke(3));
              for (int line = 0; line < 60; line++) {
                graphics.setColor(inks.get(line % inks.size()));
                graphics.drawLine(0, random.nextInt(200), 300, random.nextInt(200));
              }
              graphics.setColor(Color.GREEN);
              graphics.fillRect(0, 0, 1, 1);
            });
    int[] drawn = pixels(figure.image(1));
    int[] saved = saved(figure);
    assertThat(IntStream.of(drawn).distinct().count()).isGreaterThan(2_000);
    assertThat(saved[0]).isEqualTo(Color.GREEN.getRGB());
    assertThat(IntStream.range(0, drawn.length).filter(i -> saved[i] != drawn[i]))
        .noneMatch(i -> drawn[i] == Color.WHITE.getRGB() || inks.contains(new Color(drawn[i])))
        .allMatch(
            i ->
                IntStream.of(0, 8, 16)
                    .allMatch(
                        bit -> Math.abs((saved[i] >> bit & 255) - (drawn[i] >> bit & 255)) <= 16));
  }
}
