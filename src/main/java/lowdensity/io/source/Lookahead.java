package lowdensity.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose beginning can be looked at, and read again. */
public final class Lookahead extends InputStream {
  private final InputStream in;
  private final int room;
  private byte[] kept = new byte[0];
  private int size;
  private int position;
  private boolean overrun;

  /** It can be rewound until {@code room} bytes have been read. */
  public Lookahead(InputStream in, int room) {
    this.in = in;
    this.room = room;
  }

  /**
   * The first {@code count} bytes, or all if there are fewer. If {@code live}, nothing after the
   * first line is waited for, and nothing after it is returned.
   */
  public byte[] start(int count, boolean live) throws IOException {
    requireStart();
    byte[] buffer = new byte[count];
    while (size < count && !(live && firstLine() > 0)) {
      int read = in.read(buffer, 0, count - size);
      if (read < 0) {
        break;
      }
      keep(buffer, 0, read);
    }
    return Arrays.copyOf(kept, Math.min(count, live && firstLine() > 0 ? firstLine() : size));
  }

  /** The length of the first line with its line break; 0 if it has not ended yet. */
  private int firstLine() {
    for (int i = 0; i < size; i++) {
      if (kept[i] == '\n' || kept[i] == '\r') {
        return i + 1;
      }
    }
    return 0;
  }

  public boolean canRewind() {
    return !overrun;
  }

  public void rewind() {
    requireStart();
    position = 0;
  }

  private void requireStart() {
    if (overrun) {
      throw new IllegalStateException("the start of the stream is gone");
    }
  }

  private void keep(byte[] buffer, int offset, int count) {
    if (size + count > kept.length) {
      kept = Arrays.copyOf(kept, Math.max(size + count, 2 * kept.length));
    }
    System.arraycopy(buffer, offset, kept, size, count);
    size += count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (position < size) {
      int count = Math.min(length, size - position);
      System.arraycopy(kept, position, buffer, offset, count);
      position += count;
      return count;
    }
    int count = in.read(buffer, offset, length);
    overrun |= count > 0 && count > room - size;
    if (count > 0 && !overrun) {
      keep(buffer, offset, count);
      position = size;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
