package lowdensity.io.format.graph;

import java.util.HashMap;
import java.util.Map;
import lowdensity.io.table.Row;

/**
 * Turns the ids of vertices, which are text, into numbers. A whole number in its plain spelling is
 * itself, and takes no memory; any other id, such as 007, gets a negative key.
 */
final class VertexKeys {
  /** The key of every id that is not a number and has not been entered. */
  static final long UNKNOWN = -1;

  private static final int MOST_DIGITS = 18;

  private final Map<String, Integer> named = new HashMap<>();

  long enter(Row row, int column) {
    long number = plainNumber(row.chars(), row.from(column), row.to(column));
    return number >= 0 ? number : enter(row.text(column));
  }

  long enter(String id) {
    long number = plainNumber(id.toCharArray(), 0, id.length());
    return number >= 0 ? number : UNKNOWN - named.computeIfAbsent(id, key -> named.size() + 1);
  }

  long find(Row row, int column) {
    long number = plainNumber(row.chars(), row.from(column), row.to(column));
    return number >= 0 ? number : find(row.text(column));
  }

  long find(String id) {
    long number = plainNumber(id.toCharArray(), 0, id.length());
    return number >= 0 ? number : UNKNOWN - named.getOrDefault(id, 0);
  }

  /** The id that has this key. It is slow, and meant for messages. */
  String id(long key) {
    return named.entrySet().stream()
        .filter(entry -> UNKNOWN - entry.getValue() == key)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(String.valueOf(key));
  }

  /** Negative unless the text is digits without a leading zero. */
  private static long plainNumber(char[] text, int from, int to) {
    if (from == to || to - from > MOST_DIGITS || (text[from] == '0' && to - from > 1)) {
      return -1;
    }
    long number = 0;
    for (int i = from; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return -1;
      }
      number = 10 * number + (text[i] - '0');
    }
    return number;
  }
}
