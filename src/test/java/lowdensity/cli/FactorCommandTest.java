package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped families are in {@link HardSetsTest}. */
class FactorCommandTest {
  @TempDir Path folder;

  @Test
  void itSaysWhetherAFactorIsExactARangeOrUnproved() throws IOException {
    Path file =
        new Workspace(folder)
            .experiment(
                """
                [[method]]
                name = 'gap'
                centres = [[0, 0], [1, 0]]
                [[method]]
                name = 'theirs'
                results = 'absent.csv'
                """);
    assertThat(Run.of("factor", "--method", "approx4,approx25").ok().out().lines())
        .containsExactly(
            "The factor of approx4 is exactly 4.", "The factor of approx25 is between 4 and 5.");
    assertThat(Run.of("factor", "--methods-from", file).ok().out())
        .matches("The factor of gap is at least [\\d/]+, and none is proved.\n");
    assertThat(Run.of("factor", "--methods-from", file, "--method", "theirs").failure(2))
        .contains("another program");
    assertThat(Run.of("factor", "--method", "gap").failure(2)).contains("--methods-from");
  }

  @Test
  void aComparisonStoresBothFactorsBesideThePapers() throws IOException {
    Workspace work = new Workspace(folder);
    work.describe("a", "");
    work.write("data/a/t.csv", Workspace.shuttles(1, 3));
    work.reproduce(work.experiment("methods = ['approx25', 'turn24', 'exact']\n")).ok();
    assertThat(work.columns("methods.csv", "method", "factor", "proved", "reached"))
        .containsExactly("approx25,25,5,4", "turn24,3,3,3", "exact,1,,");
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).ok();
    assertThat(folder.resolve("again/methods.csv")).hasContent(work.result("methods.csv"));
  }

  @Test
  void aUsersOwnFamilyWinsOverAShippedOneOfItsName() throws IOException {
    Path file =
        new Workspace(folder).experiment("[[method]]\nname = 'turn24'\ncentres = [[7, 7]]\n");
    assertThat(
            Run.of(
                    "factor",
                    "--methods-from",
                    file,
                    "--method",
                    "turn24,turn12",
                    "--output-format",
                    "csv")
                .ok()
                .columns("method", "balls", "proved", "reached"))
        .containsExactly("turn24,1,,1/0", "turn12,12,4,4");
  }
}
