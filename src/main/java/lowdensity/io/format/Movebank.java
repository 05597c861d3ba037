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

/** Movebank's marks for outliers, and its columns that tell sensors and studies apart. */
final class Movebank implements Dialect {
  private static final Set<String> FALSE =
      Set.of("false", "f", "0", "no", "falsch", "faux", "falso", "onwaar");

  private static final Set<String> TRUE =
      Set.of("true", "t", "1", "yes", "wahr", "vrai", "verdadero", "vero", "waar");

  private static final String APART = "sensor(type(id)?)?|study(name|id)?";

  private final List<Integer> visible;
  private final int manual;
  private final int valid;
  private final List<Integer> automatic;
  private final List<Integer> apart;

  Movebank(Header header, ReadOptions options) {
    boolean marks = !options.has(Rule.KEEP_OUTLIERS);
    // R renames a second column of that name to visible.1.
    visible = marks ? named(header, "visible\\d*") : List.of();
    // Movebank derives visible from the marks, so they are needed only where it is absent.
    boolean derive = marks && visible.isEmpty();
    manual = derive ? header.find(List.of("manuallymarkedoutlier")) : -1;
    automatic = derive ? named(header, "(algorithm|import)markedoutlier") : List.of();
    valid = header.find(List.of("manuallymarkedvalid"));
    apart = named(header, APART);
  }

  /** The names of the columns that it reads. */
  static List<String> columnsIn(List<String> names) {
    Header header = new Header(names);
    String read = "visible\\d*|.*marked(outlier|valid)|" + APART;
    return named(header, read).stream().map(header::name).sorted().toList();
  }

  private static List<Integer> named(Header header, String name) {
    return header.columns().filter(i -> header.name(i).matches(name)).toList();
  }

  @Override
  public boolean keepsApart(int column) {
    return apart.contains(column);
  }

  @Override
  public @Nullable Drop screen(Row row, double x, double y) {
    boolean outlier =
        any(row, visible, FALSE)
            || says(row, manual, TRUE)
            || (any(row, automatic, TRUE) && !says(row, valid, TRUE));
    return outlier ? Drop.OUTLIER : null;
  }

  private static boolean any(Row row, List<Integer> columns, Set<String> words) {
    for (int i = 0; i < columns.size(); i++) {
      if (says(row, columns.get(i), words)) {
        return true;
      }
    }
    return false;
  }

  private static boolean says(Row row, int column, Set<String> words) {
    return column >= 0 && words.contains(row.text(column).toLowerCase(Locale.ROOT));
  }
}
