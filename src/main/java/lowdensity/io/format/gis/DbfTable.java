package lowdensity.io.format.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of a Shapefile: a dBASE table, whose rows are text in fields of fixed widths. */
final class DbfTable {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int BLOCK = 32;
  private static final int NAME = 11;
  private static final int WIDTH_AT = 16;
  private static final byte END_OF_FIELDS = 0x0d;

  private record Field(char type, int from, int width) {}

  private final InputStream in;
  private final @Nullable Charset encoding;
  private final List<String> names = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final long size;
  private final int rowLength;
  private byte[] row = new byte[0];
  private long rowsRead;

  /** Without an encoding, a value is UTF-8 if it can be, and else Windows-1252. */
  DbfTable(InputStream in, @Nullable Charset encoding) throws IOException {
    this.in = in;
    this.encoding = encoding;
    ByteBuffer header = ByteBuffer.wrap(take(BLOCK)).order(ByteOrder.LITTLE_ENDIAN);
    size = Integer.toUnsignedLong(header.getInt(4));
    rowLength = header.getChar(10);
    byte[] descriptors = take(header.getChar(8) - BLOCK);
    int from = 1;
    for (int at = 0; at + BLOCK <= descriptors.length; at += BLOCK) {
      if (descriptors[at] == END_OF_FIELDS) {
        break;
      }
      int width = descriptors[at + WIDTH_AT] & 0xff;
      names.add(text(descriptors, at, NAME));
      fields.add(new Field((char) descriptors[at + NAME], from, width));
      from += width;
    }
    if (from > rowLength) {
      throw new IOException("its .dbf file is damaged: the fields are wider than a row");
    }
  }

  private byte[] take(int count) throws IOException {
    byte[] bytes = in.readNBytes(Math.max(0, count));
    if (bytes.length != count) {
      throw new IOException("its .dbf file is cut short or damaged");
    }
    return bytes;
  }

  List<String> names() {
    return names;
  }

  long size() {
    return size;
  }

  /** Moves to the next row, and tells whether it has not been marked as deleted. */
  boolean nextIsLive() throws IOException {
    if (++rowsRead > size) {
      throw new IOException("the Shapefile has more shapes than its .dbf has rows");
    }
    row = take(rowLength);
    return row[0] != '*';
  }

  /** Stars stand for no number, and zeros for no date. */
  String value(int column) {
    Field field = fields.get(column);
    String text = text(row, field.from(), field.width());
    return switch (field.type()) {
      case 'N', 'F' -> text.startsWith("*") ? "" : withoutPadding(text);
      case 'D' ->
          text.length() == 8 && !text.equals("00000000")
              ? text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6)
              : "";
      default -> text;
    };
  }

  /** A whole number in a column with decimals, such as an id, loses its zeros. */
  private static String withoutPadding(String number) {
    int end = number.length();
    while (end > 0 && number.charAt(end - 1) == '0') {
      end--;
    }
    return end > 1 && number.charAt(end - 1) == '.' ? number.substring(0, end - 1) : number;
  }

  private String text(byte[] bytes, int from, int width) {
    int length = 0;
    while (length < width && bytes[from + length] != 0) {
      length++;
    }
    String text = new String(bytes, from, length, encoding == null ? UTF_8 : encoding);
    boolean misread = encoding == null && text.indexOf(0xfffd) >= 0;
    return (misread ? new String(bytes, from, length, WINDOWS) : text).strip();
  }
}
