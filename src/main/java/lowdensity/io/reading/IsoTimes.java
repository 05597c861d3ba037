package lowdensity.io.reading;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * Reads the commonest spelling of a time, 2024-02-13 14:05:06, in a few nanoseconds. {@link Times}
 * reads all others, and gives the same seconds for this one.
 */
public final class IsoTimes {
  private static final int LENGTH = "2024-02-13 14:05:06".length();

  private int date = -1;
  private double midnight;

  /** Seconds, or NaN if the text is anything else. A fraction and a Z may follow. */
  public double parse(char[] text, int from, int to) {
    int end = to > from && text[to - 1] == 'Z' ? to - 1 : to;
    if (end - from < LENGTH || !hasMarks(text, from)) {
      return Double.NaN;
    }
    int century = pair(text, from);
    int year = pair(text, from + 2);
    int month = pair(text, from + 5);
    int day = pair(text, from + 8);
    int hour = pair(text, from + 11);
    int minute = pair(text, from + 14);
    int whole = pair(text, from + 17);
    boolean fraction = end - from > LENGTH + 1 && text[from + LENGTH] == '.';
    if ((century | year | month | day | hour | minute | whole) < 0
        || hour > 23
        || minute > 59
        || whole > 59
        || (end - from > LENGTH && !fraction)) {
      return Double.NaN;
    }
    double second = fraction ? Numbers.shortDecimal(text, from + 17, end, '.') : whole;
    return midnight(100 * century + year, month, day) + (60.0 * (60 * hour + minute) + second);
  }

  private static boolean hasMarks(char[] text, int from) {
    char mark = text[from + 4];
    char middle = text[from + 10];
    return (mark == '-' || mark == '/')
        && text[from + 7] == mark
        && (middle == ' ' || middle == 'T')
        && text[from + 13] == ':'
        && text[from + 16] == ':';
  }

  private double midnight(int year, int month, int day) {
    int key = (100 * year + month) * 100 + day;
    if (key != date) {
      date = key;
      midnight = startOf(year, month, day);
    }
    return midnight;
  }

  /** The seconds at which a day begins; NaN if there is no such date. */
  static double startOf(int year, int month, int day) {
    boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return exists ? (double) LocalDate.of(year, month, day).toEpochDay() * 86_400 : Double.NaN;
  }

  /** Two digits, or a negative number. */
  private static int pair(char[] text, int at) {
    int tens = text[at] - '0';
    int ones = text[at + 1] - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : 10 * tens + ones;
  }
}
