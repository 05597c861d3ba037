package lowdensity.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stream as a file, for formats that cannot be read from front to back. Closing deletes it. */
public record TemporaryCopy(Path file) implements Closeable {
  public static TemporaryCopy of(InputStream in) throws IOException {
    TemporaryCopy copy = new TemporaryCopy(Files.createTempFile("lowdensity", null));
    copy.file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy.file)) {
      in.transferTo(out);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
