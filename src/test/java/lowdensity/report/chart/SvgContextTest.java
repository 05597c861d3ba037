package lowdensity.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SvgContextTest {
  @Test
  void numbersAreSpeltAsBatikSpellsThem() throws ParserConfigurationException {
    Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
    SVGGeneratorContext batik = SVGGeneratorContext.createDefault(document);
    batik.setPrecision(2);
    SvgContext ours = new SvgContext(document);
    DoubleStream.concat(
            DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY, 1e12, -0.0, -1e-4, 99.999),
            DoubleStream.concat(
                IntStream.range(-400, 400).mapToDouble(i -> i / 200.0),
                new SplittableRandom(1).doubles(500, -2000, 2000)))
        .forEach(
            x -> assertThat(ours.doubleString(x)).as("%s", x).isEqualTo(batik.doubleString(x)));
  }
}
