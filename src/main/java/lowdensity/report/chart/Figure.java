package lowdensity.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.pngencoder.PngEncoder;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A drawing that can be saved as PNG, SVG and PDF.
 *
 * @param title what it shows, for readers who cannot see it
 */
public record Figure(String title, int width, int height, Consumer<Graphics2D> painter) {
  /** What to tell the user when {@link #canDraw} is false. */
  public static final String NO_FONTS =
      "figures need fonts, and Java finds none. On Debian or Ubuntu: apt-get install fontconfig"
          + " fonts-dejavu-core libharfbuzz0b; on Fedora: dnf install fontconfig dejavu-sans-fonts;"
          + " on Alpine: apk add fontconfig ttf-dejavu";

  /** Pixels for each unit: a panel 8 cm wide prints at over 400 dpi. */
  private static final double SCALE = 2.5;

  /**
   * Whether text can be drawn. Without fonts the JDK fails in several ways, some of them errors.
   */
  public static boolean canDraw() {
    try {
      FontRenderContext context = new FontRenderContext(null, true, true);
      return new TextLayout("λ", font(Font.PLAIN, 12), context).getBounds().getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError | java.awt.AWTError e) {
      return false;
    }
  }

  public static Font font(int style, int size) {
    return new Font(Font.SANS_SERIF, style, size);
  }

  /** Equally large figures side by side, in rows of {@code columns}. */
  public static Figure grid(List<Figure> panels, int columns) {
    int width = panels.get(0).width;
    int height = panels.get(0).height;
    String title = panels.stream().map(Figure::title).collect(Collectors.joining("; "));
    return new Figure(
        title,
        width * Math.min(columns, panels.size()),
        height * ((panels.size() + columns - 1) / columns),
        graphics -> {
          for (int k = 0; k < panels.size(); k++) {
            Graphics2D panel =
                (Graphics2D)
                    graphics.create(width * (k % columns), height * (k / columns), width, height);
            panels.get(k).painter.accept(panel);
            panel.dispose();
          }
        });
  }

  /** This figure with more painted over it, and with so much more room below. */
  Figure with(int moreHeight, Consumer<Graphics2D> more) {
    return new Figure(title, width, height + moreHeight, painter.andThen(more));
  }

  public byte[] png() {
    return png(SCALE);
  }

  /** With this many pixels for each unit, in the colours of a {@link Palette}. */
  public byte[] png(double scale) {
    // ImageIO filters the rows of such an image, and takes four times as long.
    return new PngEncoder()
        .withBufferedImage(Palette.reduce(image(scale)))
        .withTryIndexedEncoding(true)
        .withMultiThreadedCompressionEnabled(false)
        .withCompressionLevel(4)
        .toBytes();
  }

  BufferedImage image(double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) (scale * width), (int) (scale * height), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    paint(graphics);
    return image;
  }

  /** Text is drawn as outlines, so the file looks the same without the font. */
  public byte[] svg() {
    try {
      Document document =
          javax.xml.parsers.DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .getDOMImplementation()
              .createDocument(SVGGraphics2D.SVG_NAMESPACE_URI, "svg", null);
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setPrecision(2);
      context.setComment("lowdensity");
      SVGGraphics2D graphics = new SVGGraphics2D(context, true);
      graphics.setSVGCanvasSize(new java.awt.Dimension(width, height));
      paint(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      Element name = document.createElementNS(SVGGraphics2D.SVG_NAMESPACE_URI, "title");
      name.setTextContent(title.replaceAll("\\p{Cc}", " "));
      root.insertBefore(name, root.getFirstChild());
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      // The document type names a remote file, which some viewers would fetch.
      return text.toString()
          .replaceFirst("(?s)<!DOCTYPE[^>]*>\\s*", "")
          .replace("\r\n", "\n")
          .getBytes(UTF_8);
    } catch (IOException | javax.xml.parsers.ParserConfigurationException e) {
      throw new IllegalStateException("cannot write SVG", e);
    }
  }

  /**
   * Text is drawn as outlines here too, and there is no date, so that two runs give the same bytes.
   */
  public byte[] pdf() {
    try (PDDocument document = new PDDocument()) {
      document.setDocumentId(0L);
      document.getDocumentInformation().setTitle(title);
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      paint(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Packed objects would need PDF 1.6, which older LaTeX warns of.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    painter.accept(graphics);
  }
}
