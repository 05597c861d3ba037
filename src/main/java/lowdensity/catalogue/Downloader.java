package lowdensity.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import lowdensity.measure.Progress;
import lowdensity.track.BadInputException;

/**
 * Fetches a known file. It appears under its name only once it is whole and its checksum is right.
 */
public final class Downloader {
  private static final int ATTEMPTS = 3;
  private static final int REDIRECTS = 10;
  private static final int TIMEOUT_MILLIS = 30_000;

  /** For a file whose size the descriptor does not give. */
  private static final long LARGEST = 4L << 30;

  private final Proxies proxies;
  private final Duration pause;
  private final Progress progress;

  /**
   * Makes a downloader.
   *
   * @param environment where to find the proxy settings
   * @param pause before the second attempt; twice that before the third
   */
  public Downloader(Map<String, String> environment, Duration pause, Progress progress) {
    this.proxies = new Proxies(environment);
    this.pause = pause;
    this.progress = progress;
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
    // The dot keeps even a leftover from being taken for data.
    Path partial = folder.resolve("." + ProcessHandle.current().pid() + ".part");
    partial.toFile().deleteOnExit();
    try {
      Files.createDirectories(folder);
      try {
        transferWithRetries(file, partial);
        Checksums sums = Checksums.of(partial);
        if (!file.matches(sums)) {
          throw new BadInputException(
              file.url()
                  + ": wrong checksum (SHA-256 "
                  + sums.sha256()
                  + "); the file was discarded");
        }
        return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }

  private void transferWithRetries(KnownFile file, Path partial) {
    for (int attempt = 1; ; attempt++) {
      try {
        transfer(file, partial);
        return;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          String reason =
              e instanceof java.net.UnknownHostException
                  ? "unknown host " + e.getMessage()
                  : e.getMessage();
          throw new BadInputException(
              file.url() + ": " + reason + "; gave up after " + ATTEMPTS + " attempts", e);
        }
      } catch (IllegalArgumentException e) {
        throw new BadInputException(file.url() + ": not a usable address: " + e.getMessage(), e);
      }
      try {
        Thread.sleep(pause.toMillis() * attempt);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
    }
  }

  private void transfer(KnownFile file, Path partial) throws IOException {
    URI address = URI.create(file.url());
    for (int hop = 0; hop <= REDIRECTS; hop++) {
      if (address.getHost() == null || !String.valueOf(address.getScheme()).matches("https?")) {
        throw new IllegalArgumentException(address.toString());
      }
      HttpURLConnection connection = proxies.connect(address, Downloader::configure);
      try {
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (status == HttpURLConnection.HTTP_OK) {
          copy(connection, file, partial);
          return;
        } else if (status / 100 == 3 && location != null) {
          address = resolve(address, location);
        } else if (status >= 500 || status == 408 || status == 429) {
          throw new IOException("HTTP " + status);
        } else {
          throw new BadInputException(file.url() + ": HTTP " + status);
        }
      } finally {
        connection.disconnect();
      }
    }
    throw new BadInputException(file.url() + ": more than " + REDIRECTS + " redirects");
  }

  private static void configure(HttpURLConnection connection) {
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("Accept", "*/*");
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

  private void copy(HttpURLConnection connection, KnownFile file, Path partial) throws IOException {
    long announced = connection.getContentLengthLong();
    long expected = announced >= 0 ? announced : file.bytes();
    long received = 0;
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(partial)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        received += count;
        if (received > (file.bytes() > 0 ? file.bytes() : LARGEST)) {
          throw new BadInputException(
              file.url() + ": larger than the file that the checksum is for; it was discarded");
        }
        progress.update(
            file.name() + " (kB)", received / 1000, Math.max(received, expected) / 1000);
      }
    }
    if (received < expected) {
      throw new IOException(
          "the connection was cut after " + received + " of " + expected + " bytes");
    }
  }
}
