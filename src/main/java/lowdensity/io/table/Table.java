package lowdensity.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;

/**
 * A table about to be read: all that the choice of its columns depends on.
 *
 * @param header the names of the columns; empty if there is no header
 * @param rows all rows of data, those of the sample too
 * @param delimiter between the fields, which hints at the layout and the decimal mark
 * @param live whether rows arrive one by one, so that the sample is the first row alone
 */
public record Table(List<String> header, Sample sample, Rows rows, char delimiter, boolean live) {
  /** As a delimiter: any run of spaces and tabs. */
  public static final char SPACE = ' ';

  /** A table of a format that has no delimiter. */
  public static Table of(List<String> header, Rows rows) {
    return of(header, rows, ',', false);
  }

  /** Takes the sample from the rows, and no more of them than that. */
  public static Table of(List<String> header, Rows rows, char delimiter, boolean live) {
    Deque<Row> ahead = new ArrayDeque<>();
    List<List<String>> sample = new ArrayList<>();
    while (sample.size() < (live ? 1 : Thresholds.SAMPLE_ROWS)
        && ahead.size() < 10 * Thresholds.SAMPLE_ROWS) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      ahead.add(row.copy());
      boolean above = sample.isEmpty() && !header.isEmpty() && isHeading(row.fields());
      if (!above && !row.is(header) && !isComment(row.fields())) {
        sample.add(row.fields());
      }
    }
    return new Table(
        header,
        new Sample(sample),
        () -> ahead.isEmpty() ? rows.next() : ahead.remove(),
        delimiter,
        live);
  }

  /** An id may start with #, so a comment is also a row without two numbers. */
  private static boolean isComment(List<String> row) {
    return row.get(0).startsWith("#") && row.stream().filter(Numbers::looksNumeric).count() < 2;
  }

  /** A further row of names or units has no number, and no geometry either. */
  static boolean isHeading(List<String> row) {
    return row.stream()
        .noneMatch(
            value ->
                Numbers.looksNumeric(value)
                    || value.chars().filter(Character::isDigit).limit(2).count() == 2);
  }
}
