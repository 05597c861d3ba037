package lowdensity.track;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Counts of what was dropped, by reason. Not thread-safe. */
public final class Drops {
  private final Map<Drop, Long> counts = new EnumMap<>(Drop.class);

  public void add(Drop reason, long count) {
    if (count > 0) {
      counts.merge(reason, count, Long::sum);
    }
  }

  public void addAll(Drops other) {
    other.counts.forEach(this::add);
  }

  public long count(Drop reason) {
    return counts.getOrDefault(reason, 0L);
  }

  /** How many rows of data were unusable. */
  public long lostRows() {
    return counts.keySet().stream().filter(Drop::isLostRow).mapToLong(this::count).sum();
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  /** The counts as result files hold them. */
  public Map<String, Long> byKey() {
    Map<String, Long> byKey = new LinkedHashMap<>();
    counts.forEach((reason, count) -> byKey.put(reason.key(), count));
    return byKey;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ").setEmptyValue("nothing");
    counts.forEach((reason, count) -> text.add(reason.phrase() + ": " + count));
    return text.toString();
  }
}
