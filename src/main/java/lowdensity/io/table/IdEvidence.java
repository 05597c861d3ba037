package lowdensity.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;

/**
 * What speaks for or against a column as an id before any step is measured: its name and its
 * values.
 */
record IdEvidence(Header header, FixTable fixes) {
  /** The parts of a date come in blocks, with a night between them; so do the laps of one track. */
  private static final Pattern CALENDAR =
      Pattern.compile(
          "(year|month|week|day|date|doy|yday|julianday|hour|minute|second|time).*|.*(day|year|date)|lap");

  boolean isLikely(int column) {
    return IdColumns.isLikely(header, column);
  }

  boolean isUnmistakable(int column) {
    return IdColumns.isUnmistakable(header, column);
  }

  /** A flag may be called tag or cell_id, but hardly just id. */
  boolean mayBeAFlag(int column) {
    return column >= header.size()
        || (!isUnmistakable(column) && IdColumns.isCertain(header, column));
  }

  /**
   * Whether it may name the trips of a vehicle. A name or a call sign only describes what an id
   * names.
   */
  boolean subdivides(int column, Way current) {
    return isLikely(column) && header.name(column).endsWith("id") && !namesOneCurve(current);
  }

  /** Dates, measurements, and the new tag of an animal. */
  boolean isUnlikely(int column, Way current) {
    List<String> values = fixes.labels(column).names();

    return (column < header.size() && CALENDAR.matcher(header.name(column)).matches())
        || Times.isDate(values.get(0))
        || values.stream()
            .filter(Numbers::looksNumeric)
            .mapToDouble(Numbers::roughly)
            .anyMatch(number -> Math.abs(number % 1) > 0)
        || (namesOneCurve(current) && IdColumns.namesTag(header, column));
  }

  /** Numbers that only fall are a battery's. */
  boolean drains(int column) {
    double[] numbers =
        fixes.labels(column).names().stream().mapToDouble(Numbers::roughly).toArray();
    return numbers.length >= Thresholds.A_HABIT
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] < numbers[i - 1]);
  }

  private boolean namesOneCurve(Way way) {
    return way.id().stream().anyMatch(column -> IdColumns.namesOneCurve(header, column));
  }
}
