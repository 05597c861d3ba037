package lowdensity.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * The files that ship inside the jar: the version, descriptors, experiments and reference results.
 */
public final class Bundled {
  private static final String VERSION = "/lowdensity/version.txt";

  /** The jar is opened on first use and stays open, as the class loader keeps it anyway. */
  private static final class Root {
    static final Path PATH = locate();
  }

  private Bundled() {}

  private static Path locate() {
    try {
      URL version = requireNonNull(Bundled.class.getResource(VERSION));
      if (version.openConnection() instanceof java.net.JarURLConnection inJar) {
        return FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))
            .getPath("/lowdensity");
      }
      return requireNonNull(Path.of(version.toURI()).getParent());
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot open the program's own jar", e);
    }
  }

  /** The version of this program. */
  public static String version() {
    try (InputStream in = requireNonNull(Bundled.class.getResourceAsStream(VERSION))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A hash of the program's classes and of the libraries' versions, which every change to either
   * alters.
   */
  public static String build() {
    return Build.HASH;
  }

  private static final class Build {
    static final String HASH = hash();

    private static String hash() {
      try (Stream<Path> files = Files.walk(Root.PATH)) {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Path file :
            files
                .filter(f -> f.toString().endsWith(".class") || f.endsWith("pom.xml"))
                .sorted(Comparator.comparing(Path::toString))
                .toList()) {
          digest.update(Files.readAllBytes(file));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
      } catch (IOException | NoSuchAlgorithmException e) {
        throw new IllegalStateException("cannot read the program's own classes", e);
      }
    }
  }

  /** The shipped copy of a path of the checkout, such as {@code datasets}. */
  public static Path path(String inCheckout) {
    return Root.PATH.resolve("bundled").resolve(inCheckout);
  }

  /** The path under the working folder if it exists there, else the shipped copy. */
  public static Path localOrShipped(String inCheckout) {
    return Files.exists(Path.of(inCheckout)) ? Path.of(inCheckout) : path(inCheckout);
  }
}
