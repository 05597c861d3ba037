package lowdensity.io.format.delimited;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.DateTimeException;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.io.source.Text;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;

/**
 * The rows of a {@code .plt} file: {@code latitude,longitude,break,feet,days,date,time}.
 *
 * <p>The format has no quoting and GeoLife has 25 million rows, so only the first three fields of
 * its rows are looked at, unless the times are needed. The rows of a general table take twice as
 * long.
 */
final class PltRows {
  private static final int FIELDS = 7;
  private static final int DATE_AND_TIME = ",2008-10-23,02:53:04".length();

  private final Reading reading;
  private final Coordinates coordinates;
  private final boolean ozi;
  private final boolean timed;
  private final Points points = new Points();
  private final Times times = new Times(null, false);
  private long line;

  /** OziExplorer itself may leave out the last fields, and takes its times from the days. */
  PltRows(boolean ozi, Reading reading) {
    this.reading = reading;
    this.ozi = ozi;
    coordinates = reading.options().coordinatesOr(Coordinates.DEGREES);
    timed = reading.options().splitting().needsTimes() || reading.options().has(Rule.SORT_TIME);
  }

  /** Adds the rows after the header to the reading, as one track. */
  void read(Text text, int headerLines) throws IOException {
    text.skipLines(headerLines);
    line = headerLines;
    try {
      BufferedReader lines = new BufferedReader(text);
      for (String row = lines.readLine(); row != null; row = lines.readLine()) {
        text.progress();
        row(row);
      }
    } catch (IOException e) {
      throw reading.fault(line + 1, e);
    }
    reading.add("", coordinates, points);
  }

  private void row(String row) {
    line++;
    // A row that ends in a date and a time is whole, and its other commas need not be counted.
    int date = row.length() - DATE_AND_TIME;
    boolean whole = date > 8 && row.charAt(row.length() - 9) == ',' && row.charAt(date) == ',';
    int first = row.indexOf(',');
    int second = row.indexOf(',', first + 1);
    if (ozi || timed || !whole || second >= date) {
      anyRow(row);
    } else {
      char[] chars = row.toCharArray();
      add(
          number(chars, 0, first, "1 (latitude)"),
          number(chars, first + 1, second, "2 (longitude)"),
          chars[second + 1] == '1',
          Double.NaN);
    }
  }

  private void anyRow(String row) {
    if (row.isBlank()) {
      return;
    }
    String[] fields = row.split(",", -1);
    if (ozi ? fields.length < 2 : fields.length != FIELDS) {
      throw reading.fault(
          line,
          String.valueOf(fields.length),
          row,
          "has " + fields.length + " fields, not " + FIELDS + "; is the file cut short?");
    }
    add(
        Numbers.plainOrMissing(fields[0], "1 (latitude)", reading, line),
        Numbers.plainOrMissing(fields[1], "2 (longitude)", reading, line),
        fields.length > 2 && fields[2].strip().equals("1"),
        time(fields));
  }

  private void add(double latitude, double longitude, boolean startsLine, double time) {
    if (startsLine) {
      points.breakLine();
    }
    if (reading.accepts(longitude, latitude, coordinates, line)) {
      reading.checkRoom(points, line);
      points.add(longitude, latitude, time);
    }
  }

  private double number(char[] chars, int from, int to, String column) {
    try {
      return Numbers.plain(chars, from, to);
    } catch (NumberFormatException e) {
      return Numbers.plainOrMissing(new String(chars, from, to - from), column, reading, line);
    }
  }

  private double time(String[] fields) {
    if (ozi) {
      double days =
          Numbers.plainOrMissing(fields.length > 4 ? fields[4] : "", "5 (days)", reading, line);
      return days > 0 ? Math.rint((days - Times.SPREADSHEET_1970) * 86_400_000) / 1000 : Double.NaN;
    }
    String value = fields[5].strip() + " " + fields[6].strip();
    try {
      return timed ? times.parse(value).dayFirst() : Double.NaN;
    } catch (DateTimeException e) {
      throw reading.fault(line, "6 (date)", value, "is not a date and time");
    }
  }
}
