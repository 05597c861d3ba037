package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import lowdensity.io.reading.ReadOptions;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Progress;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParallelReadingTest {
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
    Read many =
        Read.of(
            new Loader(
                ReadOptions.DEFAULT, InputStream.nullInputStream(), IntendedUse.EACH_CURVE, 5),
            folder);
    assertThat(many.faults()).hasSize(6).isEqualTo(one.faults());
    assertThat(many.warnings()).hasSize(1).isEqualTo(one.warnings());
    assertThat(many.tracks().stream().map(Track::source))
        .hasSize(54)
        .isEqualTo(one.tracks().stream().map(Track::source).toList());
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
      new Loader(ReadOptions.DEFAULT, slow).read(List.of(Path.of("-")), pipeline);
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
