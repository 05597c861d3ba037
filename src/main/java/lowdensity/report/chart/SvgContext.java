package lowdensity.report.chart;

import java.text.DecimalFormat;
import java.text.FieldPosition;
import lowdensity.storage.Decimals;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;

/** Batik's usual settings, but for its way of writing numbers, which takes a third of its time. */
final class SvgContext extends SVGGeneratorContext {
  SvgContext(Document document) {
    super(document);
    setIDGenerator(new SVGIDGenerator());
    setExtensionHandler(new DefaultExtensionHandler());
    setImageHandler(new ImageHandlerBase64Encoder());
    setStyleHandler(new DefaultStyleHandler());
    setErrorHandler(new DefaultErrorHandler());
    setComment("lowdensity");
    decimalFormat = new TwoPlaces();
  }

  private static final class TwoPlaces extends DecimalFormat {
    private static final long serialVersionUID = 1;

    TwoPlaces() {
      super("0.##");
    }

    @Override
    public StringBuffer format(double value, StringBuffer text, FieldPosition ignored) {
      if (Double.isNaN(value)) {
        return text.append(value);
      }
      String fixed = (value < 0 ? "-" : "") + Decimals.fixed(Math.abs(value), 2);
      int end = fixed.length();
      while (fixed.charAt(end - 1) == '0') {
        end--;
      }
      return text.append(fixed, 0, fixed.charAt(end - 1) == '.' ? end - 1 : end);
    }
  }
}
