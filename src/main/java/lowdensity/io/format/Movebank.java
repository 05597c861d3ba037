package lowdensity.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.table.Dialect;
import lowdensity.io.table.Header;
import lowdensity.io.table.Row;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** Movebank's marks for outliers. */
final class Movebank implements Dialect {
  private static final Set<String> FALSE =
      Set.of("false", "f", "0", "no", "falsch", "faux", "falso", "onwaar");

  private final List<Integer> visible;

  Movebank(Header header, ReadOptions options) {
    // R renames a second column of that name to visible.1.
    visible =
        header
            .columns()
            .filter(i -> !options.has(Rule.KEEP_OUTLIERS) && header.name(i).matches("visible\\d*"))
            .toList();
  }

  @Override
  public @Nullable Drop screen(Row row, double x, double y) {
    for (int column : visible) {
      if (FALSE.contains(row.text(column).toLowerCase(Locale.ROOT))) {
        return Drop.OUTLIER;
      }
    }
    return null;
  }
}
