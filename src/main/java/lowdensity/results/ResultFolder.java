package lowdensity.results;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import lowdensity.catalogue.Checksums;
import lowdensity.track.BadInputException;
import org.apache.commons.io.file.PathUtils;

/**
 * A folder of results that a run replaces whole or not at all.
 *
 * <p>Work goes on in its subfolder {@code .unfinished}. Only a complete set of files is moved into
 * place, and if even that is cut short, the next run finishes it first. The only files ever
 * replaced or removed are those that the previous manifest lists, and a run that the new one does
 * not repeat, or with a file that was edited, is kept in a folder of its own.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String WORK = ".unfinished";

  private final Path folder;
  private final Path work;
  private final Path staged;
  private final Path ready;
  private final FolderLock lock;

  /**
   * Opens the folder for one run, making it if need be.
   *
   * @throws BadInputException if another run has it, or it holds somebody else's results
   */
  public ResultFolder(Path folder) throws IOException {
    this.folder = folder;
    work = folder.resolve(WORK);
    staged = work.resolve("staged");
    ready = work.resolve("ready");
    lock = new FolderLock(work, channel -> channel.tryLock() != null);
    try {
      moveIntoPlace();
      deleteTree(staged);
      checkWritable(List.of());
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether a run was killed while it moved its files into this folder. */
  public static boolean isHalfReplaced(Path folder) {
    return Files.exists(folder.resolve(WORK).resolve("ready").resolve(Manifest.FILE));
  }

  /** An empty folder that is removed when the run ends. */
  public Path scratch(String name) throws IOException {
    Path scratch = work.resolve("scratch").resolve(name);
    deleteTree(scratch);
    return Files.createDirectories(scratch);
  }

  public Path path() {
    return folder;
  }

  public Checkpoints checkpoints() {
    return new Checkpoints(work.resolve("sets"));
  }

  /**
   * Replaces the previous results by these files and the manifest, which comes to list them.
   *
   * @param carried the files that were copied from a stored run, and that a user may have edited
   *     there. They keep the checksum that it had for them.
   * @return where the previous run is now and why, if it had to be kept
   */
  public Optional<String> publish(Map<String, byte[]> files, Set<String> carried, Manifest manifest)
      throws IOException {
    checkWritable(files.keySet());
    Map<String, String> checksums = new TreeMap<>(manifest.checksums());
    checksums.keySet().removeIf(name -> !carried.contains(name) || !files.containsKey(name));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(withParent(staged.resolve(file.getKey())), file.getValue());
      if (!carried.contains(file.getKey())) {
        checksums.put(file.getKey(), Checksums.sha256(file.getValue()));
      }
    }
    Files.writeString(
        staged.resolve(Manifest.FILE),
        manifest.withFiles(List.copyOf(new TreeSet<>(files.keySet())), checksums).toJson());
    Optional<Manifest> earlier = previous();
    Optional<String> aside =
        earlier.isPresent()
            ? new EarlierRun(folder, earlier.get()).keepIfLostTo(manifest, files)
            : Optional.empty();
    // Ctrl-C waits for the moves, which take milliseconds.
    Semaphore moved = new Semaphore(0);
    Runtime.getRuntime().addShutdownHook(new Thread(moved::acquireUninterruptibly));
    try {
      Files.move(staged, ready, StandardCopyOption.ATOMIC_MOVE);
      moveIntoPlace();
      return aside;
    } finally {
      moved.release();
    }
  }

  private List<String> owned() {
    return previous().map(Manifest::files).orElse(List.of());
  }

  private Optional<Manifest> previous() {
    try {
      return Files.exists(folder.resolve(Manifest.FILE))
          ? Optional.of(Manifest.read(folder))
          : Optional.empty();
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage() + ". Nothing there was changed; choose another folder with --out", e);
    }
  }

  /**
   * Makes sure that files of these names can be put here.
   *
   * @throws BadInputException if a file of the user's is in the way, or a folder cannot be written
   */
  public void checkWritable(Collection<String> names) {
    Set<String> owned = new HashSet<>(owned());
    for (String name : names) {
      Path file = folder.resolve(name);
      Path top = folder.resolve(Path.of(name).getName(0));
      boolean blocked = Files.isDirectory(file) || (!top.equals(file) && Files.isRegularFile(top));
      if (blocked || (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !owned.contains(name))) {
        throw new BadInputException(
            (Files.exists(file) ? file : top)
                + " was not written by lowdensity, so it will not be replaced; move it, or choose"
                + " another folder with --out");
      }
      for (Path parent : List.of(folder, top)) {
        if (Files.isDirectory(parent) && !Files.isWritable(parent)) {
          throw new BadInputException(
              parent + ": permission denied; choose another folder with --out");
        }
      }
    }
  }

  /** Safe to repeat from any point, since the manifest moves last. */
  private void moveIntoPlace() throws IOException {
    if (isHalfReplaced(folder)) {
      List<String> names = Manifest.read(ready).files();
      for (String old : owned()) {
        if (!names.contains(old) && !Files.isDirectory(folder.resolve(old))) {
          Files.deleteIfExists(folder.resolve(old));
        }
      }
      for (String name : Stream.concat(names.stream(), Stream.of(Manifest.FILE)).toList()) {
        if (Files.exists(ready.resolve(name))) {
          Files.move(
              ready.resolve(name),
              withParent(folder.resolve(name)),
              StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
    deleteTree(ready);
  }

  static Path withParent(Path file) throws IOException {
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    return file;
  }

  public static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      PathUtils.deleteDirectory(root);
    }
  }

  /** Keeps only what a later run can use: finished sets, and files on their way into place. */
  @Override
  public void close() throws IOException {
    try (lock) {
      deleteTree(work.resolve("scratch"));
      deleteTree(staged);
      if (checkpoints().isEmpty()) {
        deleteTree(checkpoints().folder());
      }
    }
    // This fails, as it should, if anything is left in it or another run has come.
    work.toFile().delete();
  }
}
