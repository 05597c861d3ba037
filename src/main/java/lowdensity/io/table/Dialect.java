package lowdensity.io.table;

import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** What one publisher's tables mean beyond their columns. An instance serves one table. */
public interface Dialect {
  Dialect PLAIN = new Dialect() {};

  /** The meaning of 01/02/2024, if the publisher fixes it. */
  default @Nullable DateOrder dates() {
    return null;
  }

  /** Whether a new curve starts whenever the id changes. */
  default boolean curvesAreRuns() {
    return false;
  }

  /** Whether rows that differ in this column are no single curve, though their id is the same. */
  default boolean keepsApart(int column) {
    return false;
  }

  /** Why this row is to be dropped, or null if it is not. */
  default @Nullable Drop screen(Row row, double x, double y) {
    return null;
  }
}
