package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The files in ../shared's three tables of misreadings. Skipped where it is absent. */
class MisreadsTest {
  private static final Path SHARED = Path.of("..", "shared");
  private static final Path CASES = SHARED.resolve("misreads/cases.tsv");

  @TestFactory
  Stream<DynamicTest> eachCaseIsRightOrDoubtedWithAnOptionThatMakesItRightOrRefused()
      throws IOException {
    assumeTrue(Files.exists(CASES), "../shared is absent");
    List<DynamicTest> tests = new ArrayList<>();
    for (String folder : List.of("misreads", "more-misreads", "unused-structure")) {
      List<String> lines = Files.readAllLines(SHARED.resolve(folder).resolve("cases.tsv"));
      for (String line : lines.subList(1, lines.size())) {
        String[] row = line.split("\t", -1);
        tests.add(
            DynamicTest.dynamicTest(
                row[0] + " " + row[1], () -> check(folder + "/" + row[0], row[1], row[2], row[3])));
      }
    }
    return tests.stream();
  }

  private static void check(String input, String options, String need, String expected)
      throws IOException {
    Run run = density(input, options);
    if (need.equals("refuse")) {
      assertThat(run.failure(1)).containsPattern("(?i)" + expected);
      return;
    } else if (need.equals("warn")) {
      assertThat(
              run.err()
                  .lines()
                  .filter(line -> line.matches("(warning|error): .*"))
                  .map(line -> line.replace(input, "")))
          .anyMatch(Pattern.compile(expected).asPredicate());
      return;
    } else if (need.equals("quiet")) {
      assertThat(run.err()).doesNotContain("warning");
    }
    List<List<String>> results = new ArrayList<>(List.of(values(run)));
    if (need.equals("doubt")) {
      for (String advice : Outcome.adviceIn(run.err())) {
        results.add(values(density(input, options + " " + advice)));
      }
    }
    assertThat(results)
        .as(run.err())
        .contains(Stream.of(expected.split(" ", -1)).sorted().toList());
  }

  private static Run density(String input, String options) {
    Stream<String> words =
        Stream.of(("density --output-format csv " + options).split(" ", -1))
            .filter(word -> !word.isEmpty());
    return Run.of(Stream.concat(words, Stream.of(SHARED.resolve(input).toString())).toArray());
  }

  private static List<String> values(Run run) throws IOException {
    return run.status() != 0
        ? List.of()
        : run.columns("segments", "lambda").stream()
            .map(pair -> pair.replace(',', ':'))
            .sorted()
            .toList();
  }
}
