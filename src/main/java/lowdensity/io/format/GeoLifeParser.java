package lowdensity.io.format;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.io.source.Text;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;

/**
 * Reads a GeoLife {@code .plt} file: six header lines, then {@code
 * latitude,longitude,0,feet,days,date,time}.
 *
 * <p>The format has no quoting and the set has 25 million rows, so rows are cut in place in the
 * buffer. Unzipping alone takes over half as long as the exact search of the same rows.
 */
final class GeoLifeParser {
  private static final int HEADER_LINES = 6;
  private static final int FIELDS = 7;
  private static final int DATE_AND_TIME = ",2008-10-23,02:53:04".length();

  private final Reading reading;
  private final Coordinates coordinates;
  private final Points points = new Points();
  private final Times times = new Times(null, false);

  private char[] buffer = new char[1 << 14];
  private long line = HEADER_LINES;

  private GeoLifeParser(Reading reading) {
    this.reading = reading;
    this.coordinates = reading.options().coordinatesOr(Coordinates.DEGREES);
  }

  static void read(Text text, Reading reading) throws IOException {
    reading.describe("geolife");
    List<String> header = text.head().lines().limit(HEADER_LINES).toList();
    if (header.size() < HEADER_LINES
        || header.stream().anyMatch(line -> line.matches("[^,]*+(,[^,]*+){5},\\d\\d:.*"))) {
      throw reading.fault("a GeoLife file starts with six header lines, and this one does not");
    }
    text.skipLines(HEADER_LINES);
    GeoLifeParser reader = new GeoLifeParser(reading);
    try {
      reader.readRows(text);
    } catch (IOException e) {
      throw reading.fault(reader.line + 1, e);
    }
    reading.add("", reader.coordinates, reader.points);
  }

  private void readRows(Text text) throws IOException {
    int end = 0;
    for (int count = 0; count >= 0; ) {
      if (end == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * end);
      }
      count = text.read(buffer, end, buffer.length - end);
      end += Math.max(0, count);
      int done = readWholeRows(new String(buffer, 0, end), count < 0);
      if (done > 0) {
        text.progress();
      }
      // Moves the unfinished row to the front, where the next read continues it.
      System.arraycopy(buffer, done, buffer, 0, end - done);
      end -= done;
    }
  }

  /**
   * Returns how much of the buffer was read. It is searched as a string, which the JVM does many
   * characters at a time.
   */
  private int readWholeRows(String chunk, boolean last) {
    int start = 0;
    int feed = -1;
    int back = -1;
    while (start < chunk.length()) {
      feed = feed < start ? find(chunk, '\n', start) : feed;
      back = back < start ? find(chunk, '\r', start) : back;
      int end = Math.min(feed, back);
      // A return at the very end may be the first half of a line end.
      if (!last && end >= chunk.length() - (end == back ? 1 : 0)) {
        break;
      }
      row(chunk, start, end);
      start = Math.min(chunk.length(), (feed == back + 1 ? feed : end) + 1);
    }
    return start;
  }

  private static int find(String chunk, char c, int from) {
    int at = chunk.indexOf(c, from);
    return at < 0 ? chunk.length() : at;
  }

  private void row(String chunk, int from, int to) {
    line++;
    // A row that ends in a date and a time is whole, and its other commas need not be counted.
    boolean whole =
        to - from > DATE_AND_TIME + 8 && buffer[to - 9] == ',' && buffer[to - DATE_AND_TIME] == ',';
    int first = find(chunk, ',', from);
    int second = find(chunk, ',', first + 1);
    if (!whole || second >= to - DATE_AND_TIME) {
      String row = chunk.substring(from, to);
      long fields = 1 + row.chars().filter(c -> c == ',').count();
      if (row.isBlank()) {
        return;
      } else if (fields != FIELDS) {
        throw reading.fault(
            line,
            String.valueOf(fields),
            row,
            "has " + fields + " fields, not " + FIELDS + "; is the file cut short?");
      }
    }
    double latitude = number(from, first, "1 (latitude)");
    double longitude = number(first + 1, second, "2 (longitude)");
    if (reading.accepts(longitude, latitude, coordinates, line)) {
      reading.checkRoom(points, line);
      boolean timed = reading.options().splitting().needsTimes();
      points.add(
          longitude,
          latitude,
          timed
              ? time(chunk.lastIndexOf(',', chunk.lastIndexOf(',', to - 1) - 1) + 1, to)
              : Double.NaN);
    }
  }

  private double number(int from, int to, String column) {
    try {
      return Numbers.plain(buffer, from, to);
    } catch (NumberFormatException e) {
      return Numbers.plainOrMissing(new String(buffer, from, to - from), column, reading, line);
    }
  }

  private double time(int from, int to) {
    String value = new String(buffer, from, to - from).strip();
    try {
      return times.parse(value).dayFirst();
    } catch (DateTimeException e) {
      throw reading.fault(line, "6 (date)", value, "is not a date and time");
    }
  }
}
