package lowdensity.io.format.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/**
 * A protocol buffer message that is read in place, field by field. The generated classes would
 * build a block's every object first, which for a block of 32 MB can take a gigabyte.
 */
final class ProtoMessage {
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
    wireType = WireFormat.getTagWireType((int) tag);
    value = position;
    switch (wireType) {
      case WireFormat.WIRETYPE_VARINT -> varint(to);
      case WireFormat.WIRETYPE_LENGTH_DELIMITED -> pass(varint(to));
      case WireFormat.WIRETYPE_FIXED32 -> pass(Integer.BYTES);
      case WireFormat.WIRETYPE_FIXED64 -> pass(Long.BYTES);
      default -> require(false);
    }
    return WireFormat.getTagFieldNumber((int) tag);
  }

  long number() throws IOException {
    require(wireType == WireFormat.WIRETYPE_VARINT);
    position = value;
    return varint(to);
  }

  String text() throws IOException {
    require(wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED);
    return new String(bytes, value, position - value, UTF_8);
  }

  ProtoMessage message() throws IOException {
    require(wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED);
    return new ProtoMessage(bytes, value, position);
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
    throw malformed();
  }

  static void require(boolean wellFormed) throws InvalidProtocolBufferException {
    if (!wellFormed) {
      throw malformed();
    }
  }

  private static InvalidProtocolBufferException malformed() {
    return new InvalidProtocolBufferException("malformed message");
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
      for (int next = message.next(); next != 0; next = message.next()) {
        if (next == field && message.value < message.position) {
          require(
              message.wireType == WireFormat.WIRETYPE_VARINT
                  || message.wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED);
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
      sum += CodedInputStream.decodeZigZag64(next());
      return sum;
    }
  }
}
