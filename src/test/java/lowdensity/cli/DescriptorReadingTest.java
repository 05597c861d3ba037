package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lowdensity.catalogue.Checksums;
import lowdensity.catalogue.KeyAdvice;
import lowdensity.results.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How an experiment reads its files, and what it advises. */
class DescriptorReadingTest {
  private static final String SHARED_FILE =
      "kind,place\n" + "mine,1000 1000\nother,0 0\nmine,1010 1000\n".repeat(2);

  @TempDir Path folder;
  private Workspace work;
  private Path quick;

  @BeforeEach
  void aWorkspace() throws IOException {
    work = new Workspace(folder);
    quick = work.experiment("");
  }

  @Test
  void aKnownFileHasItsOwnReadingAndItsReservationShowsEverywhere() throws IOException {
    work.describe(
        "a",
        Workspace.published(1, 4, 3, 3, 1)
            + "[read]\n"
            + "keep_zeros = true\n"
            + "[[file]]\n"
            + "name = 't.csv'\n"
            + "origin = 'original'\n"
            + "reservation = 'regrouped'\n"
            + "sha256 = '"
            + Checksums.sha256(SHARED_FILE)
            + "'\n[file.read]\nwhere = 'kind=mine'\ngeometry = 'place'\n");
    work.write("data/a/t.csv", SHARED_FILE);
    assertThat(work.reproduce(quick).ok().out()).contains("the paper's own set, but regrouped");
    assertThat(work.columns("comparison.csv", "origin", "exact_max_lambda", "verdict"))
        .containsExactly("original, regrouped,3,consistent (regrouped)");
    assertThat(Manifest.read(work.out()).datasets().get(0).read())
        .containsOnlyKeys("keep_zeros", "where", "geometry");
    for (String file :
        List.of(
            "table1.md",
            "table2.tex",
            "macros.tex",
            "paper/table1.tex",
            "paper/table2.tex",
            "paper/distribution1.tex")) {
      assertThat(work.result(file)).as(file).contains("regrouped");
    }
    assertThat(work.result("macros.tex")).contains("\\ldSmallMedianSets}{a (regrouped)}");

    work.write("data/a/own.csv", Workspace.shuttles(5, 5));
    assertThat(work.reproduce(quick).ok().err())
        .contains("unknown files (own.csv) are used in place of the known original, regrouped")
        .doesNotContain("move them away");
    assertThat(work.columns("curves.csv", "lambda", "origin")).containsExactly("5,unrecognised");
  }

  @Test
  void adviceIsInDescriptorKeysAndWorksWhenFollowed() throws IOException {
    work.describe("a", "");
    work.write("data/a/t.txt", "1,2020-01-01 10:00:00,4.1,50.1\n1,2020-01-01 10:01:00,4.2,50.2\n");
    Run run = work.reproduce(quick).ok();
    assertThat(run.err())
        .contains("give format = \"tdrive\"; if", "swap_axes = true", "under [read] in a.toml")
        .doesNotContain("--");
    work.describe("a", "[read]\nformat = \"tdrive\"\n");
    assertThat(work.reproduce(quick).ok().err()).doesNotContain("warning");

    work.write("data/a/t.txt", "E,N\n1,2\n");
    work.describe("a", "");
    assertThat(work.reproduce(quick).failure(1))
        .contains("with lon and lat, x and y, or geometry")
        .doesNotContain("--");
  }

  @Test
  void optionsOfOtherProgramsAndOddValuesKeepTheirMeaning() {
    assertThat(KeyAdvice.of("convert it with: zstd --decompress a--b", "a"))
        .isEqualTo("convert it with: zstd --decompress a--b");
    assertThat(
            KeyAdvice.of("give --ends 2,3 or --x 2 --y 3, --id a+b.c. --strict allows none", "a"))
        .startsWith(
            "give ends = [\"2\", \"3\"] or x = 2 y = 3, id = \"a+b.c\". strict = true allows none");
  }

  @Test
  void aTaxiThatNeverHasAFixIsNotSaidToBeFarFromBeijing() {
    assertThat(
            Run.withInput(
                    "5,2008-02-02 13:00:00,3.0,0.0\n5,2008-02-02 13:10:00,3.0,0.0\n",
                    "density",
                    "-")
                .ok()
                .err())
        .doesNotContain("warning");
  }

  @Test
  void everyReadingOptionIsAKey() {
    String help = Run.of("segments", "--help").ok().out();
    String reading = help.substring(help.indexOf("--format="), help.indexOf("--max-unpacked="));
    assertThat(Pattern.compile("(?m)^ *(--[a-z-]+)").matcher(reading).results())
        .hasSizeGreaterThan(35)
        .allSatisfy(option -> assertThat(KeyAdvice.of(option.group(1), "a")).doesNotContain("--"));
  }

  @Test
  void storedKeysKeepTheirMeaningWithAWarningWhereOptionsDiffer() throws IOException {
    work.write("data/a/t.csv", "lon,lat\n4.1,60.1\n4.2,60.2\n4.1,60.3\n");
    Path projected = work.experiment("projection = 'local'\n");
    work.describe("a", "[read]\nx = 'lon'\ny = 'lat'\nstop_radius = 5\n");
    assertThat(work.reproduce(projected).ok().err())
        .contains(
            "read as degrees", "give coordinates = \"degrees\"", "stop_radius needs split_stops");
    work.describe("a", "[read]\nx = 'lon'\ny = 'lat'\ncoordinates = 'degrees'\n");
    assertThat(work.reproduce(projected).ok().err()).doesNotContain("warning");
    work.describe("a", "[read]\nkeep_order = true\nsort_time = true\n");
    assertThat(work.reproduce(projected).failure(1))
        .contains("only one of keep_order and sort_time");
  }
}
