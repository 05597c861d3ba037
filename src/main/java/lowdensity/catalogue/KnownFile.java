package lowdensity.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import lowdensity.storage.Toml;

/**
 * A file that a descriptor knows by its checksum, by the curves in it, or both.
 *
 * @param sha256 its SHA-256, or empty
 * @param gitBlob its git blob id, or empty
 * @param bytes its size, or 0 if unknown
 * @param url a pinned address, or empty
 */
public record KnownFile(
    String name,
    String sha256,
    String gitBlob,
    Optional<Fingerprint> curves,
    long bytes,
    String url,
    boolean nonCommercial) {

  static KnownFile of(Toml toml) {
    KnownFile file =
        new KnownFile(
            toml.text("name"),
            hexadecimal(toml, "sha256", 64),
            hexadecimal(toml, "git_blob", 40),
            Optional.of(hexadecimal(toml, "fingerprint", 32))
                .filter(digits -> !digits.isEmpty())
                .map(Fingerprint::parse),
            (long) toml.number("bytes", 0),
            toml.text("url", ""),
            toml.flag("non_commercial", false));
    if (file.sha256.isEmpty()
        && file.gitBlob.isEmpty()
        && (file.curves.isEmpty() || !file.url.isEmpty())) {
      throw toml.fault(
          "a known file needs a sha256 or a git_blob; without a url, a fingerprint will do");
    }
    if (!file.name.matches("[^./\\\\][^/\\\\]*")) {
      throw toml.fault("name must be a plain file name, without a folder");
    }
    if (!file.url.isEmpty() && !file.url.matches("https?://\\S+")) {
      throw toml.fault("url must start with http:// or https://, with %20 for a space");
    }
    return file;
  }

  private static String hexadecimal(Toml toml, String key, int digits) {
    String text = toml.text(key, "").toLowerCase(Locale.ROOT);
    if (!text.isEmpty() && !text.matches("[0-9a-f]{" + digits + "}")) {
      throw toml.fault(key + " must have " + digits + " hexadecimal digits");
    }
    return text;
  }

  boolean matches(Checksums sums) {
    return sha256.isEmpty() ? gitBlob.equals(sums.gitBlob()) : sha256.equals(sums.sha256());
  }

  /** Whether it is in this folder, under its name. */
  public boolean isIn(Path folder) throws IOException {
    return Files.isRegularFile(folder.resolve(name)) && matches(Checksums.of(folder.resolve(name)));
  }
}
