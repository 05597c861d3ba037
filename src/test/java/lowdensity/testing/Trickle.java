package lowdensity.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.IntSupplier;

/** A text that arrives in pieces, as from a pipe. */
public final class Trickle {
  private Trickle() {}

  /** Each read gives at most as many bytes as {@code piece} then says. */
  public static InputStream of(String text, IntSupplier piece) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, piece.getAsInt()));
      }
    };
  }
}
