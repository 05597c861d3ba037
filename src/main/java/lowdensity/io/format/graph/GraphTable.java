package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.format.Input;
import lowdensity.io.format.delimited.DelimitedRows;
import lowdensity.io.format.delimited.DelimitedText;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Sample;
import lowdensity.track.Drop;

/**
 * The top of a vertex file or an edge file, which is looked at before the file is read.
 *
 * @param header the names of the columns; empty if there is no header
 * @param above the number of lines before the first row
 * @param declared the counts on a line above the rows; empty if there is no such line
 */
record GraphTable(
    List<String> header, char delimiter, int above, List<String> declared, Sample sample) {
  /** How far down the first row may be. */
  private static final int TOP = 200;

  private static final int SAMPLE = 1000;

  /** Finds the rows, under a header that passes the test or under any other, or under none. */
  static GraphTable of(Input input, Predicate<List<String>> isHeader) throws IOException {
    List<String> lines = input.text().lines();
    List<String> previous = List.of();
    List<String> declared = List.of();
    for (int at = 0; at < Math.min(TOP, lines.size()); at++) {
      String line = lines.get(at);
      char delimiter = delimiterOf(line.replaceFirst("^\\s*+[#%]\\s*+", ""));
      List<String> fields = DelimitedRows.split(line.replaceFirst("^\\s*+[#%] *+", ""), delimiter);
      if (fields.isEmpty()) {
        continue;
      }
      List<List<String>> next = rows(lines, at + 1, delimiter, 2);
      if (!isData(fields) && isHeader.test(fields) && fits(fields, next, isComment(line))) {
        return at(lines, at + 1, delimiter, fields, declared);
      } else if (isComment(line)) {
        continue;
      }
      if (declared.isEmpty() && isCounts(fields, lines, at)) {
        declared = fields;
      } else if (isData(fields) || isLikeNext(fields, next)) {
        List<String> names = previous.size() == fields.size() ? previous : List.of();
        return at(lines, at, delimiter, names, declared);
      } else {
        previous = fields;
      }
    }
    // What is wrong with such a file shows when its first row is read.
    int first = (int) lines.stream().takeWhile(line -> line.isBlank() || isComment(line)).count();
    char delimiter = first < lines.size() ? delimiterOf(lines.get(first)) : ',';
    return at(lines, first, delimiter, List.of(), List.of());
  }

  private static GraphTable at(
      List<String> lines, int first, char delimiter, List<String> names, List<String> declared) {
    Sample sample = new Sample(rows(lines, first, delimiter, SAMPLE));
    // R's write.table starts each row with a name that the header leaves out.
    boolean rowNames =
        !names.isEmpty()
            && sample.size() > 0
            && sample.rows().stream().allMatch(row -> row.size() == names.size() + 1)
            && !sample.values(names.size()).contains("")
            && IntStream.range(0, sample.size())
                .allMatch(i -> sample.rows().get(i).get(0).equals(String.valueOf(i + 1)));
    List<String> header = rowNames ? Stream.concat(Stream.of(""), names.stream()).toList() : names;
    return new GraphTable(header, delimiter, first, declared, sample);
  }

  /** An unquoted geometry has commas and spaces of its own. */
  private static char delimiterOf(String line) {
    return DelimitedText.delimiterOf(line.replaceAll("\\([^\"]*\\)", ""));
  }

  private static List<List<String>> rows(List<String> lines, int from, char delimiter, int most) {
    return DelimitedRows.first(most, rowLines(lines, from).limit(most).toList(), delimiter);
  }

  /** The lines from this one on that are neither blank nor comments. */
  static Stream<String> rowLines(List<String> lines, int from) {
    return lines.stream().skip(from).filter(line -> !line.isBlank() && !isComment(line));
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") || line.stripLeading().startsWith("%");
  }

  /** A sentence can hold the words from and to, but hardly as many words as a row has fields. */
  private static boolean fits(List<String> names, List<List<String>> below, boolean comment) {
    return below.isEmpty()
        || below.get(0).size() == names.size()
        || (!comment
            && Math.abs(below.get(0).size() - names.size()) < below.get(0).size() / 2 + 1
            && names.size() > 1);
  }

  private static boolean isData(List<String> fields) {
    return fields.stream().filter(Numbers::looksNumeric).count() >= 2
        || fields.stream().anyMatch(Geometries::looksLike);
  }

  /** A row with a damaged number, or with words for ids; but no title, and no header. */
  private static boolean isLikeNext(List<String> fields, List<List<String>> next) {
    return fields.size() > 1
        && (next.isEmpty()
            || (next.get(0).size() == fields.size()
                && (fields.stream().anyMatch(Numbers::looksNumeric)
                    || next.get(0).stream().noneMatch(Numbers::looksNumeric))));
  }

  /** Some files start with the number of their vertices, edges or both. */
  private static boolean isCounts(List<String> fields, List<String> lines, int at) {
    List<Integer> widths =
        rowLines(lines, at + 1)
            .limit(2)
            .map(line -> DelimitedRows.split(line, delimiterOf(line)).size())
            .toList();
    return fields.size() <= 3
        && fields.stream().allMatch(field -> field.matches("\\d{1,10}"))
        && !widths.isEmpty()
        && !widths.contains(fields.size());
  }

  /** Opens the rows below the top, whose lines are counted as left out. */
  Rows rows(Input input, Reading reading) throws IOException {
    long titles =
        input.text().lines().stream().limit(above).filter(line -> !line.isBlank()).count();
    reading.drops().add(Drop.NOT_DATA, titles - (header.isEmpty() ? 0 : 1));
    return new DelimitedRows(input.text(), reading, delimiter, above);
  }

  /** The number of columns of the header, or else of the first row. */
  int width() {
    return header.isEmpty() && sample.size() > 0 ? sample.first().size() : header.size();
  }

  /** Whether the column has values, all of them whole numbers. */
  boolean isWhole(int column) {
    return sample.size() > 0
        && sample.values(column).size() == sample.size()
        && sample.values(column).stream().allMatch(value -> value.matches("[-+]?\\d++"));
  }

  boolean isUnique(int column) {
    return Set.copyOf(sample.present(column)).size() == sample.size();
  }

  /** The first column of geometries, or −1. */
  int geometryColumn() {
    return IntStream.range(0, width())
        .filter(column -> sample.holds(column, Geometries::looksLike))
        .findFirst()
        .orElse(-1);
  }
}
