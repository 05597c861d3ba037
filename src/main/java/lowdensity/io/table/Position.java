package lowdensity.io.table;

import java.util.List;

/** The columns that say where a row is. Columns count from 0. */
public sealed interface Position {
  List<Integer> columns();

  /** A row is a point. */
  record Pair(int x, int y) implements Position {
    @Override
    public List<Integer> columns() {
      return List.of(x, y);
    }
  }

  /** A row is a segment. */
  record Ends(int x1, int y1, int x2, int y2) implements Position {
    @Override
    public List<Integer> columns() {
      return List.of(x1, y1, x2, y2);
    }

    Pair first() {
      return new Pair(x1, y1);
    }

    Pair second() {
      return new Pair(x2, y2);
    }
  }

  /** A row holds a whole geometry, a point or lines, in one field. */
  record Shape(int column) implements Position {
    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }
}
