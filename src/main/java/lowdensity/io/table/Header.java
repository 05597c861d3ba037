package lowdensity.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds columns by name, ignoring case and punctuation. Each list of names is in order of choice.
 */
public final class Header {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]*+[)\\]]\\s*$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final List<String> written;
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

  /** The column with the earliest of these names, or -1. */
  public int find(List<String> names) {
    return names.stream().mapToInt(withoutUnit::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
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

  /** A column's name in lower case, without punctuation and unit. */
  public String name(int column) {
    return withoutUnit.get(column);
  }

  /** A column's name as the file has it. */
  String written(int column) {
    return written.get(column);
  }

  int size() {
    return written.size();
  }
}
