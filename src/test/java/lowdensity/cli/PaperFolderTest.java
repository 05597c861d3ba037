package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.catalogue.Checksums;
import lowdensity.report.chart.Figure;
import lowdensity.testing.Folders;
import lowdensity.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder paper/, on made-up data under the names of the paper's sets. */
class PaperFolderTest {
  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void aRunWithARealAndASyntheticSet() throws IOException {
    work = new Workspace(folder);
    String line =
        IntStream.range(0, 1200)
            .mapToObj(i -> (1000 + 10 * i) + ",1000\n")
            .collect(Collectors.joining("", "x,y\n", ""));
    work.describe(
        "truck",
        "title = 'Truck'\n"
            + "position = 1\n"
            + "description = '50% & more'\n"
            + "[[file]]\n"
            + "name = 't'\n"
            + "origin = 'original'\n"
            + "sha256 = '"
            + Checksums.sha256(line)
            + "'\n");
    work.write("data/truck/t.csv", line);
    work.describe("cat", "title = 'Cat'\nposition = 2\n" + Workspace.STAND_IN);
    work.reproduce().ok();
  }

  private String rebuilt(String file, Object... options) throws IOException {
    Run.of(
            Stream.concat(
                    Stream.of("tables", "--from", work.out(), "--out", folder.resolve("again")),
                    Stream.of(options))
                .toArray())
        .ok();
    return Files.readString(folder.resolve("again").resolve(file));
  }

  @Test
  void itHasThePapersLayoutForOneMethodAndMarksOtherData() throws IOException {
    assertThat(work.result("paper/table1.tex"))
        .contains(
            "\\label{table:data_summary}",
            "Truck \\cite{data_bus_truck} & 1 & 1,200.0 & ",
            "50\\% \\& more")
        .doesNotContain("data_cat");
    assertThat(work.result("paper/table2.tex"))
        .contains(
            "\\label{table:result_lambda}",
            "$4$-approximate",
            "synthetic data",
            "Truck & 1 & 1199 & 3 & 3.0 & 0.003 \\\\\n\\hline\nCat\\textsuperscript{{*}} & 12 &")
        .doesNotContain("paper's");
    assertThat(work.result("paper/distribution1.tex"))
        .contains("\\label{fig:distribution1}", "histogram-truck.pdf", "synthetic data");
    assertThat(rebuilt("paper/table2.tex", "--method", "exact"))
        .contains("Exact density values", "Truck & 1 & 1199 & 4 & 4.0 &");
    assertThat(work.result("paper/macros.tex")).contains("\\newcommand{\\ldMethod}{approx4}");
    assertThat(folder.resolve("again/paper/macros.tex"))
        .content(UTF_8)
        .contains("\\newcommand{\\ldMethod}{exact}");
    assertThat(
            Run.of(
                    "tables",
                    "--from",
                    work.out(),
                    "--out",
                    folder.resolve("no"),
                    "--method",
                    "approx25")
                .failure(1))
        .contains("only approx4, approx3, exact");
    assertThat(folder.resolve("no")).doesNotExist();
  }

  @Test
  void itCompilesByItselfAndInADocumentBesideIt() throws IOException, InterruptedException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    String latex = "pdflatex -interaction=nonstopmode -halt-on-error ";
    assertThat(Programs.run(work.out().resolve("paper"), latex + "preview.tex"))
        .contains("histogram-cat.pdf", "Output written")
        .doesNotContain("Overfull");
    work.write(
        "out/main.tex",
        "\\documentclass{article}\\usepackage{graphicx}\\begin{document}"
            + Stream.of("table1", "table2", "table1-appendix", "table2-appendix", "distribution1")
                .map(name -> "\\input{paper/" + name + "}")
                .collect(Collectors.joining())
            + "\\end{document}");
    Programs.run(work.out(), latex + "main.tex");
    assertThat(Programs.run(work.out(), latex + "main.tex"))
        .contains("histogram-truck.pdf")
        .doesNotContain("multiply");
  }

  @Test
  void aSetOfOnesOwnHasNoMarkButItsSource() throws IOException {
    work.describe("otter", "title = 'Otter'\ndescription = 'Otters'\ncitation = 'Our survey'\n");
    work.describe("bat", "title = 'Bat'\n" + Workspace.published(3, 3, 3, 2, 0.5));
    work.write("data/otter/t.csv", Workspace.shuttles(1, 3));
    work.write("data/bat/t.csv", Workspace.shuttles(1, 3));
    work.reproduce(work.experiment("datasets = ['otter']")).ok();
    assertThat(work.result("paper/table1.tex"))
        .contains("Otter & 3 &", "Otters. Source: Our survey")
        .doesNotContain("original set");
    work.reproduce(work.experiment("datasets = ['otter', 'bat']")).ok();
    assertThat(work.result("paper/table2.tex"))
        .contains("Otter & 3 &", "Bat\\textsuperscript{", "not known to be the original set");
  }

  @Test
  void everyChartIsAlsoAPdf() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    assertThat(Folders.contents(work.out().resolve("figures")).keySet())
        .filteredOn(name -> name.endsWith(".svg"))
        .hasSize(4)
        .allSatisfy(
            name ->
                assertThat(work.out().resolve("figures/" + name.replace(".svg", ".pdf")))
                    .binaryContent()
                    .startsWith('%', 'P', 'D', 'F'));
  }
}
