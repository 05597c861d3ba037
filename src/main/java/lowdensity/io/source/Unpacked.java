package lowdensity.io.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lowdensity.track.BadInputException;

/** A stream that comes out of an archive: bounded in size, and checked against its checksum. */
final class Unpacked extends FilterInputStream {
  private static final int BUFFER = 1 << 14;

  private final String name;
  private final Limits limits;
  private final long expectedCrc;
  private final CRC32 crc = new CRC32();
  private long size;

  private Unpacked(InputStream in, String name, Limits limits, long expectedCrc) {
    super(in);
    this.name = name;
    this.limits = limits;
    this.expectedCrc = expectedCrc;
  }

  /** An entry of a zip file. The JDK does not check the checksum of one, so this does. */
  static InputStream entry(ZipFile zip, ZipEntry entry, String name, Limits limits)
      throws IOException {
    if (entry.getSize() > limits.unpacked()) {
      throw new BadInputException(name + ": " + limits.unpackedExceeded());
    }
    return new Unpacked(zip.getInputStream(entry), name, limits, entry.getCrc());
  }

  /** The stream itself, or its content if it starts as gzip does. */
  static InputStream ifGzip(InputStream raw, String name, Limits limits) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(raw, 2) {
          /** Makes gzip look for a further member, even if a pipe has not delivered it yet. */
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      byte[] magic = in.readNBytes(2);
      in.unread(magic);
      boolean gzip = Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b});
      return gzip ? new Unpacked(new GZIPInputStream(in, BUFFER), name, limits, -1) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (count > 0) {
      crc.update(buffer, offset, count);
      size += count;
      if (size > limits.unpacked()) {
        throw new BadInputException(name + ": " + limits.unpackedExceeded());
      }
    } else if (count < 0 && expectedCrc >= 0 && crc.getValue() != expectedCrc) {
      throw new ZipException("wrong checksum");
    }
    return count;
  }
}
