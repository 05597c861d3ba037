package lowdensity.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Preview;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.BadInputException;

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
    Rows taken = ahead::poll;
    return new Table(header, new Sample(sample), taken.before(rows), delimiter, live);
  }

  /** For a table whose positions were not found. These layouts would fit it. */
  BadInputException refusal(Reading reading, Setting... layouts) {
    return Preview.refusal(
        Stream.concat(header.isEmpty() ? Stream.empty() : Stream.of(header), sample.rows().stream())
            .toList(),
        List.of(layouts),
        reading);
  }

  /** Of comments, and of what GMT, Grace and others put between two curves. */
  static boolean startsMark(char first) {
    return first == '#' || first == '>' || first == '%' || first == '&' || first == '=';
  }

  /** An id may start with #, so a mark is also a row without two numbers. */
  private static boolean isComment(List<String> row) {
    return !row.get(0).isEmpty()
        && startsMark(row.get(0).charAt(0))
        && row.stream().filter(Numbers::looksNumeric).count() < 2;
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
