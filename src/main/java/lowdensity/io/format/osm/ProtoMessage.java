package lowdensity.io.format.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A protocol buffer message that is read in place, field by field. Generated classes would build a
 * block's every object first, which for a block of 32 MB can take a gigabyte.
 */
final class ProtoMessage {
  /** Bytes that are no such message. */
  static final class Malformed extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** The wire types that say how a field is coded. */
  private static final int VARINT = 0;

  private static final int FIXED64 = 1;
  private static final int DELIMITED = 2;
  private static final int FIXED32 = 5;

  private final byte[] bytes;
  private final int from;
  private final int to;
  private int position;

  /** The current field: where its value starts, and how it is coded. It ends at the position. */
  private int value;

  private int wireType;

  ProtoMessage(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    position = from;
  }

  /** The same message, from its start. */
  ProtoMessage again() {
    return new ProtoMessage(bytes, from, to);
  }

  /** Moves to the next field and returns its number, or 0 at the end. */
  int next() throws IOException {
    if (position == to) {
      return 0;
    }
    long tag = varint(to);
    require(tag >= 8 && tag <= Integer.MAX_VALUE);
    wireType = (int) tag & 7;
    value = position;
    switch (wireType) {
      case VARINT -> varint(to);
      case DELIMITED -> pass(varint(to));
      case FIXED32 -> pass(Integer.BYTES);
      case FIXED64 -> pass(Long.BYTES);
      default -> require(false);
    }
    return (int) tag >> 3;
  }

  long number() throws IOException {
    require(wireType == VARINT);
    position = value;
    return varint(to);
  }

  String text() throws IOException {
    require(wireType == DELIMITED);
    return new String(bytes, value, position - value, UTF_8);
  }

  ProtoMessage message() throws IOException {
    require(wireType == DELIMITED);
    return new ProtoMessage(bytes, value, position);
  }

  InputStream stream() {
    return new ByteArrayInputStream(bytes, from, to - from);
  }

  /** Moves on to the next field of this number; false if there is none. */
  boolean find(int field) throws IOException {
    int next;
    do {
      next = next();
    } while (next != field && next != 0);
    return next != 0;
  }

  /** Moves on to the field of this number, which must be there. */
  ProtoMessage at(int field) throws IOException {
    require(find(field));
    return this;
  }

  /** The numbers of a repeated field of this message, from the first. */
  Repeated repeated(int field) {
    return new Repeated(again(), field);
  }

  private void pass(long length) throws IOException {
    require(length >= 0 && length <= to - position);
    value = position;
    position += (int) length;
  }

  /** Seven bits to a byte, lowest first; the last byte is below 128. */
  private long varint(int limit) throws IOException {
    long number = 0;
    for (int at = position, shift = 0; at < limit && shift < Long.SIZE; shift += 7) {
      byte next = bytes[at++];
      number |= (next & 0x7FL) << shift;
      if (next >= 0) {
        position = at;
        return number;
      }
    }
    throw new Malformed();
  }

  static void require(boolean wellFormed) throws Malformed {
    if (!wellFormed) {
      throw new Malformed();
    }
  }

  /** The numbers of a repeated field, which may be packed, unpacked or in several runs. */
  static final class Repeated {
    private final ProtoMessage message;
    private final int field;
    private int runEnd;
    private long sum;

    private Repeated(ProtoMessage message, int field) {
      this.message = message;
      this.field = field;
    }

    boolean hasNext() throws IOException {
      return message.position < runEnd || findRun();
    }

    private boolean findRun() throws IOException {
      while (message.find(field)) {
        if (message.value < message.position) {
          require(message.wireType == VARINT || message.wireType == DELIMITED);
          runEnd = message.position;
          message.position = message.value;
          return true;
        }
      }
      return false;
    }

    long next() throws IOException {
      require(hasNext());
      return message.varint(runEnd);
    }

    /** The next value of a list of signed differences. */
    long nextSum() throws IOException {
      long zigZag = next();
      sum += (zigZag >>> 1) ^ -(zigZag & 1);
      return sum;
    }
  }
}
