package lowdensity.io.format;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.List;
import java.util.regex.Pattern;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.IsoTimes;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;

/**
 * Reads OziExplorer's track files, the format of GeoLife: six header lines, then {@code
 * latitude,longitude,break,feet,days,date,time}. A break of 1 starts a new line.
 */
public final class GeoLifeReader implements FormatReader {
  private static final String OZI = "OziExplorer Track Point File";
  private static final int HEADER_LINES = 6;
  private static final int FIELDS = 7;
  private static final Pattern DATA = Pattern.compile("[^,]*+(,[^,]*+){5}, *\\d\\d:.*");

  /** The fifth field counts days from 1899-12-30. */
  private static final double DAYS_TO_1970 = 25_569;

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GEOLIFE;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    String head = input.head();
    return head.startsWith("Geolife trajectory")
        || head.startsWith(OZI)
        || input.source().fileName().endsWith(".plt");
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    List<String> header = input.text().head().lines().limit(HEADER_LINES).toList();
    if (header.size() < HEADER_LINES || header.stream().anyMatch(DATA.asMatchPredicate())) {
      throw reading.fault("a GeoLife file starts with six header lines, and this one does not");
    }
    boolean ozi = header.get(0).startsWith(OZI);
    reading.describe(ozi ? "geolife (OziExplorer)" : "geolife");
    Coordinates coordinates = reading.options().coordinatesOr(Coordinates.DEGREES);
    Rows rows = new DelimitedRows(input.text(), reading, ',', HEADER_LINES);
    IsoTimes iso = new IsoTimes();
    Points points = new Points();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      // OziExplorer may leave out the last fields; GeoLife never does.
      if (ozi ? row.size() < 2 : row.size() != FIELDS) {
        throw reading.fault(
            row.line(),
            String.valueOf(row.size()),
            String.join(",", row.fields()),
            "has " + row.size() + " fields, not " + FIELDS + "; is the file cut short?");
      }
      double latitude = number(row, 0, "1 (latitude)", reading);
      double longitude = number(row, 1, "2 (longitude)", reading);
      if (row.is(2, "1")) {
        points.breakLine();
      }
      if (reading.accepts(longitude, latitude, coordinates, row.line())) {
        reading.checkRoom(points, row.line());
        points.add(longitude, latitude, ozi ? days(row, reading) : dateAndTime(row, iso, reading));
      }
    }
    reading.add("", coordinates, points);
  }

  private static double number(Row row, int column, String name, Reading reading) {
    double value = Numbers.shortDecimal(row.chars(), row.from(column), row.to(column), '.');
    return Double.isNaN(value)
        ? Numbers.plainOrMissing(row.text(column), name, reading, row.line())
        : value;
  }

  /** OziExplorer reads its times from the days, and ignores the last two fields. */
  private static double days(Row row, Reading reading) {
    double days = number(row, 4, "5 (days)", reading);
    return days > 0 ? Math.rint((days - DAYS_TO_1970) * 86_400_000) / 1000 : Double.NaN;
  }

  private static double dateAndTime(Row row, IsoTimes iso, Reading reading) {
    double usual = iso.parse(row.chars(), row.from(5), row.to(6));
    if (!Double.isNaN(usual) || !reading.options().splitting().needsTimes()) {
      return usual;
    }
    String value = row.text(5) + " " + row.text(6);
    try {
      return new Times(null, false).parse(value).dayFirst();
    } catch (DateTimeException e) {
      throw reading.fault(row.line(), "6 (date)", value, "is not a date and time");
    }
  }
}
