package lowdensity.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import lowdensity.track.BadInputException;
import org.apache.commons.io.function.IOPredicate;

/** Keeps a second run out of a folder. */
final class FolderLock implements Closeable {
  private final Path file;
  private final Path marker;
  private final FileChannel channel;

  /** The file system is asked for the lock through {@code locks}. */
  FolderLock(Path work, IOPredicate<FileChannel> locks) throws IOException {
    file = Files.createDirectories(work).resolve("lock");
    marker = work.resolve("running");
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!take(locks)) {
      channel.close();
      throw new BadInputException(
          work.getParent()
              + ": another run is writing here; wait for it, or choose another folder with --out"
              + (Files.exists(marker) ? ". If that run was killed, remove " + marker : ""));
    }
  }

  private boolean take(IOPredicate<FileChannel> locks) throws IOException {
    try {
      // The run before may have removed the file since it was opened.
      return locks.test(channel) && Files.exists(file);
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocks) {
      // Some network file systems have none, but all can make a file that is not there yet.
      boolean made = marker.toFile().createNewFile();
      if (made) {
        marker.toFile().deleteOnExit();
      }
      return made;
    }
  }

  /** Removes its files while it still holds them, so that they are never another run's. */
  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
      Files.deleteIfExists(marker);
    }
  }
}
