package lowdensity.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import lowdensity.measure.Progress;
import lowdensity.track.BadInputException;
import org.apache.commons.io.file.PathUtils;

/**
 * Fetches a known file. It appears under its name only once it is whole and its checksum is right.
 * Until then, what has arrived is kept under a hidden name, and the next attempt goes on from
 * there.
 *
 * @param environment where to find the proxy settings
 * @param mirror if not empty, {@code https://HOST/PATH} is fetched from {@code MIRROR/HOST/PATH}
 * @param log is told of each wait
 */
public record Downloader(
    Map<String, String> environment, String mirror, Progress progress, Consumer<String> log) {
  private static final int ATTEMPTS = 3;
  private static final int REDIRECTS = 10;
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int LONGEST_WAIT_SECONDS = 600;
  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";

  /** For a file whose size the descriptor does not give. */
  private static final long LARGEST = 4L << 30;

  /** An answer with {@code Retry-After}. */
  private static final class Busy extends IOException {
    private static final long serialVersionUID = 1;
    private final long seconds;

    Busy(int status, long seconds) {
      super("HTTP " + status + ", and the server asks to wait " + seconds + " s");
      this.seconds = seconds;
    }
  }

  /**
   * Downloads into a folder. A broken connection or a busy server is tried again; a refusal or a
   * wrong checksum is not.
   *
   * @throws BadInputException if that fails, or a file of that name is there
   */
  public Path fetch(KnownFile file, Path folder) {
    Path target = folder.resolve(file.name());
    if (Files.exists(target)) {
      throw new BadInputException(
          target + " is not the expected file, and will not be replaced; move it away first");
    }
    // The dot keeps a leftover from being taken for data.
    Path partial = folder.resolve("." + file.name() + ".part");
    try {
      Files.createDirectories(folder);
      if (file.members().isEmpty()) {
        fetchOne(file, partial, target);
      } else {
        fetchList(file, Files.createDirectories(partial), target);
      }
      return target;
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }

  private void fetchList(KnownFile list, Path work, Path target) throws IOException {
    Downloader quiet = new Downloader(environment, mirror, Progress.SILENT, log);
    for (KnownFile member : list.members()) {
      progress.update(list.name(), list.members().indexOf(member), list.members().size());
      Path fetched = work.resolve(member.sha256());
      if (!Files.exists(fetched)) {
        quiet.fetchOne(member, work.resolve(member.sha256() + ".part"), fetched);
      }
    }
    Path archive = work.resolve("all");
    FileList.pack(
        list, member -> () -> Files.newInputStream(work.resolve(member.sha256())), archive);
    Files.move(archive, target, StandardCopyOption.ATOMIC_MOVE);
    PathUtils.deleteDirectory(work);
  }

  private void fetchOne(KnownFile file, Path partial, Path target) throws IOException {
    try (FileChannel bytes =
        FileChannel.open(partial, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (bytes.tryLock() == null) {
        throw new BadInputException(target + ": another command is downloading it");
      }
      transferWithRetries(file, bytes);
    }
    Checksums sums = Checksums.of(partial);
    // Even with the right git blob id, which would then be the pointer's own.
    boolean pointer =
        sums.bytes() < 1024 && Files.readString(partial, ISO_8859_1).startsWith(LFS_POINTER);
    if (pointer || !file.matches(sums)) {
      Files.delete(partial);
      throw new BadInputException(
          file.address(mirror)
              + (pointer ? ": a Git LFS pointer, and not the file itself" : ": wrong checksum")
              + " (SHA-256 "
              + sums.sha256()
              + "); it was discarded");
    }
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private void transferWithRetries(KnownFile file, FileChannel bytes) throws IOException {
    String url = file.address(mirror);
    long furthest = 0;
    for (int attempt = 1; ; attempt++) {
      try {
        transfer(file, bytes);
        return;
      } catch (IOException e) {
        // A line that drops again and again still gets there, as long as each attempt adds bytes.
        attempt = bytes.size() > furthest ? 1 : attempt;
        furthest = Math.max(furthest, bytes.size());
        long seconds = e instanceof Busy busy ? busy.seconds : attempt;
        String reason =
            url
                + (e instanceof java.net.UnknownHostException ? ": unknown host " : ": ")
                + e.getMessage();
        if (attempt == ATTEMPTS || seconds > LONGEST_WAIT_SECONDS) {
          throw new BadInputException(
              reason + (attempt == ATTEMPTS ? "; gave up after " + ATTEMPTS + " attempts" : ""), e);
        } else if (e instanceof Busy) {
          log.accept(reason);
        }
        sleep(seconds);
      } catch (IllegalArgumentException e) {
        throw new BadInputException(url + ": not a usable address: " + e.getMessage(), e);
      }
    }
  }

  private static void sleep(long seconds) {
    try {
      Thread.sleep(1000 * seconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private void transfer(KnownFile file, FileChannel bytes) throws IOException {
    URI address = URI.create(file.address(mirror));
    for (int hop = 0; hop <= REDIRECTS; hop++) {
      if (address.getHost() == null || !String.valueOf(address.getScheme()).matches("https?")) {
        throw new IllegalArgumentException(address.toString());
      }
      long have = bytes.size();
      HttpURLConnection connection =
          new Proxies(environment).connect(address, open -> configure(open, have));
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_PARTIAL) {
        // Left open, the connection serves the next file of a list.
        copy(connection, file, bytes.truncate(status == HttpURLConnection.HTTP_OK ? 0 : have));
        return;
      }
      String location = connection.getHeaderField("Location");
      long wait = secondsToWait(connection);
      connection.disconnect();
      if (status / 100 == 3 && location != null) {
        address = resolve(address, location);
      } else if (status == 416 && have > 0) {
        // The range is past the end: the checksum will tell whether all is here.
        return;
      } else if (wait >= 0) {
        throw new Busy(status, wait);
      } else if (status >= 500 || status == 408 || status == 429) {
        throw new IOException("HTTP " + status);
      } else {
        throw new BadInputException(file.address(mirror) + ": HTTP " + status);
      }
    }
    throw new BadInputException(file.address(mirror) + ": more than " + REDIRECTS + " redirects");
  }

  private static void configure(HttpURLConnection connection, long have) {
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("Accept", "*/*");
    // Checksums and ranges are of the file's own bytes.
    connection.setRequestProperty("Accept-Encoding", "identity");
    if (have > 0) {
      connection.setRequestProperty("Range", "bytes=" + have + "-");
    }
  }

  /** {@code Retry-After} holds seconds or a date. Negative without it, or if the date is past. */
  private static long secondsToWait(HttpURLConnection connection) {
    long millis = connection.getHeaderFieldDate("Retry-After", 0) - System.currentTimeMillis();
    return connection.getHeaderFieldLong("Retry-After", Math.floorDiv(millis, 1000) + 1);
  }

  /** By RFC 3986, in which a bare query keeps the whole path; {@link URI} follows an older rule. */
  private static URI resolve(URI base, String location) {
    String path = base.getRawPath().isEmpty() ? "/" : base.getRawPath();
    String reference = location.replace(" ", "%20");
    URI withPath = URI.create(base.getScheme() + "://" + base.getRawAuthority() + path);
    return reference.startsWith("?")
        ? URI.create(withPath + reference)
        : withPath.resolve(reference);
  }

  private void copy(HttpURLConnection connection, KnownFile file, FileChannel bytes)
      throws IOException {
    long announced = connection.getContentLengthLong();
    long expected = announced >= 0 ? bytes.size() + announced : file.bytes();
    try (InputStream in = connection.getInputStream()) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes.write(ByteBuffer.wrap(buffer, 0, count), bytes.size());
        long received = bytes.size();
        if (received > (file.bytes() > 0 ? file.bytes() : LARGEST)) {
          bytes.truncate(0);
          throw new BadInputException(
              file.address(mirror)
                  + ": larger than the file that the checksum is for; it was discarded");
        }
        progress.update(
            file.name() + " (kB)", received / 1000, Math.max(received, expected) / 1000);
      }
    }
    if (bytes.size() < expected) {
      throw new IOException(
          "the connection was cut after " + bytes.size() + " of " + expected + " bytes");
    }
  }
}
