package lowdensity.io.table;

import java.util.List;

/**
 * One way to make curves of a table's rows.
 *
 * @param id the columns that together name a curve
 * @param order a column to sort by, or {@link #FILE} or {@link #TIME}
 */
record Way(List<Integer> id, int order) {
  /** The rows stay as they are listed. */
  static final int FILE = -1;

  /** They are sorted by the time that the layout names. */
  static final int TIME = -2;

  /** The columns of this id that the other lacks. */
  List<Integer> idBeyond(Way other) {
    return id.stream().filter(column -> !other.id.contains(column)).toList();
  }

  /** Whether a column that the values spoke for, and no name, gives the order. */
  boolean sortsByColumn() {
    return order >= 0;
  }
}
