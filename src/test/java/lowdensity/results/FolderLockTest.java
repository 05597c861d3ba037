package lowdensity.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IOPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @TempDir Path work;

  @Test
  void aFileSystemWithoutLocksStillKeepsASecondRunOut() throws IOException {
    IOPredicate<FileChannel> none =
        channel -> {
          throw new IOException("No locks available");
        };
    FolderLock first = new FolderLock(work, none);
    assertThatThrownBy(() -> new FolderLock(work, none))
        .hasMessageContainingAll("another run", "remove " + work.resolve("running"));
    first.close();
    new FolderLock(work, none).close();
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void aLockOnAFileThatTheRunBeforeRemovedIsNone() {
    assertThatThrownBy(
            () -> new FolderLock(work, channel -> Files.deleteIfExists(work.resolve("lock"))))
        .hasMessageContaining("another run");
  }

  @Test
  void aFolderThatIsClosedLeavesNothingAndOpensAgain() throws IOException {
    new ResultFolder(work).close();
    assertThat(work).isEmptyDirectory();
    try (ResultFolder again = new ResultFolder(work)) {
      assertThatThrownBy(() -> new ResultFolder(again.path())).hasMessageContaining("another run");
    }
  }
}
