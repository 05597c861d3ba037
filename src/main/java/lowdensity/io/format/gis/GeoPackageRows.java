package lowdensity.io.format.gis;

import java.awt.Shape;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lowdensity.io.format.Cells;
import lowdensity.io.format.Features;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Wkb;

/** The rows of a GeoPackage's table. A geometry is well-known binary behind a header. */
final class GeoPackageRows implements Features {
  /** "GP", a version, flags and the id of the reference system. */
  private static final int HEADER = 8;

  private static final int FLAGS_AT = 3;
  private static final int EMPTY = 1 << 4;
  private static final int EXTENDED = 1 << 5;

  /** The bytes of the envelope after the header, by its code in the bits 1 to 3 of the flags. */
  private static final List<Integer> ENVELOPES = List.of(0, 32, 48, 48, 64);

  private final ResultSet rows;
  private final Reading reading;
  private final int geometry;
  private final List<String> attributes = new ArrayList<>();
  private long number;

  GeoPackageRows(ResultSet rows, String geometryColumn, Reading reading) throws SQLException {
    this.rows = rows;
    this.reading = reading;
    geometry = rows.findColumn(geometryColumn);
    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
      if (i != geometry) {
        attributes.add(rows.getMetaData().getColumnName(i));
      }
    }
  }

  @Override
  public List<String> attributes() {
    return attributes;
  }

  @Override
  public boolean next() throws IOException {
    number++;
    try {
      return rows.next();
    } catch (SQLException e) {
      throw Sqlite.fault(e);
    }
  }

  @Override
  public Shape shape() throws IOException {
    byte[] blob;
    try {
      blob = rows.getBytes(geometry);
    } catch (SQLException e) {
      throw Sqlite.fault(e);
    }
    if (blob == null) {
      return Shape.empty();
    }
    int flags = blob.length >= HEADER && blob[0] == 'G' && blob[1] == 'P' ? blob[FLAGS_AT] : -1;
    int envelope = (flags >> 1) & 7;
    if ((flags & EXTENDED) != 0
        || envelope >= ENVELOPES.size()
        || HEADER + ENVELOPES.get(envelope) > blob.length) {
      throw reading.fault(number, "this is no standard GeoPackage geometry");
    }
    byte[] wkb = Arrays.copyOfRange(blob, HEADER + ENVELOPES.get(envelope), blob.length);
    return (flags & EMPTY) != 0 ? Shape.empty() : Shape.of(Wkb.parse(wkb, reading, number));
  }

  @Override
  public String value(int attribute) throws IOException {
    Object value;
    try {
      value = rows.getObject(attribute + 1 < geometry ? attribute + 1 : attribute + 2);
    } catch (SQLException e) {
      throw Sqlite.fault(e);
    }
    if (value instanceof Double real) {
      return Cells.of(real);
    }
    // A picture or other blob is neither an id nor a time.
    String text = value == null || value instanceof byte[] ? "" : value.toString();
    if (text.length() > reading.limits().field()) {
      throw reading.fault(number, reading.limits().fieldExceeded());
    }
    return text;
  }

  @Override
  public long line() {
    return number;
  }
}
