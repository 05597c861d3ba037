package lowdensity.io.table;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table of any format, one after the other. */
public interface Rows {
  /** The next row, which is valid until this is called again; null at the end. */
  @Nullable Row next();

  /** Rows of ready values, numbered from 1. An absent value is the empty text. */
  static Rows of(Iterator<List<String>> values) {
    return new Rows() {
      private long number;

      @Override
      public @Nullable Row next() {
        return values.hasNext() ? Row.of(values.next(), ++number) : null;
      }
    };
  }
}
