package lowdensity.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * One stream of data: a file, an entry of an archive, or standard input. Different sources may be
 * read at the same time, also those of one archive.
 */
public final class Source {
  /** Opens some bytes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** Lists the files of one folder, on disk or in an archive. */
  interface Folder {
    List<Source> files() throws IOException;
  }

  /**
   * The bytes as they are stored, which may be compressed.
   *
   * @param size 0 if it is not known
   * @param file null unless they are a file of their own
   */
  record Stored(Opener opener, long size, @Nullable Path file) {}

  private final String name;
  private final String place;
  private final Stored stored;
  private final Folder folder;
  private final Limits limits;
  private final AtomicLong bytesRead = new AtomicLong();

  Source(String name, String place, Stored stored, Folder folder, Limits limits) {
    this.name = name;
    this.place = place;
    this.stored = stored;
    this.folder = folder;
    this.limits = limits;
  }

  /** A source of unknown size without siblings. */
  public Source(String name, String place, Opener opener) {
    this(name, place, new Stored(opener, 0, null), List::of, Limits.DEFAULT);
  }

  /** What messages and results call it. */
  public String name() {
    return name;
  }

  /** Its absolute path, whose folders can tell its layout. */
  public String place() {
    return place;
  }

  /** The file's own name in lower case, without a suffix of compression such as {@code .gz}. */
  public String fileName() {
    return fileName(name);
  }

  public static String fileName(String path) {
    return Compression.withoutSuffix(
        path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT));
  }

  /** Whether it is named as Spark, Dask and Arrow name the parts of one table. */
  public boolean isPart() {
    return fileName().matches("part[-_.](?:[mr]-)?\\d.*");
  }

  /** The place of its folder, ending in a slash. */
  public String folder() {
    return place.substring(0, place.lastIndexOf('/') + 1);
  }

  /** Opens the bytes, unpacked. Standard input and pipes can be opened only once. */
  public InputStream open() throws IOException {
    return open(false);
  }

  /** If {@code live}, a read does not wait for more once it has something. */
  public InputStream open(boolean live) throws IOException {
    InputStream counted =
        new ProxyInputStream(stored.opener().open()) {
          @Override
          protected void afterRead(int count) {
            bytesRead.addAndGet(Math.max(0, count));
          }
        };
    return Compression.unpack(counted, name, limits, live && stored.size() == 0);
  }

  /** The size before any {@code .gz} or the like is unpacked; 0 for a stream. */
  public long size() {
    return stored.size();
  }

  /** How much of {@link #size} has been read so far. Any thread may ask. */
  public long bytesRead() {
    return Math.min(bytesRead.get(), size());
  }

  /** Whether it is a file on disk, and its name shows no compression. */
  public boolean isFileAsNamed() {
    return stored.file() != null && name.toLowerCase(Locale.ROOT).endsWith(fileName());
  }

  /** The file on disk, if the source is one and is not compressed. */
  public Optional<Path> plainFile() throws IOException {
    if (stored.file() == null) {
      return Optional.empty();
    }
    try (InputStream in = stored.opener().open()) {
      return Compression.of(in.readNBytes(Compression.MAGIC)).isPresent()
          ? Optional.empty()
          : Optional.of(stored.file());
    }
  }

  /** The other files of its folder, whether or not the user named them. */
  public List<Source> siblings() throws IOException {
    return folder.files().stream().filter(other -> !other.place.equals(place)).toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
