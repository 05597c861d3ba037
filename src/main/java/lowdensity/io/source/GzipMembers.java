package lowdensity.io.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * The members of a gzip file, one after the other. Zeros may pad its end, as tar leaves them;
 * anything else there is a damaged member.
 */
final class GzipMembers extends InputStream {
  private final BufferedInputStream in;
  private InputStream member;

  GzipMembers(BufferedInputStream in) throws IOException {
    this.in = in;
    member = memberOf(in);
  }

  /** On a stream that can be marked, the library stops just after the member. */
  private static InputStream memberOf(BufferedInputStream in) throws IOException {
    return new GzipCompressorInputStream(CloseShieldInputStream.wrap(in));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = member.read(buffer, offset, length);
    while (count < 0 && hasMore()) {
      member.close();
      member = memberOf(in);
      count = member.read(buffer, offset, length);
    }
    return count;
  }

  private boolean hasMore() throws IOException {
    int next;
    do {
      in.mark(1);
      next = in.read();
    } while (next == 0);
    in.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      member.close();
    }
  }
}
