package lowdensity.io.table;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of a table of any format, one after the other. */
public interface Rows {
  /** The next row, which is valid until this is called again; null at the end. */
  @Nullable Row next();

  /**
   * Hands on all further rows, one at a time and in order, but perhaps on several threads. Each
   * thread first shows its rows to a preparer of its own, which must change nothing but the row.
   */
  default void forEach(Supplier<Consumer<Row>> preparers, Consumer<Row> inOrder) {
    Consumer<Row> both = preparers.get().andThen(inOrder);
    for (Row row = next(); row != null; row = next()) {
      both.accept(row);
    }
  }

  /** These rows, and then those. */
  default Rows before(Rows rest) {
    Rows first = this;
    return new Rows() {
      @Override
      public @Nullable Row next() {
        Row row = first.next();
        return row == null ? rest.next() : row;
      }

      @Override
      public void forEach(Supplier<Consumer<Row>> preparers, Consumer<Row> inOrder) {
        first.forEach(preparers, inOrder);
        rest.forEach(preparers, inOrder);
      }
    };
  }
}
