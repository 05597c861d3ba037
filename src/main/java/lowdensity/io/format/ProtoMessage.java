package lowdensity.io.format;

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
  private final int length;
  private final CodedInputStream in;
  private int tag;
  private boolean unread;

  ProtoMessage(byte[] bytes, int from, int length) {
    this.bytes = bytes;
    this.from = from;
    this.length = length;
    in = CodedInputStream.newInstance(bytes, from, length);
  }

  /** The same message, from its start. */
  ProtoMessage again() {
    return new ProtoMessage(bytes, from, length);
  }

  /** Moves to the next field and returns its number, or 0 at the end. */
  int next() throws IOException {
    if (unread && !in.skipField(tag)) {
      throw wrongType();
    }
    tag = in.readTag();
    unread = tag != 0;
    return WireFormat.getTagFieldNumber(tag);
  }

  long number() throws IOException {
    expect(WireFormat.WIRETYPE_VARINT);
    return in.readInt64();
  }

  String text() throws IOException {
    expect(WireFormat.WIRETYPE_LENGTH_DELIMITED);
    return in.readString();
  }

  ProtoMessage message() throws IOException {
    expect(WireFormat.WIRETYPE_LENGTH_DELIMITED);
    int size = in.readRawVarint32();
    int start = from + in.getTotalBytesRead();
    in.skipRawBytes(size);
    return new ProtoMessage(bytes, start, size);
  }

  /** The numbers of a repeated field of this message, from the first. */
  Repeated repeated(int field) {
    return new Repeated(again(), field);
  }

  private void expect(int wireType) throws IOException {
    if (WireFormat.getTagWireType(tag) != wireType) {
      throw wrongType();
    }
    unread = false;
  }

  private static IOException wrongType() {
    return new InvalidProtocolBufferException("a field has the wrong type");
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
      while (message.in.getTotalBytesRead() >= runEnd) {
        int next = message.next();
        if (next == 0) {
          return false;
        } else if (next == field) {
          startRun();
        }
      }
      return true;
    }

    private void startRun() throws IOException {
      boolean packed = WireFormat.getTagWireType(message.tag) != WireFormat.WIRETYPE_VARINT;
      message.expect(packed ? WireFormat.WIRETYPE_LENGTH_DELIMITED : WireFormat.WIRETYPE_VARINT);
      int size = packed ? message.in.readRawVarint32() : 1;
      int start = message.in.getTotalBytesRead();
      if (size < 0 || size > message.length - start) {
        throw new InvalidProtocolBufferException("a list is longer than its message");
      }
      runEnd = start + size;
    }

    long next() throws IOException {
      if (!hasNext()) {
        throw new InvalidProtocolBufferException("lists that belong together differ in length");
      }
      return message.in.readInt64();
    }

    /** The next value of a list of signed differences. */
    long nextSum() throws IOException {
      sum += CodedInputStream.decodeZigZag64(next());
      return sum;
    }
  }
}
