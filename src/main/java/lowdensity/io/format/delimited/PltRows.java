package lowdensity.io.format.delimited;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.Arrays;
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
  private char[] buffer = new char[1 << 14];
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
      readRows(text);
    } catch (IOException e) {
      throw reading.fault(line + 1, e);
    }
    reading.add("", coordinates, points);
  }

  private void readRows(Text text) throws IOException {
    int end = 0;
    for (int count = 0; count >= 0; ) {
      if (end == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * end);
      }
      int unsearched = Math.max(0, end - 1);
      count = text.read(buffer, end, buffer.length - end);
      end += Math.max(0, count);
      if (count >= 0 && !hasLineEnd(unsearched, end)) {
        continue;
      }
      int done = readWholeRows(new String(buffer, 0, end), count < 0);
      if (done > 0) {
        text.progress();
      }
      // Moves the unfinished row to the front, where the next read continues it.
      System.arraycopy(buffer, done, buffer, 0, end - done);
      end -= done;
    }
  }

  /** Spares a long row that arrives in small pieces from being searched whole after each. */
  private boolean hasLineEnd(int from, int to) {
    for (int i = from; i < to; i++) {
      if (buffer[i] == '\n' || buffer[i] == '\r') {
        return true;
      }
    }
    return false;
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
    if (ozi || timed || !whole || second >= to - DATE_AND_TIME) {
      anyRow(chunk.substring(from, to));
    } else {
      add(
          number(from, first, "1 (latitude)"),
          number(first + 1, second, "2 (longitude)"),
          buffer[second + 1] == '1',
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

  private double number(int from, int to, String column) {
    try {
      return Numbers.plain(buffer, from, to);
    } catch (NumberFormatException e) {
      return Numbers.plainOrMissing(new String(buffer, from, to - from), column, reading, line);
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
