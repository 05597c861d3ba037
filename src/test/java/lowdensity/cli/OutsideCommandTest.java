package lowdensity.cli;

import static lowdensity.cli.Workspace.shuttles;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outside methods that run as a command. A shuttle's λ is its id. */
@DisabledOnOs(OS.WINDOWS)
class OutsideCommandTest {
  private static final String TIMED = "timing = true\nscaling = false\n";

  /** Prints each curve's id as its value. */
  private static final String RIGHT =
      "echo dataset,curve,lambda; tail -n +2 | cut -d, -f1,2 | uniq | sed 's/,\\(.*\\)/,\\1,\\1/'";

  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void twoSets() throws IOException {
    work = new Workspace(folder);
    work.describe("a", "");
    work.describe("b", "");
    work.write("data/a/t.csv", shuttles(1, 3));
    work.write("data/b/t.csv", shuttles(4, 5));
  }

  private String method(String name, String script) throws IOException {
    work.write(name + ".sh", script + "\n");
    return "[[method]]\nname = '" + name + "'\ncommand = ['sh', '" + name + ".sh', 'x', 'x']\n";
  }

  @Test
  void itGetsWhatSegmentsPrintsInTheFolderOfItsFile() throws IOException {
    Path file =
        work.experiment(
            "datasets = ['a']\n" + method("m", "echo $@ > arguments; tee got | (" + RIGHT + ")"));
    Run segments =
        Run.of(
                "segments",
                "--experiment",
                file,
                "--data",
                folder.resolve("data"),
                "--descriptors",
                folder.resolve("descriptors"))
            .ok();
    Run.of("factor", "--methods-from", file).ok();
    Run.of("density", "--methods-from", file, folder.resolve("data/a/t.csv")).ok();
    assertThat(folder.resolve("got")).doesNotExist();

    Run run = work.reproduce(file).ok();
    assertThat(folder.resolve("got")).hasContent(segments.out());
    assertThat(folder.resolve("arguments")).hasContent("x x");
    assertThat(run.err()).startsWith("m runs the command: sh m.sh x x\n");
    assertThat(run.out()).contains("m has a value for every curve");
    assertThat(work.columns("by-method.csv", "method", "a_max")).containsExactly("m,3", "exact,3");

    Files.delete(folder.resolve("got"));
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).ok();
    assertThat(folder.resolve("got")).doesNotExist();
    assertThat(Folders.contents(folder.resolve("again"))).isEqualTo(Folders.contents(work.out()));
  }

  @Test
  void itIsTimedInRoundsAndTheTableSaysHow() throws IOException {
    String ownClock = "(" + RIGHT + ") | sed '1s/$/,seconds/; 2,$s/$/,0.5/'";
    work.reproduce(
            work.experiment(
                TIMED
                    + method("m", "echo m >> order; " + RIGHT)
                    + method("own", "echo own >> order; " + ownClock)))
        .ok();
    assertThat(folder.resolve("order")).hasContent("m\nown\n".repeat(10));
    assertThat(work.columns("timing/trade-off.csv", "method", "timed"))
        .containsExactly("m,with start and reading", "own,by its own clock", "exact,");
    assertThat(work.columns("timing/times.csv", "own_seconds")).containsExactly("1.500", "1.000");
    // 1.5 s for 6 segments and 1 s for 9, weighed equally.
    assertThat(work.columns("timing/trade-off.csv", "method", "microseconds_per_segment", "rounds"))
        .contains("own,166666.67,166666.67 to 166666.67");
  }

  @Test
  void methodsWhoseRoundsOverlapHaveNoWinner() throws IOException {
    String clock =
        "echo >> %s; n=$(wc -l < %1$s); ("
            + RIGHT.replace("%", "%%")
            + ") | sed \"1s/$/,seconds/; 2,\\$s/$/,$((n + %d))/\"";
    String a = "datasets = ['a']\n" + TIMED + method("p", clock.formatted("p", 0));
    assertThat(work.reproduce(work.experiment(a + method("q", clock.formatted("q", 4)))).ok().out())
        .contains("No approximation is the fastest, since the times of these overlap");
    assertThat(work.reproduce(work.experiment(a + method("q", clock.formatted("q", 5)))).ok().out())
        .contains("the fastest in every round is p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          seq 9999 >&2; echo oh no >&2; exit 3              @ 9999 oh no
          exit 3                                            @ exit status 3
          echo asleep >&2; sleep 60                         @ timed out after 0.5 s; its error output ends: asleep
          echo hello                                        @ it printed no row
          echo dataset,curve,lambda; echo a,1,many          @ its output, row 2: lambda must be a number
          """)
  void aFailureIsAFindingAndAllElseGoesOn(String script, String cause) throws IOException {
    String bad =
        method(
            "bad",
            "cat > in; if grep -q ^a, in; then echo >> tries; "
                + script
                + "; else ("
                + RIGHT
                + ") < in; fi");
    Run run =
        work.reproduce(work.experiment(TIMED + bad + "timeout = 0.5\n" + method("good", RIGHT)))
            .ok();
    assertThat(run.out())
        .contains("Warning: bad failed on 1 set: a (", cause, "good has a value for every curve");
    assertThat(work.columns("outside-findings.csv", "method", "finding", "dataset"))
        .contains("bad,failed,a");
    assertThat(work.columns("curves.csv", "dataset", "method", "lambda"))
        .contains("b,bad,5", "a,good,3")
        .noneMatch(row -> row.startsWith("a,bad"));
    assertThat(work.columns("timing/trade-off.csv", "method", "timed")).contains("bad,not given");
    assertThat(Files.readAllLines(folder.resolve("tries"))).hasSize(1);
  }

  @Test
  void aProgramThatIsNotThereIsAFinding() throws IOException {
    assertThat(
            work.reproduce(work.experiment("[[method]]\nname = 'm'\ncommand = ['./absent']\n"))
                .ok()
                .out())
        .contains("m failed on 2 sets", "./absent");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"exit 0", "exit 1", "sleep 60"})
  void noProcessIsLeftBehind(String end) throws Exception {
    work.reproduce(
            work.experiment(
                "datasets = ['a']\n"
                    + method(
                        "m", "(sleep 60 & echo $! >> pids); sleep 60 & echo $! >> pids; " + end)
                    + "timeout = 0.5\n"))
        .ok();
    List<String> pids = Files.readAllLines(folder.resolve("pids"));
    assertThat(pids).hasSize(2);
    for (String pid : pids) {
      // One that is dead, but that nobody has waited for, has no command any more.
      assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(one -> one.info().command()))
          .isEmpty();
    }
  }

  @Test
  void anUnfinishedRunDoesNotKeepTheValuesOfAnEarlierProgram() throws IOException {
    work.write("data/b/t.csv", "nonsense");
    Path file = work.experiment(method("m", "echo dataset,curve,lambda; echo a,3,2"));
    work.reproduce(file).failure(1);
    work.write("data/b/t.csv", shuttles(4, 5));
    method("m", RIGHT);
    work.reproduce(file).ok();
    assertThat(work.columns("curves.csv", "curve", "method", "lambda")).contains("3,m,3");
  }
}
