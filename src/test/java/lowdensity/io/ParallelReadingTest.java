package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Progress;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelReadingTest {
  private static final int ROWS = 60_000;

  @Test
  void tracksFaultsAndDoubtsComeInTheSameOrderOnAnyNumberOfThreads(@TempDir Path folder)
      throws IOException {
    for (int k = 0; k < 60; k++) {
      String table = Walk.plainTable(true, Walk.from(0, 0, k % 7 == 0 ? 800 : 9, k));
      Folders.write(
          folder,
          k + ".csv",
          k % 11 == 0
              ? table + "0,oops,1\n"
              : table.replace("lon,lat", k % 3 == 0 ? "x,y" : "lon,lat"));
    }
    Read one = Read.files(folder);
    Read many = onThreads(5, folder);
    assertThat(many.faults()).hasSize(6).isEqualTo(one.faults());
    assertThat(many.warnings()).hasSize(1).isEqualTo(one.warnings());
    assertThat(many.tracks().stream().map(Track::source))
        .hasSize(54)
        .isEqualTo(one.tracks().stream().map(Track::source).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aLargeTableGivesEachOfItsValues(int threads, @TempDir Path folder) throws IOException {
    Read read = onThreads(threads, Folders.write(folder, "large.csv", largeTable()));
    assertThat(read.faults()).isEmpty();
    assertThat(read.drops().count(Drop.NO_COORDINATES)).isEqualTo(ROWS / 10_000);
    assertThat(read.tracks()).extracting(Track::id).containsExactly("0", "1", "2");
    int wrong = 0;
    int row = 0;
    for (Track track : read.tracks()) {
      Points points = track.points();
      for (int i = 0; i < points.size(); i++, row++) {
        row += row % 10_000 == 0 ? 1 : 0;
        wrong +=
            points.x(i) == row / 7.0 && points.y(i) == 1000 + row && points.time(i) == row ? 0 : 1;
      }
    }
    assertThat(List.of(row, wrong)).containsExactly(ROWS, 0);
  }

  /** The threads meet the end of the archive before the bad row has had its turn. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theFirstFaultOfALargeTableIsTold(int threads, @TempDir Path folder) throws IOException {
    for (String value : List.of("x", "60000")) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(largeTable().replace(",60000\n", "," + value + "\n").getBytes(UTF_8));
      }
      Path file =
          Files.write(
              folder.resolve("cut.csv.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 9));
      assertThat(onThreads(threads, file).faults())
          .singleElement()
          .asString()
          .containsPattern(
              value.equals("x") ? "line 59002, column 4" : "line (59|60)\\d{3}: .*truncated");
    }
  }

  private static String largeTable() {
    StringBuilder table = new StringBuilder("track_id,time,x,y\n");
    for (int row = 0; row < ROWS; row++) {
      String x = row % 10_000 == 0 ? "NA" : String.valueOf(row / 7.0);
      table.append(
          row / 20_000 + "," + Instant.ofEpochSecond(row) + "," + x + "," + (1000 + row) + "\n");
    }
    return table.toString();
  }

  private static Read onThreads(int threads, Path input) {
    return Read.of(
        new Loader(
            ReadOptions.DEFAULT, InputStream.nullInputStream(), IntendedUse.EACH_CURVE, threads),
        input);
  }

  /** Each step goes on only once its progress has been shown, so no clock is involved. */
  @Test
  @org.junit.jupiter.api.Timeout(60)
  void oneLargeInputShowsProgressWhileItIsReadAndWhileItIsSearched() {
    CountDownLatch readingShown = new CountDownLatch(1);
    CountDownLatch searchShown = new CountDownLatch(1);
    InputStream slow =
        new ByteArrayInputStream("x,y\n0,0\n1,1\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            if (available() == 0 && Thread.currentThread().isDaemon()) {
              await(readingShown);
            }
            return super.read(buffer, offset, length);
          }
        };
    List<String> done = new ArrayList<>();
    Progress progress =
        (task, part, total) -> {
          if (task.startsWith("Reading")) {
            readingShown.countDown();
          } else if (task.startsWith("Searching") && part == 25) {
            searchShown.countDown();
          }
        };
    try (Pipeline<String> pipeline =
        new Pipeline<>(
            "Curves",
            2,
            (track, share) -> {
              share.accept(0.25);
              await(searchShown);
              return track.name();
            },
            done::add,
            fault -> {
              throw fault;
            },
            progress)) {
      new Loader(ReadOptions.DEFAULT, slow, IntendedUse.EACH_CURVE, 1)
          .read(List.of(Path.of("-")), pipeline);
      pipeline.finish();
    }
    assertThat(done).containsExactly("stdin");
    assertThat(readingShown.getCount()).isZero();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
