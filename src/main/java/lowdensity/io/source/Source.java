package lowdensity.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * One stream of data: a file, an entry of an archive, or standard input.
 *
 * @param name what messages and results call it
 * @param place its absolute path, whose folders can tell its layout
 */
public record Source(String name, String place, Opener opener) {
  /** Opens the bytes, already unpacked. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** The file's own name in lower case, without {@code .gz}. */
  public String fileName() {
    return fileName(name);
  }

  public static String fileName(String path) {
    String lower = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
  }
}
