package lowdensity.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lowdensity.storage.Toml;
import lowdensity.track.BadInputException;

/**
 * A file that a descriptor knows by its checksum, by the curves in it, or both.
 *
 * @param sha256 its SHA-256, or empty
 * @param gitBlob its git blob id, or empty
 * @param bytes its size, or 0 if unknown
 * @param url a pinned address, or empty; with a list, that of the folder
 * @param members the files in it, if it is an archive that we make of many
 * @param reference whether the reference run used it
 * @param unseen whether we know its checksum, but have never had its content
 */
public record KnownFile(
    String name,
    String sha256,
    String gitBlob,
    Optional<Fingerprint> curves,
    long bytes,
    String url,
    List<KnownFile> members,
    boolean nonCommercial,
    boolean reference,
    boolean unseen) {
  static KnownFile of(Toml toml, Path descriptor) {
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
            toml.has("list")
                ? members(descriptor.resolveSibling(toml.text("list")), toml)
                : List.of(),
            toml.flag("non_commercial", false),
            toml.flag("reference", false),
            toml.flag("unseen", false));
    if (file.sha256.isEmpty()
        && file.gitBlob.isEmpty()
        && (file.curves.isEmpty() || (!file.url.isEmpty() && file.members.isEmpty()))) {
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

  /** Each line is as {@code sha256sum} prints it; without a url, a path alone will do. */
  private static List<KnownFile> members(Path list, Toml toml) {
    List<KnownFile> members = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(list)) {
        boolean summed = line.matches("[0-9a-f]{64} [ *].+");
        if (!toml.has("fingerprint") || (toml.has("url") && !summed)) {
          throw toml.fault("a list needs a fingerprint; with a url, also a checksum in each line");
        }
        String path = summed ? line.substring(66) : line;
        String url =
            toml.text("url", "")
                + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
        String sum = summed ? line.substring(0, 64) : "";
        members.add(
            new KnownFile(path, sum, "", Optional.empty(), 0, url, List.of(), false, false, false));
      }
    } catch (IOException e) {
      throw BadInputException.of(list, e);
    }
    return members;
  }

  /** Its url, on the mirror if that is not empty. */
  public String address(String mirror) {
    return mirror.isEmpty() ? url : mirror.replaceFirst("/*$", "/") + url.split("://", 2)[1];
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
