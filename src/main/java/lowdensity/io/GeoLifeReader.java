package lowdensity.io;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;

/**
 * Reads a GeoLife {@code .plt} file: six header lines, then {@code
 * latitude,longitude,0,feet,days,date,time}.
 *
 * <p>The format has no quoting and the set has 25 million rows, so rows are cut in place in the
 * buffer. Through a general CSV parser, reading took longer than the exact search.
 */
final class GeoLifeReader {
  private static final int HEADER_LINES = 6;
  private static final int FIELDS = 7;

  private final Reading reading;
  private final Coordinates coordinates;
  private final Points points = new Points();
  private final Times times = new Times(null);
  private final int[] commas = new int[FIELDS];
  private char[] buffer = new char[1 << 14];
  private long line = HEADER_LINES;

  private GeoLifeReader(Reading reading) {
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
    GeoLifeReader reader = new GeoLifeReader(reading);
    try {
      reader.readRows(text);
    } catch (IOException e) {
      throw reading.fault(reader.line + 1, e);
    }
    reading.add("", reader.coordinates, reader.points);
  }

  private void readRows(Text text) throws IOException {
    int end = 0;
    int start = 0;
    int found = 0;
    boolean afterReturn = false;
    for (int count = 0; count >= 0; ) {
      // Moves the unfinished row to the front, where the next read continues it.
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      if (end == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * end);
      }
      char[] chars = buffer;
      int at = end;
      count = text.read(chars, end, chars.length - end);
      for (end += Math.max(0, count); at < end; at++) {
        char c = chars[at];
        if (c > ',') {
          continue;
        }
        if (c == ',') {
          commas[Math.min(found++, FIELDS - 1)] = at - start;
        } else if (c == '\n' || c == '\r') {
          if (!(c == '\n' && afterReturn && at == start)) {
            row(start, at, found);
          }
          text.progress();
          afterReturn = c == '\r';
          start = at + 1;
          found = 0;
        }
      }
    }
    row(start, end, found);
  }

  private void row(int from, int to, int found) {
    line++;
    if (found != FIELDS - 1) {
      String row = new String(buffer, from, to - from);
      if (row.isBlank()) {
        return;
      }
      throw reading.fault(
          line,
          String.valueOf(found + 1),
          row,
          "has " + (found + 1) + " fields, not " + FIELDS + "; is the file cut short?");
    }
    double latitude = number(from, from + commas[0], "1 (latitude)");
    double longitude = number(from + commas[0] + 1, from + commas[1], "2 (longitude)");
    if (reading.accepts(longitude, latitude, coordinates, line)) {
      reading.checkRoom(points, line);
      points.add(
          longitude,
          latitude,
          reading.options().splitting().needsTimes() ? time(from + commas[4] + 1, to) : Double.NaN);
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
