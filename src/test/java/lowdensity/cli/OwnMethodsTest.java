package lowdensity.cli;

import static lowdensity.cli.Workspace.shuttles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.report.Report;
import lowdensity.report.chart.Figure;
import lowdensity.report.page.OtherReports;
import lowdensity.results.StoredRun;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods that an experiment file defines. A shuttle's λ is its id. */
class OwnMethodsTest {
  private static final String LATTICE =
      "[[method]]\nname = 'tri'\nlattice = 'triangular'\npitch = 0.6\nreach = 1.81\n";
  private static final String OUTSIDE =
      "[[method]]\nname = 'theirs'\nresults = 'theirs.csv'\nfactor = 2\n";

  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void oneSet() throws IOException {
    work = new Workspace(folder);
    work.describe("a", "pictures = true\n");
    work.write("data/a/t.csv", shuttles(1, 8));
  }

  private void assertRebuildsAlone() throws IOException {
    Files.delete(folder.resolve("trial.toml"));
    Files.deleteIfExists(folder.resolve("theirs.csv"));
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).ok();
    assertThat(Folders.contents(folder.resolve("again"))).isEqualTo(Folders.contents(work.out()));
  }

  @Test
  void aFamilyIsBoundedByItsProofAndOneWithAGapByTheSegments() throws IOException {
    work.write(
        "data/a/t.csv",
        IntStream.range(0, 30)
            .mapToObj(i -> (1000 + 10 * i) + ",1000\n")
            .collect(Collectors.joining("", "x,y\n", "")));
    Run run =
        work.reproduce(
                work.experiment(LATTICE + "[[method]]\nname = 'Far_off'\ncentres = [[0, 5]]\n"))
            .ok();
    assertThat(run.err())
        .contains("tri has 37 balls a segment, and a proved factor of 3")
        .containsPattern(
            "warning: Far_off has 1 ball a segment, and no guarantee: .* centred at \\(");
    assertThat(work.columns("curves.csv", "method", "lambda", "upper_bound"))
        .containsExactly("tri,3,9", "Far_off,0,29", "exact,4,4");
    assertThat(work.columns("methods.csv", "method", "balls", "factor", "worst"))
        .containsExactly("tri,37,3,0.750", "Far_off,1,no guarantee,0.000", "exact,,1,1.000");
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    assertThat(Folders.contents(work.out().resolve("worst")))
        .containsOnlyKeys("tri.png", "Far_off.png");
    assertThat(work.result("index.html")).contains("tri finds 3 of 4 on a");
    assertRebuildsAlone();
  }

  @Test
  void aSweepIsAMethodForEachPitchAndUndrawableDataIsNotDrawn() throws IOException {
    work.describe("a", "");
    Run run =
        work.reproduce(
                work.experiment(
                    "methods = ['sq', 'exact']\ntiming = true\nscaling = false\n"
                        + LATTICE
                        + "[[method]]\n"
                        + "name = 'sq'\n"
                        + "lattice = 'square'\n"
                        + "pitch = [0.5, 1]\n"
                        + "reach = 2.3\n"))
            .ok();
    assertThat(run.err()).contains("warning: tri is defined, but not listed");
    assertThat(work.columns("timing/trade-off.csv", "method", "balls", "factor"))
        .containsExactly("sq-0.5,69,3", "sq-1,21,5", "exact,,1");
    assertThat(work.out().resolve("worst")).doesNotExist();
    assertThat(work.out().resolve("timing/slopes.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          name = 'm'; lattice = 'square'; pitch = 0; reach = 2        | m: the pitch must be above 0
          name = 'm'; lattice = 'square'; pitch = 0.0035; reach = 2   | at most 10000 balls, and this one has about 1025826
          name = 'm'; lattice = 'square'; pitch = 1                   | reach must be a number
          name = 'm'; lattice = 'hexagonal'; pitch = 1; reach = 2     | one of square, triangular
          name = 'Approx4'; centres = [[0, 0]]                        | is built in
          name = 'discs'; centres = [[0, 0]]                          | is built in
          name = 'a/b'; centres = [[0, 0]]                            | letters, digits
          name = 'm'; centres = [0, 0]                                | a list of points
          name = 'm'; centres = [[0, nan]]                            | within 10
          name = 'm'; centres = [[0, 0]]; factor = 2                  | unknown key factor
          name = 'm'; centres = [[0, 0]]; results = 'x.csv'           | exactly one of
          name = 'm'; results = 'x.csv'; command = ['x']              | exactly one of
          name = 'm'; results = 'x.csv'; timeout = 5                  | unknown key timeout
          name = 'm'; command = []                                    | command must be a list
          name = 'm'; command = ['x']; timeout = 0                    | timeout must be a number
          name = 'm'; results = 'x.csv'; factor = 0.5                 | factor must be a number from 1
          name = 'm'; results = 'x.csv'                               | x.csv: no such file
          name = 'm'; results = 'x'; [[method]]; name = 'M'; results = 'y' | two methods are called M
          name = 'm'; results = 'x'; [[variant]]; name = 'p'; [[variant]]; name = 'q' | only one variant
          """)
  void aBadDefinitionIsRefusedBeforeAnyWork(String table, String message) throws IOException {
    assertThat(
            work.reproduce(work.experiment("[[method]]\n" + table.replace("; ", "\n"))).failure(1))
        .contains(message);
    assertThat(work.out()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsWrongWithOutsideValuesIsNamedAndTheRunIsKept(boolean compact) throws IOException {
    work.write(
        "theirs.csv",
        "curve,lambda,dataset 1,1,a 2,30,a 4,2.0,a 5,2,a 6,6,a 6,6,a 7,7,a 7,6,a 8,8,a 9,9,a 1,1,b"
            .replace(' ', '\n'));
    Run run =
        work.reproduce(
                work.experiment(
                    "methods = ['theirs']\ntiming = true\nscaling = false\ncompact = "
                        + compact
                        + "\n"
                        + OUTSIDE))
            .ok();
    assertThat(
            work.columns(
                "outside-findings.csv", "finding", "dataset", "curve", "value", "exact_lambda"))
        .containsExactly(
            "above_lambda,a,2,30,2",
            "below_factor,a,5,2,5",
            "repeated,a,6,,",
            "repeated,a,7,,",
            "unknown,a,9,,",
            "unknown,b,1,,",
            "missing,a,3,,3");
    assertThat(List.of(run.out(), work.result("index.html")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "a, curve 2 (30 for λ",
                        "a, curve 5 (2 for λ",
                        "a, curve 6; a, curve 7",
                        "a, curve 9; b, curve 1",
                        "a, curve 3."));
    assertThat(work.columns("timing/trade-off.csv", "method", "curves", "worst", "timed"))
        .containsExactly("theirs,6,0.400,not given", "exact,8,1.000,");
    assertRebuildsAlone();
  }

  @Test
  void anOutsideMethodThatMatchesNoCurveGetsNoFigures() throws IOException {
    work.write("theirs.csv", "dataset,curve,lambda\nb,1,1\n");
    assertThat(work.reproduce(work.experiment(OUTSIDE)).ok().out())
        .contains("no value for 8 curves", "theirs matches no curve of this run", "the same --data")
        .doesNotContain("theirs finds");
    assertThat(work.columns("accuracy.csv", "theirs_worst", "theirs_share_exact"))
        .containsExactly(",");
    assertThat(work.columns("table2.csv", "theirs_max_lambda", "exact_max_lambda"))
        .containsExactly(",8");
  }

  @Test
  void aResumedRunTakesTheOutsideValuesOfNow() throws IOException {
    work.describe("b", "");
    work.write("data/b/t.csv", "nonsense");
    work.write("theirs.csv", "dataset,curve,lambda\na,8,7\n");
    Path experiment = work.experiment("timing = true\nscaling = false\n" + OUTSIDE);
    work.reproduce(experiment).failure(1);
    work.write("data/b/t.csv", shuttles(1, 2));
    work.write("theirs.csv", "dataset,curve,lambda\na,8,6\n");
    work.reproduce(experiment).ok();
    assertThat(work.columns("curves.csv", "method", "lambda"))
        .contains("theirs,6")
        .doesNotContain("theirs,7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dataset;curve;lambda/a;1;1             | needs the columns dataset,curve,lambda
          dataset,curve,lambda/a,1,1/a,2,1.5     | row 3: lambda must be a whole number
          dataset,curve,lambda/a,1,NA            | lambda must be a number
          dataset,curve,lambda,seconds/a,1,1,-1  | seconds must be a number, 0 or more
          dataset,curve,lambda,seconds/a,1,1,1/a,2,1, | in every row, or in none
          """)
  void aMalformedFileOfValuesIsRefusedBeforeAnyWork(String rows, String message)
      throws IOException {
    work.write("theirs.csv", rows.replace('/', '\n'));
    assertThat(work.reproduce(work.experiment(OUTSIDE)).failure(1)).contains("theirs.csv", message);
    assertThat(work.out()).doesNotExist();
  }

  @Test
  void aRowOfOnesOwnInTheCurvesIsToldTheWayIn() throws IOException {
    work.reproduce(work.experiment("timing = true\nscaling = false\n")).ok();
    work.write(
        "out/curves.csv", work.result("curves.csv") + "a,1,2,1,mine,1,1,plain,unrecognised\n");
    assertThat(Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).failure(1))
        .contains("no method mine", "[[method]]");
  }

  @Test
  void densityUsesTheFamiliesOfAFileAndVerifyRecountsThem() throws IOException {
    Path file = work.experiment(LATTICE + OUTSIDE);
    Path input = work.write("t.csv", shuttles(5, 5));
    Run run = Run.of("density", "--methods-from", file, "--output-format", "csv", input).ok();
    assertThat(run.columns("method", "lambda")).containsExactly("tri,5", "exact,5");
    Run.of("verify", work.write("saved.csv", run.out()), input).ok();
    assertThat(Run.of("density", "--method", "tri", input).failure(2)).contains("--methods-from");
    assertThat(Run.of("density", "--methods-from", file, "--method", "theirs", input).failure(2))
        .contains("another program");
    assertThat(Run.of("density", "--methods-from", file, "--length-ratio", 2, input).failure(2))
        .contains("exact only");
  }

  @Test
  void aMethodThatLacksCurvesGetsNoFiguresOfTheSet() throws IOException {
    work.write("theirs.csv", "dataset,curve,lambda\na,1,1\na,2,2\n");
    work.reproduce(work.experiment(OUTSIDE)).ok();
    assertThat(work.columns("table2.csv", "curves", "theirs_max_lambda")).containsExactly("8,");
    assertThat(work.columns("claims.csv", "small_median_theirs", "small_median_exact"))
        .containsExactly(",yes");
    assertThat(work.result("macros.tex")).contains("ld@a@exact@max").doesNotContain("@theirs@");
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    assertThat(work.result("index.html"))
        .contains("is below λ on no curve")
        .doesNotContain("theirs finds 1 of 1");
  }

  @Test
  void aNetworkWithoutAnOutsideValueHasAnEmptyCell() throws IOException {
    work.describe("a", "group = 'networks'\n[read]\nnetwork = true\n");
    work.write("theirs.csv", "dataset,curve,lambda\nb,1,1\n");
    work.reproduce(work.experiment("datasets = ['a']\n" + OUTSIDE)).ok();
    assertThat(work.result("networks.csv")).containsPattern(",,\\d+\n");
  }

  @Test
  void aSweepWithoutExactStillShowsItsProofs() throws IOException {
    Path file =
        work.experiment(
            """
            methods = ['sq', 'approx4']
            [[method]]
            name = 'sq'
            lattice = 'square'
            pitch = [0.5, 1]
            reach = 2.3
            """);
    assertThat(work.reproduce(file).ok().out())
        .contains("sq-1 has 21 balls a segment, and a proved factor of 5");
  }

  @Test
  void aFamilyThatFindsNothingIsStillDrawn() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    Path file = work.experiment("[[method]]\nname = 'far'\ncentres = [[0, 5]]\n");
    Path picture = folder.resolve("p.png");
    Path line = work.write("line.csv", "x,y\n1000,1000\n1010,1000\n1020,1000\n");
    Run.of("density", "--methods-from", file, "--method", "far", "--picture", picture, line).ok();
    assertThat(picture).isNotEmptyFile();
  }

  @Test
  void picturesOfAnotherMethodAreNotKeptWhereNoneCanBeDrawn() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    work.reproduce(work.experiment("methods = ['approx4', 'exact']")).ok();
    StoredRun run = StoredRun.read(work.out()).withAllOf(work.out());
    assertThat(Report.of(run, false).files()).containsKey("paper/histogram-a.pdf");
    assertThat(
            Report.of(run, new Report.Choices(false, Optional.of("exact"), OtherReports.NONE))
                .files())
        .doesNotContainKey("paper/histogram-a.pdf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",dataset,curve,lambda\n0,a,8,7.0\n",
        "\"\",\"dataset\",\"curve\",\"lambda\"\r\n\"1\",\"a\",8,7\r\n"
      })
  void valuesOpenAsPandasAndRWriteThem(String file) throws IOException {
    work.write("theirs.csv", file);
    work.reproduce(work.experiment(OUTSIDE)).ok();
    assertThat(work.columns("curves.csv", "curve", "method", "lambda")).contains("8,theirs,7");
  }
}
