package lowdensity.io.format.gis;

import java.awt.Shape;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import lowdensity.io.format.Features;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;

/**
 * The records of a {@code .shp} file, with their attributes. They are found through the index where
 * there is one, since editing a shape leaves its old record behind. No length is trusted beyond the
 * size of the file.
 */
final class ShapeRecords implements Features, Closeable {
  /** The file code 9994, and the first of the unused numbers after it. */
  static final String MAGIC = "\0\0'\n\0\0\0\0";

  static final int HEADER = 100;

  private static final int LENGTH_AT = 24;
  private static final int TYPE_AT = 32;
  private static final int RECORD_HEADER = 8;
  private static final int BOX = 32;
  private static final int POSITION = 16;

  // The types with Z and with M are 10 and 20 more, and begin as these do.
  private static final int NULL = 0;
  private static final int POINT = 1;
  private static final int POLYLINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  private final @Nullable InputStream index;
  private final @Nullable DbfTable table;
  private final Reading reading;
  private final FileChannel file;
  private final long size;
  private final int fileType;
  private final long indexed;
  private InputStream in;
  private long position;
  private long recordEnd = HEADER;
  private long number;

  ShapeRecords(Path path, @Nullable InputStream index, @Nullable DbfTable table, Reading reading)
      throws IOException {
    this.index = index;
    this.table = table;
    this.reading = reading;
    file = FileChannel.open(path);
    try {
      size = file.size();
      in = new BufferedInputStream(Channels.newInputStream(file));
      ByteBuffer header = take(HEADER);
      fileType = flat(header.getInt(TYPE_AT));
      if (words(header, LENGTH_AT) > size) {
        throw reading.fault("the Shapefile is cut short: it is smaller than its header says");
      }
      indexed = index == null ? 0 : (words(fromIndex(index, HEADER), LENGTH_AT) - HEADER) / 8;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** By the header of a file; true if it is none. */
  static boolean mayHoldLines(byte[] header) {
    return header.length < HEADER || flat(header[TYPE_AT]) == POLYLINE;
  }

  boolean areDeclaredPoints() {
    return fileType == POINT || fileType == MULTIPOINT;
  }

  private static int flat(int type) {
    return type > 10 && type < 30 && type != 20 ? type % 10 : type;
  }

  /** Lengths and offsets are big-endian counts of 16-bit words. All else is little-endian. */
  private static long words(ByteBuffer bytes, int at) {
    return 2 * Integer.toUnsignedLong(Integer.reverseBytes(bytes.getInt(at)));
  }

  @Override
  public List<String> attributes() {
    return table == null ? List.of() : table.names();
  }

  @Override
  public boolean next() throws IOException {
    do {
      if (index == null ? recordEnd >= size : number >= indexed) {
        if (table != null && table.size() != number) {
          throw reading.fault(
              "the Shapefile has "
                  + number
                  + " shapes, but its .dbf has "
                  + table.size()
                  + " rows");
        }
        return false;
      }
      number++;
      seek(index == null ? recordEnd : words(fromIndex(index, 8), 0));
      recordEnd = size;
      long length = words(take(RECORD_HEADER), 4);
      recordEnd = position + length;
      if (recordEnd > size) {
        throw damaged("it runs past the end of the file");
      }
    } while (table != null && !table.nextIsLive());
    return true;
  }

  private ByteBuffer fromIndex(InputStream shx, int count) throws IOException {
    byte[] bytes = shx.readNBytes(count);
    if (bytes.length < count) {
      throw reading.fault("its .shx file is cut short");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void seek(long offset) throws IOException {
    if (offset < HEADER || offset > size) {
      throw damaged("the .shx file places it outside the file");
    } else if (offset >= position) {
      in.skipNBytes(offset - position);
    } else {
      in = new BufferedInputStream(Channels.newInputStream(file.position(offset)));
    }
    position = offset;
  }

  /** The next bytes of the current record. */
  private ByteBuffer take(long count) throws IOException {
    if (count < 0 || count > Math.min(Math.min(recordEnd, size) - position, Integer.MAX_VALUE)) {
      throw damaged("it is cut short, or has a false count");
    }
    position += count;
    return ByteBuffer.wrap(in.readNBytes((int) count)).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public Shape shape() throws IOException {
    int type = take(4).getInt();
    if (type != NULL && flat(type) != fileType) {
      throw damaged("its type " + type + " is not that of the file");
    }
    return switch (flat(type)) {
      case NULL -> Shape.empty();
      case POINT -> point();
      case MULTIPOINT -> take(BOX + 4).getInt(BOX) == 1 ? point() : Shape.empty();
      case POLYLINE, POLYGON -> lines();
      default ->
          throw reading.fault("shapes of type " + type + " are no points, lines or polygons");
    };
  }

  private Shape point() throws IOException {
    ByteBuffer xy = take(POSITION);
    return Shape.point(xy.getDouble(), xy.getDouble());
  }

  private Shape lines() throws IOException {
    ByteBuffer counts = take(BOX + 8);
    int parts = counts.getInt(BOX);
    int count = counts.getInt(BOX + 4);
    if (count > reading.limits().points()) {
      throw reading.fault(number, reading.limits().pointsExceeded());
    }
    ByteBuffer starts = take(4L * parts);
    ByteBuffer xy = take((long) POSITION * count);
    Points points = new Points();
    while (xy.hasRemaining()) {
      points.add(xy.getDouble(), xy.getDouble());
    }
    for (int part = 0, previous = 0; part < parts; part++) {
      int start = starts.getInt();
      if (start < previous || start > (part == 0 ? 0 : count)) {
        throw damaged("its parts are out of order");
      }
      points.breakLineAt(start);
      previous = start;
    }
    return Shape.lines(points);
  }

  @Override
  public String value(int attribute) {
    return table == null ? "" : table.value(attribute);
  }

  @Override
  public long line() {
    return number;
  }

  private BadInputException damaged(String why) {
    return reading.fault(
        (number == 0 ? "the header" : "shape " + number) + " of the Shapefile is damaged: " + why);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
