package lowdensity.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Whole numbers that are put aside to be read again in order. Small ones take few bytes, and what
 * does not fit a buffer goes to a temporary file, so a spool of any length needs little memory.
 */
public final class Spool implements AutoCloseable {
  private static final int BUFFER = 1 << 21;
  private static final int LONGEST_NUMBER = 10;

  private byte[] bytes = new byte[256];
  private int position;
  private int end;
  private boolean reading;
  private @Nullable FileChannel file;

  public void write(long value) throws IOException {
    if (end > bytes.length - LONGEST_NUMBER) {
      makeRoom();
    }
    // Seven bits to a byte, with the sign as the lowest bit.
    long rest = (value << 1) ^ (value >> 63);
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[end++] = (byte) (rest | 0x80);
    }
    bytes[end++] = (byte) rest;
  }

  /** Ends the writing, or starts the reading over. */
  public void rewind() throws IOException {
    if (file != null) {
      if (!reading) {
        spill();
      }
      file.position(0);
      end = 0;
    }
    position = 0;
    reading = true;
  }

  public boolean hasNext() throws IOException {
    refill();
    return position < end;
  }

  public long read() throws IOException {
    refill();
    long rest = 0;
    int shift = 0;
    byte next;
    do {
      next = bytes[position++];
      rest |= (next & 0x7FL) << shift;
      shift += 7;
    } while (next < 0);
    return (rest >>> 1) ^ -(rest & 1);
  }

  private void refill() throws IOException {
    if (end - position < LONGEST_NUMBER && file != null) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, position, end - position).compact();
      while (buffer.position() < LONGEST_NUMBER && file.position() < file.size()) {
        file.read(buffer);
      }
      position = 0;
      end = buffer.position();
    }
  }

  private void makeRoom() throws IOException {
    if (bytes.length < BUFFER) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    } else {
      spill();
    }
  }

  private void spill() throws IOException {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("lowdensity", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, end); buffer.hasRemaining(); ) {
        file.write(buffer);
      }
    } catch (IOException e) {
      throw new IOException(
          "a temporary file could not be written ("
              + e.getMessage()
              + "); name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
          e);
    }
    end = 0;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
