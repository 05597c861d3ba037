package lowdensity.catalogue;

import java.util.Locale;
import lowdensity.storage.Toml;

/**
 * A file that a descriptor knows by its checksum.
 *
 * @param sha256 its SHA-256, or empty if only the git blob id is known
 * @param gitBlob its git blob id, or empty
 * @param bytes its size, or 0 if unknown
 * @param url a pinned address, or empty
 */
public record KnownFile(
    String name,
    Origin origin,
    Provenance provenance,
    String sha256,
    String gitBlob,
    long bytes,
    String url,
    boolean nonCommercial) {

  static KnownFile of(Toml toml, Provenance ofSet) {
    KnownFile file =
        new KnownFile(
            toml.text("name"),
            toml.choice("origin", Origin.class),
            Provenance.of(toml, ofSet),
            toml.text("sha256", "").toLowerCase(Locale.ROOT),
            toml.text("git_blob", "").toLowerCase(Locale.ROOT),
            (long) toml.number("bytes", 0),
            toml.text("url", ""),
            toml.flag("non_commercial", false));
    if (!file.sha256.matches("[0-9a-f]{64}")
        && !(file.sha256.isEmpty() && file.gitBlob.matches("[0-9a-f]{40}"))) {
      throw toml.fault("a known file needs a sha256 of 64 hexadecimal digits, or a git_blob of 40");
    }
    if (!file.name.matches("[^./\\\\][^/\\\\]*")) {
      throw toml.fault("name must be a plain file name, without a folder");
    }
    if (!file.url.isEmpty() && !file.url.matches("https?://\\S+")) {
      throw toml.fault("url must start with http:// or https://, with %20 for a space");
    }
    return file;
  }

  boolean matches(Checksums sums) {
    return sha256.isEmpty() ? gitBlob.equals(sums.gitBlob()) : sha256.equals(sums.sha256());
  }
}
