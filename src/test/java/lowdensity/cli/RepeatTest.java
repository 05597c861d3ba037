package lowdensity.cli;

import static lowdensity.cli.Workspace.STAND_IN;
import static lowdensity.cli.Workspace.shuttles;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lowdensity.catalogue.Checksums;
import lowdensity.catalogue.Fingerprint;
import lowdensity.io.Read;
import lowdensity.results.ResultFolder;
import lowdensity.testing.Archives;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The two commands of {@code make repeat}, on three sets: one file with an address, a list of files
 * with an address and a licence to accept, and a list that is picked out of the user's download.
 */
class RepeatTest {
  private static final String ONE = shuttles(1, 3);
  private static final String FIRST = shuttles(4, 5);
  private static final String SECOND = shuttles(6, 7);
  private static final String ODD_NAME = "b/2 at 10:15+01.csv";

  @TempDir Path folder;
  private Workspace work;
  private Mirror mirror;
  private Path experiment;
  private Run fetched;

  @BeforeEach
  void aReferenceRunAndAnEmptyDataFolder() throws IOException {
    work = new Workspace(folder);
    mirror = new Mirror();
    mirror.serve("one.csv", ONE);
    mirror.serve("many/a/1.csv", FIRST);
    mirror.serve("many/" + ODD_NAME, SECOND);
    describe();
    // It makes few figures, which keeps these tests quick.
    experiment = work.experiment("[[variant]]\nname = 'x'\n[[variant]]\nname = 'y'\n");
    work.write("data/one/one.csv", ONE);
    work.write("data/many/a/1.csv", FIRST);
    work.write("data/many/" + ODD_NAME, SECOND);
    work.write("data/own/u/t.csv", FIRST);
    work.write("data/own/v/t.csv", SECOND);
    work.reproduceInto(folder.resolve("reference"), experiment).ok();
    ResultFolder.deleteTree(folder.resolve("data"));
    download(SECOND);
  }

  @AfterEach
  void stop() {
    mirror.close();
  }

  private void describe() throws IOException {
    Fingerprint both =
        Read.files(work.write("1.csv", FIRST), work.write("2.csv", SECOND)).tracks().stream()
            .map(Fingerprint::of)
            .reduce(Fingerprint.EMPTY, Fingerprint::plus);
    String file = STAND_IN + "[[file]]\nreference = true\norigin = 'substitute'\n";
    work.describe(
        "one",
        file
            + "name = 'one.csv'\nurl = '%sone.csv'\nsha256 = '%s'\n"
                .formatted(Mirror.ORIGIN, Checksums.sha256(ONE)));
    work.describe(
        "many",
        file
            + "name = 'many.zip'\nlist = 'many.txt'\nnon_commercial = true\n"
            + "url = '%smany/'\nfingerprint = '%s'\n".formatted(Mirror.ORIGIN, both));
    work.write(
        "descriptors/many.txt",
        Checksums.sha256(FIRST)
            + "  a/1.csv\n"
            + Checksums.sha256(SECOND)
            + "  "
            + ODD_NAME
            + "\n");
    work.describe(
        "own",
        "obtain = 'Ask the owner.'\n"
            + file
            + "name = 'own.zip'\nlist = 'own.txt'\nfingerprint = '%s'\n".formatted(both));
    work.write("descriptors/own.txt", "u/t.csv\nv/t.csv\n");
  }

  /** The user's own: in another folder, with other line ends, and with more files of that name. */
  private void download(String second) throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("data/own")).resolve("whole.zip"),
        Archives.zip(
            "Whole 1.3/t/t.csv", ONE,
            "Whole 1.3/u/t.csv", FIRST.replace("\n", "\r\n"),
            "Whole 1.3/v/t.csv", second));
  }

  private Run repeat() {
    return repeatAccepting("many");
  }

  private Run repeatAccepting(String set) {
    fetched = work.data("--as-reference", "--mirror", mirror.address(), "--accept", set);
    return work.reproduce("--as-reference", "--reference", folder.resolve("reference"), experiment);
  }

  private static List<String> lastLines(Run run) {
    List<String> lines = run.out().lines().map(String::strip).toList();
    return lines.subList(lines.size() - 3, lines.size());
  }

  /** The set is left out with these words, and the two others are run and equal. */
  private void assertNotRun(Run run, String set, String... words) throws IOException {
    List<String> lines = lastLines(run.ok());
    assertThat(lines).filteredOn(line -> line.endsWith(": equal")).hasSize(2);
    assertThat(lines)
        .filteredOn(line -> line.startsWith(set + ": not run: "))
        .singleElement()
        .asString()
        .contains(words);
    assertThat(work.columns("curves.csv", "dataset")).isNotEmpty().doesNotContain(set);
  }

  private void assertAllEqual() {
    assertThat(lastLines(repeat().ok())).containsExactly("many: equal", "one: equal", "own: equal");
    fetched.ok();
  }

  @Test
  void everySetEqualsTheReferenceWhateverElseIsThereAndIsFetchedOnce() throws IOException {
    work.write("data/one/mine.csv", shuttles(8, 9));
    assertAllEqual();
    assertAllEqual();
    assertThat(mirror.requests()).containsExactly("many/a/1.csv", "many/" + ODD_NAME, "one.csv");
    assertThat(folder.resolve("data/own").toFile().list()).containsExactly("whole.zip");
  }

  @Test
  void plainDataFetchesAListTooAndPlainReproduceRecognisesIt() throws IOException {
    work.data("--mirror", mirror.address(), "--accept", "many", "many").ok();
    assertThat(work.data("--list", "many").out()).contains("Present:  many.zip (substitute");
  }

  @Test
  void anotherValueIsDifferentAndFails() throws IOException {
    Path rows = folder.resolve("reference/curves.csv");
    Files.writeString(
        rows, Files.readString(rows).replace("one,3,4,3,exact,3,3,x", "one,3,4,3,exact,2,2,x"));
    Run run = repeat();
    run.failure(1);
    assertThat(lastLines(run))
        .containsExactly("many: equal", "one: different, in 1 row", "own: equal");
  }

  @Test
  void withoutANetworkTheSetsThatAreThereStillRun() throws IOException {
    work.write("data/one/one.csv", ONE);
    mirror.close();
    assertNotRun(repeat(), "many", "gave up after 3 attempts", "Run this again", "MIRROR=");
    assertThat(fetched.failure(1)).contains("error: many: ");
  }

  @Test
  void aMissingFileIsNamedAndTheOthersOfItsListAreKept() throws IOException {
    mirror.serve("many/" + ODD_NAME, Mirror.status(404));
    assertNotRun(repeat(), "many", "10%3A15%2B01.csv: HTTP 404", "put a copy in");
    mirror.serve("many/" + ODD_NAME, SECOND);
    assertAllEqual();
    assertThat(mirror.requests()).containsOnlyOnce("many/a/1.csv", "one.csv");
  }

  @Test
  void aFileWithAWrongChecksumIsNotUsed() throws IOException {
    mirror.serve("one.csv", FIRST);
    assertNotRun(repeat(), "one", "wrong checksum", "MIRROR=");
    assertThat(folder.resolve("data/one/one.csv")).doesNotExist();
    assertThat(folder.resolve("data/many/many.zip")).exists();
  }

  @Test
  void anInterruptedDownloadGoesOnWhereItStopped() throws IOException {
    mirror.serve(
        "one.csv",
        exchange ->
            Mirror.cutAfter(Mirror.range(exchange).isEmpty() ? 20 : 0, ONE).handle(exchange));
    assertNotRun(repeat(), "one", "gave up after 3 attempts", "Run this again to go on");
    mirror.serve("one.csv", ONE);
    mirror.requests().clear();
    assertAllEqual();
    assertThat(mirror.requests()).containsExactly("one.csv bytes=20-");
  }

  @Test
  void aLicenceThatIsDeclinedLeavesOutOnlyItsSet() throws IOException {
    assertThat(
            Run.in(
                    "no\n",
                    Map.of(),
                    true,
                    work.dataCommand("--as-reference", "--mirror", mirror.address()))
                .ok()
                .err())
        .contains("Do you accept");
    assertNotRun(repeatAccepting("one"), "many", "licence", "ACCEPT=many");
    assertThat(mirror.requests()).containsExactly("one.csv");
    assertAllEqual();
  }

  @Test
  void aDownloadOfOnesOwnThatIsNotTheSetSaysWhatIsWrongAndHowToGetIt() throws IOException {
    download(ONE);
    assertNotRun(repeat(), "own", "the right names, but other curves", "Ask the owner.");
    Files.writeString(folder.resolve("data/own/whole.zip"), "PK\3\4");
    assertNotRun(repeat(), "own", "whole.zip", "truncated or damaged");
    Files.delete(folder.resolve("data/own/whole.zip"));
    assertNotRun(repeat(), "own", "does not have u/t.csv", "Put the data in");
  }

  @Test
  void withNoInputAtAllNothingIsMadeUpAndTheRunFails() throws IOException {
    ResultFolder.deleteTree(folder.resolve("data/own"));
    Run run = work.reproduce("--as-reference", experiment);
    run.failure(1);
    assertThat(lastLines(run)).allMatch(line -> line.contains(": not run: "));
    assertThat(work.out().resolve("curves.csv")).doesNotExist();
  }

  @Test
  void aRunThatComparesNothingDoesNotPass() {
    Run run = work.reproduce("--as-reference", experiment);
    run.failure(1);
    assertThat(lastLines(run).get(2)).startsWith("own: not compared");
  }
}
