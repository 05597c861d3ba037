package lowdensity.testing;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes Shapefiles by their specification. Bounding boxes are left at zero. */
public final class Shapefiles {
  public static final String NAD83 =
      "GEOGCS[\"GCS_North_American_1983\",DATUM[\"D_North_American_1983\",SPHEROID[\"GRS_1980\","
          + "6378137,298.257222101]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";

  public static final int WIDTH = 24;

  private Shapefiles() {}

  public static byte[] point(double x, double y) {
    return ByteBuffer.allocate(20).order(LITTLE_ENDIAN).putInt(1).putDouble(x).putDouble(y).array();
  }

  /** Each part lists x, y, x, y and so on. */
  public static byte[] line(double[]... parts) {
    int numbers = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteBuffer record =
        ByteBuffer.allocate(44 + 4 * parts.length + 8 * numbers).order(LITTLE_ENDIAN);
    record.putInt(3).position(36).putInt(parts.length).putInt(numbers / 2);
    int start = 0;
    for (double[] part : parts) {
      record.putInt(start);
      start += part.length / 2;
    }
    Stream.of(parts).flatMapToDouble(Arrays::stream).forEach(record::putDouble);
    return record.array();
  }

  /** Writes .shp, .shx and .dbf. The first row names the attributes, which are all text. */
  public static Path write(Path folder, String name, List<byte[]> shapes, List<List<String>> rows)
      throws IOException {
    int type = shapes.get(0)[0];
    ByteBuffer shp = header(shapes.stream().mapToInt(shape -> 8 + shape.length).sum(), type);
    ByteBuffer shx = header(8 * shapes.size(), type);
    int number = 0;
    for (byte[] shape : shapes) {
      shx.putInt(shp.position() / 2).putInt(shape.length / 2);
      shp.putInt(++number).putInt(shape.length / 2).put(shape);
    }
    Files.write(folder.resolve(name + ".shx"), bytes(shx));
    Files.write(folder.resolve(name + ".dbf"), table(rows));
    return Files.write(folder.resolve(name + ".shp"), bytes(shp));
  }

  private static byte[] bytes(ByteBuffer file) {
    byte[] bytes = new byte[file.capacity()];
    file.get(0, bytes);
    return bytes;
  }

  private static ByteBuffer header(int content, int type) {
    ByteBuffer file = ByteBuffer.allocate(100 + content).putInt(0, 9994);
    file.putInt(24, file.capacity() / 2).order(LITTLE_ENDIAN).putInt(28, 1000).putInt(32, type);
    return file.order(BIG_ENDIAN).position(100);
  }

  private static byte[] table(List<List<String>> rows) {
    int columns = rows.get(0).size();
    int header = 33 + 32 * columns;
    int length = 1 + WIDTH * columns;
    ByteBuffer dbf = ByteBuffer.allocate(header + length * (rows.size() - 1)).order(LITTLE_ENDIAN);
    dbf.put(0, (byte) 3).putInt(4, rows.size() - 1).put(header - 1, (byte) 0x0d);
    dbf.putShort(8, (short) header).putShort(10, (short) length);
    Arrays.fill(dbf.array(), header, dbf.capacity(), (byte) ' ');
    for (int column = 0; column < columns; column++) {
      int at = 32 + 32 * column;
      dbf.put(at, rows.get(0).get(column).getBytes(UTF_8));
      dbf.put(at + 11, (byte) 'C').put(at + 16, (byte) WIDTH);
      for (int row = 1; row < rows.size(); row++) {
        dbf.put(
            header + length * (row - 1) + 1 + WIDTH * column,
            rows.get(row).get(column).getBytes(UTF_8));
      }
    }
    return dbf.array();
  }
}
