package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import lowdensity.catalogue.Checksums;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How one file gets past a bad line or a busy server. */
class DownloadTest {
  private static final String CONTENT = "x,y\n0,0\n1,1\n";
  private static final String PARTIAL = "data/a/.a.csv.part";

  @TempDir Path folder;
  private Workspace work;
  private Mirror mirror;

  @BeforeEach
  void oneKnownFile() throws IOException {
    work = new Workspace(folder);
    mirror = new Mirror();
    pin("sha256 = '" + Checksums.sha256(CONTENT) + "'\n");
  }

  @AfterEach
  void stop() {
    mirror.close();
  }

  private void pin(String checksum) throws IOException {
    work.describe(
        "a",
        "[[file]]\nname = 'a.csv'\norigin = 'original'\nurl = '"
            + Mirror.ORIGIN
            + "a'\n"
            + checksum);
  }

  private Run fetch() {
    return work.data("--mirror", mirror.address() + "/");
  }

  private void assertArrives() throws IOException {
    fetch().ok();
    assertThat(Folders.contents(folder.resolve("data"))).isEqualTo(Map.of("a/a.csv", CONTENT));
  }

  @Test
  void aLineThatDropsMoreOftenThanThereAreAttemptsStillBringsTheFile() throws IOException {
    mirror.serve("a", Mirror.cutAfter(3, CONTENT));
    assertArrives();
    assertThat(mirror.requests()).containsExactly("a", "a bytes=3-", "a bytes=6-", "a bytes=9-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y\n0", CONTENT})
  void whatAnEarlierCommandLeftIsNotFetchedAgain(String left) throws IOException {
    work.write(PARTIAL, left);
    mirror.serve("a", CONTENT);
    assertArrives();
    assertThat(mirror.requests()).containsExactly("a bytes=" + left.length() + "-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wrong", "wrong, and longer than the file"})
  void aWrongLeftoverSpoilsOnlyOneAttempt(String left) throws IOException {
    work.write(PARTIAL, left);
    mirror.serve("a", CONTENT);
    assertThat(fetch().failure(1)).contains("wrong checksum", "Run this again");
    assertArrives();
  }

  @Test
  void noContentEncodingIsAskedFor() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    mirror.serve(
        "a",
        exchange -> {
          asked.addAll(exchange.getRequestHeaders().get("Accept-Encoding"));
          Mirror.cutAfter(99, CONTENT).handle(exchange);
        });
    assertArrives();
    assertThat(asked).containsExactly("identity");
  }

  @Test
  void aServerIsAskedAgainOnlyAfterTheTimeThatItNames() {
    // Longer than the downloader's own first pause.
    ZonedDateTime open = ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(3).withNano(0);
    mirror.serve(
        "a",
        exchange -> {
          if (ZonedDateTime.now(ZoneOffset.UTC).plusNanos(100_000_000).isBefore(open)) {
            exchange
                .getResponseHeaders()
                .add("Retry-After", DateTimeFormatter.RFC_1123_DATE_TIME.format(open));
            exchange.sendResponseHeaders(429, -1);
          } else {
            Mirror.cutAfter(99, CONTENT).handle(exchange);
          }
        });
    fetch().ok();
    assertThat(mirror.requests()).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void aWaitOfAnHourIsToldAndNotSatOut() {
    mirror.serve(
        "a",
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", "3600");
          exchange.sendResponseHeaders(403, -1);
        });
    assertThat(fetch().failure(1)).contains("HTTP 403, and the server asks to wait 3600 s");
    assertThat(mirror.requests()).hasSize(1);
  }

  @Test
  void aGitLfsPointerIsNamedEvenIfTheBlobIdIsItsOwn() throws IOException {
    String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n";
    mirror.serve("a", pointer);
    assertThat(fetch().failure(1)).contains("a Git LFS pointer");
    pin("git_blob = '" + Checksums.of(work.write("pointer", pointer)).gitBlob() + "'\n");
    assertThat(fetch().failure(1)).contains("a Git LFS pointer");
    assertThat(Folders.contents(folder.resolve("data"))).isEmpty();
  }

  @Test
  void aFileLargerThanTheKnownOneIsDiscarded() throws IOException {
    pin("sha256 = '" + Checksums.sha256(CONTENT) + "'\nbytes = " + CONTENT.getBytes(UTF_8).length);
    mirror.serve("a", CONTENT.repeat(9));
    assertThat(fetch().failure(1)).contains("larger than");
    assertThat(Folders.contents(folder.resolve("data")).values()).allMatch(String::isEmpty);
  }

  @Test
  void aMirrorMustBeAnAddress() {
    assertThat(work.data("--mirror", "localhost").failure(2)).contains("http://");
  }
}
