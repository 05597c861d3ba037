package lowdensity.cli;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output that ends the command once its reader has gone, as after {@code | head}. Java
 * ignores the signal that ends other programs then, and a print writer swallows the exception.
 */
final class PipeGuard extends OutputStream {
  /**
   * An error, so that no handler between a print and the end of the command takes it for a fault.
   */
  static final class Closed extends java.io.IOError {
    private static final long serialVersionUID = 1;

    Closed(IOException cause) {
      super(cause);
    }
  }

  private final OutputStream out;
  private final boolean pipe;
  private boolean closed;

  /** Unless the stream is known to be a pipe, the system's words tell that from a full disk. */
  PipeGuard(OutputStream out, boolean pipe) {
    this.out = out;
    this.pipe = pipe;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!closed) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      closed = pipe || String.valueOf(e.getMessage()).contains("pipe");
      if (closed) {
        throw new Closed(e);
      }
      throw e;
    }
  }
}
