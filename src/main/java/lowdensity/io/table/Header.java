package lowdensity.io.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Setting;

/** Finds columns by name, ignoring case and punctuation, and names them in messages. */
public final class Header {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]*+[)\\]]\\s*$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** As the file has them; empty if there is no header. */
  public final List<String> written;

  private final List<String> exact;
  private final List<String> withoutUnit;

  public Header(List<String> names) {
    written = names;
    exact = names.stream().map(Header::normalise).toList();
    withoutUnit =
        names.stream().map(name -> normalise(UNIT.matcher(name).replaceFirst(""))).toList();
  }

  public static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static String normalise(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  int find(String name) {
    return withoutUnit.indexOf(name);
  }

  /** The column with the earliest of these names, or -1. */
  public int find(List<String> names) {
    return names.stream().mapToInt(this::find).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** All columns with these names, in the order of the names. */
  Stream<Integer> findAll(List<String> names) {
    return names.stream()
        .filter(withoutUnit::contains)
        .flatMap(name -> columns().filter(i -> name(i).equals(name)));
  }

  /** The column that the user means by a name or by a number from 1, or -1. */
  public int named(String name) {
    int index = written.indexOf(name);
    index = index >= 0 ? index : exact.indexOf(normalise(name));
    index = index >= 0 ? index : withoutUnit.indexOf(normalise(name));
    return index < 0 && name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) - 1 : index;
  }

  public Stream<Integer> columns() {
    return IntStream.range(0, exact.size()).boxed();
  }

  /** A column's name in lower case, without punctuation and unit; empty if it has none. */
  public String name(int column) {
    return column < written.size() ? withoutUnit.get(column) : "";
  }

  /** A column as warnings and errors name it. */
  String label(int column) {
    return (column + 1) + (column < written.size() ? " (" + written.get(column) + ")" : "");
  }

  String list(List<Integer> columns, String joint) {
    return join(columns, joint, i -> i < written.size() ? written.get(i) : "column " + (i + 1));
  }

  /** The setting that gives these columns a role: by name where that needs no quotes. */
  Setting setting(String role, List<Integer> columns) {
    return new Setting(role, join(columns, "+", i -> isPlain(i) ? written.get(i) : "" + (i + 1)));
  }

  List<Setting> settings(Position.Pair pair, boolean degrees) {
    return List.of(
        setting(degrees ? "lon" : "x", List.of(pair.x())),
        setting(degrees ? "lat" : "y", List.of(pair.y())));
  }

  private boolean isPlain(int column) {
    String name = column < written.size() ? written.get(column) : "";
    return name.matches("(?!(?i)none$)[A-Za-z][\\w.-]*") && named(name) == column;
  }

  private static String join(List<Integer> columns, String joint, Function<Integer, String> one) {
    return columns.isEmpty() ? "none" : String.join(joint, columns.stream().map(one).toList());
  }
}
