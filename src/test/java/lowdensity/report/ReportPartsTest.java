package lowdensity.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Histogram;
import lowdensity.report.page.Page;
import lowdensity.report.table.Latex;
import lowdensity.report.table.ReportTable;
import lowdensity.results.StoredRun;
import lowdensity.storage.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportPartsTest {
  private static final String NASTY =
      "=1+1 a_b% <b> & {x} $ # ~ ^ \\ | λ 猫 Šťastný Łódź Þórðar ą ş ș ő í Αθήνα";

  private static ReportTable nasty() {
    return new ReportTable(
        "t",
        NASTY,
        List.of(ReportTable.Column.text("name", NASTY), ReportTable.Column.number("value", "v")),
        List.of(List.of(NASTY, "-1.5"), List.of("[1]", "2")));
  }

  @Test
  void namesStayTextInCsvAndMarkdownAndNumbersStayNumbers() {
    assertThat(nasty().csv()).contains("'=1+1", ",-1.5\n");
    assertThat(nasty().markdown()).contains("a\\_b% &lt;b> &amp;", "\\|").doesNotContain("<b>");
  }

  @Test
  void namesStayTextInHtml() {
    Map<String, byte[]> files = new HashMap<>();
    Page page = new Page("", false, files, new java.util.HashSet<>());
    page.section(NASTY, NASTY).table(nasty());
    page.finish(NASTY, List.of(NASTY), NASTY);
    assertThat(new String(files.get("index.html"), UTF_8))
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @Test
  void namesStayTextInLatex() {
    assertThat(Latex.escape("a_b% <b> & {x} $ # λ"))
        .isEqualTo("a\\_b\\% $<$b$>$ \\& \\{x\\} \\$ \\# $\\lambda$");
  }

  @Test
  void lettersOfEuropeanNamesAreSetInLatex() {
    assertThat(Latex.escape("Šibenik, Łódź")).isEqualTo("\\v{S}ibenik, \\L{}\\'{o}d\\'{z}");
    assertThat(Latex.escape("čďěňřťůžąęćńśżőűğışțāēėīņåøæßðþđñçœ Αθήνα “a”")).doesNotContain("U+");
    assertThat(Latex.escape("猫🐈")).isEqualTo("(U+732B)(U+1F408)");
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    byte[] svg =
        new Histogram(NASTY, "λ", List.of(new Histogram.Series("exact", new double[] {4})))
            .figure()
            .svg();
    org.w3c.dom.Document parsed =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(parsed.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo(NASTY + ": 1 curve");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "compare", "compare/timing", "gap", "jitter", "networks", "packedness"})
  void theLatexCompilesAndFitsThePage(String page, @TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "pdflatex"))),
        "pdflatex is not installed");
    String run = page.replace("/timing", "");
    Report report = Report.of(StoredRun.read(Path.of("results/reference", run)), false);
    for (Map.Entry<String, byte[]> file : report.files().entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    Path document = folder.resolve(page.equals(run) ? "tables.tex" : "timing/tables.tex");
    Files.writeString(
        document,
        Files.readString(document)
            .replace(
                "\\end{document}",
                Latex.table(nasty())
                    + (run.isEmpty() ? "\\typeout{max=\\ldValue{truck}{exact}{max}}" : "")
                    + "\\end{document}"));
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "tables.tex")
            .directory(document.resolveSibling("").toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8))
        .contains(run.isEmpty() ? "max=83" : "tables.pdf", "Output written")
        .doesNotContain("Overfull", "Float too large");
    assertThat(latex.waitFor()).isZero();
  }

  @Test
  void boundsAreRoundedOutwards() {
    assertThat(
            List.of(
                Decimals.atMost(2.0 / 3, 2),
                Decimals.atLeast(4.0 / 3, 2),
                Decimals.atMost(3.0 / 5, 2),
                Decimals.atLeast(1.1, 2)))
        .containsExactly("0.66", "1.34", "0.60", "1.10");
    assertThat(DoubleStream.of(0, 0.001, 0.5, 0.999, 1).mapToObj(Decimals::percent))
        .containsExactly("0%", "under 1%", "50%", "over 99%", "100%");
  }

  @Test
  void noCurveOfTheReferenceRunIsBelowWhatItsReportSays() throws IOException {
    StoredRun run = StoredRun.read(Path.of("results/reference"));
    List<MatchResult> claims =
        Pattern.compile("(\\S+) finds λ itself .*? never less than ([\\d.]+) of λ")
            .matcher(String.join("\n", Report.of(run, false).findings()))
            .results()
            .toList();
    assertThat(claims)
        .hasSize(2)
        .allSatisfy(
            claim -> {
              double said = Double.parseDouble(claim.group(2));
              assertThat(
                      run.results()
                          .worst(run.results().sets(), claim.group(1))
                          .orElseThrow()
                          .share())
                  .isBetween(said, said + 0.01);
            });
  }
}
