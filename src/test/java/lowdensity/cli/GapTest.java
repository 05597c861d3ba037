package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lowdensity.catalogue.Checksums;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The experiment gap, and its program. */
class GapTest {
  @TempDir Path folder;

  @Test
  void theFirstWayIsApprox25OnEveryStoredCurve() {
    Results gap = Results.read(Path.of("results/reference/gap"));
    Results compare = Results.read(Path.of("results/reference/compare"));
    for (DatasetEntry set : gap.sets()) {
      assertThat(gap.measured(set, "full-ge-any").stream().map(CurveRow::lambda))
          .isNotEmpty()
          .isEqualTo(compare.measured(set, "approx25").stream().map(CurveRow::lambda).toList());
    }
  }

  /**
   * A segment of length 2 from the origin, and upright ones that cross the x axis at 1: one as long
   * and centred, a longer one that ends there, and a far longer one that only passes.
   */
  @Test
  void theWaysCountAsTheySayUnderThePublishedRow() throws IOException {
    Workspace work = new Workspace(folder);
    String set =
        """
        x1,y1,x2,y2
        1000,1000,1002,1000
        1001,999,1001,1001
        1001,1300,1001,1000
        1001,-9000,1001,9000
        """;
    work.describe(
        "a",
        Workspace.published(1, 5, 9, 9, 0.5)
            + "[[file]]\nname = 't'\norigin = 'original'\nsha256 = '"
            + Checksums.sha256(set)
            + "'\n");
    work.write("data/a/t.csv", set);
    Files.copy(Path.of("experiments/Count.java"), folder.resolve("Count.java"));
    StringBuilder methods = new StringBuilder();
    for (String way : List.of("1 ge any", "1 gt any", "0.5 ge end", "0.5 ge first")) {
      methods.append(
          "[[method]]\nname = '%s'\ncommand = ['%s', 'Count.java', '%s']\n"
              .formatted(
                  way.replace(' ', '-'),
                  Path.of(System.getProperty("java.home"), "bin/java"),
                  way.replace(" ", "', '")));
    }
    assertThat(work.reproduce(work.experiment(methods.toString())).ok().out())
        .contains("does not show what the authors' program did");
    assertThat(work.columns("by-method.csv", "method", "a_max"))
        .containsExactly(
            "published,9", "1-ge-any,4", "1-gt-any,2", "0.5-ge-end,3", "0.5-ge-first,2", "exact,4");
  }
}
