package lowdensity.io.format.parquet;

import java.awt.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lowdensity.io.format.Features;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Wkb;
import lowdensity.track.Points;

/**
 * The rows of a GeoParquet file. A geometry is well-known binary or, in the GeoArrow encodings of
 * version 1.1, nested lists of x and y.
 */
final class ParquetFeatures implements Features {
  private final ParquetFile file;
  private final Reading reading;
  private final String encoding;
  private final List<ParquetColumn> geometry = new ArrayList<>();
  private final List<ParquetColumn> attributes = new ArrayList<>();
  private final List<String> names;
  private long row = -1;

  ParquetFeatures(ParquetFile file, String column, String encoding, Reading reading)
      throws IOException {
    this.file = file;
    this.reading = reading;
    this.encoding = encoding.toLowerCase(Locale.ROOT);
    if (!this.encoding.matches("wkb|(multi)?(point|linestring|polygon)")) {
      throw reading.fault("GeoParquet has no encoding " + Reading.quote(encoding));
    }
    List<String> wanted = isWkb() ? List.of(column) : List.of(column + ".x", column + ".y");
    for (ParquetColumn each : file.columns()) {
      (wanted.contains(each.name()) ? geometry : attributes).add(each);
    }
    if (!geometry.stream().map(ParquetColumn::name).toList().equals(wanted)) {
      throw ParquetFile.damaged("it lacks its column of geometries, " + Reading.quote(column));
    }
    names = attributes.stream().map(ParquetColumn::name).toList();
  }

  private boolean isWkb() {
    return encoding.equals("wkb");
  }

  @Override
  public List<String> attributes() {
    return names;
  }

  @Override
  public boolean next() {
    return ++row < file.rows();
  }

  @Override
  public Shape shape() throws IOException {
    if (isWkb()) {
      List<byte[]> wkb = new ArrayList<>();
      geometry
          .get(0)
          .read(
              row,
              (value, level) -> {
                if (level > 0) {
                  throw ParquetFile.damaged("its geometries are in lists");
                } else if (value != null) {
                  wkb.add(value.getBinary().getBytes());
                }
              });
      return wkb.isEmpty() ? Shape.empty() : Shape.of(Wkb.parse(wkb.get(0), reading, line()));
    }
    Points xs = ordinates(geometry.get(0));
    Points ys = ordinates(geometry.get(1));
    if (xs.size() != ys.size()) {
      throw ParquetFile.damaged("a geometry has not as many x as y");
    } else if (encoding.endsWith("point")) {
      return xs.size() == 1 ? Shape.point(xs.x(0), ys.x(0)) : Shape.empty();
    }
    Points points = new Points();
    for (int i = 0; i < xs.size(); i++) {
      if (xs.startsLine(i)) {
        points.breakLine();
      }
      points.add(xs.x(i), ys.x(i));
    }
    return Shape.lines(points);
  }

  /** One axis, as the x of points that are broken where an innermost list starts. */
  private Points ordinates(ParquetColumn axis) throws IOException {
    Points points = new Points();
    axis.read(
        row,
        (value, level) -> {
          if (level < axis.depth()) {
            points.breakLine();
          }
          if (value != null) {
            reading.checkRoom(points, line());
            points.add(value.getDouble(), 0);
          }
        });
    return points;
  }

  @Override
  public String value(int attribute) throws IOException {
    return attributes.get(attribute).text(row);
  }

  @Override
  public long line() {
    return row + 1;
  }
}
