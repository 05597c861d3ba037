package lowdensity.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import lowdensity.track.BadInputException;

/**
 * A stream that comes out of an archive: bounded in size, checked against its checksum, and with
 * each failure of the decoder told as damage.
 */
final class Unpacked extends InputStream {
  private static final long UNCHECKED = -1;

  private final InputStream in;
  private final String name;
  private final Limits limits;
  private final long expectedCrc;
  private final int mostAtOnce;
  private final CRC32 crc = new CRC32();
  private long size;

  private Unpacked(
      Source.Opener decoder, String name, Limits limits, long expectedCrc, int mostAtOnce)
      throws IOException {
    try {
      in = decoder.open();
    } catch (IOException | RuntimeException e) {
      throw damage(e);
    } catch (LinkageError e) {
      throw new IOException("its compression cannot be read on this system; unpack it first", e);
    }
    this.name = name;
    this.limits = limits;
    this.expectedCrc = expectedCrc;
    this.mostAtOnce = mostAtOnce;
  }

  /** An entry of a zip file, whose checksum the library does not check. */
  static InputStream entry(Source.Opener decoder, String name, Limits limits, long crc)
      throws IOException {
    return new Unpacked(decoder, name, limits, crc, Integer.MAX_VALUE);
  }

  /** Decoders wait until they can fill the buffer, so a live one is asked for a byte at a time. */
  static InputStream stream(Source.Opener decoder, String name, Limits limits, boolean live)
      throws IOException {
    return new Unpacked(decoder, name, limits, UNCHECKED, live ? 1 : Integer.MAX_VALUE);
  }

  /** Libraries report false fields with any exception, and wrap the telling one in others. */
  static ZipException damage(Exception e) {
    if (e instanceof BadInputException refusal) {
      throw refusal;
    }
    Throwable first = e;
    while (first.getCause() != null) {
      first = first.getCause();
    }
    return new ZipException(first instanceof IOException ? first.getMessage() : null);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(buffer, offset, Math.min(length, mostAtOnce));
    } catch (IOException | RuntimeException e) {
      throw damage(e);
    }
    size += Math.max(0, count);
    if (size > limits.unpacked()) {
      throw new BadInputException(name + ": " + limits.unpackedExceeded());
    }
    if (expectedCrc != UNCHECKED) {
      crc.update(buffer, offset, Math.max(0, count));
      if (count < 0 && crc.getValue() != expectedCrc) {
        throw new ZipException("wrong checksum");
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
