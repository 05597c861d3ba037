package lowdensity.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.results.DatasetEntry;
import lowdensity.storage.Csv;

/**
 * A table that can be written as CSV, Markdown, LaTeX and HTML.
 *
 * @param name the stem of its file names
 */
public record ReportTable(
    String name, String caption, List<Column> columns, List<List<String>> rows) {
  /**
   * A column.
   *
   * @param key its name in CSV
   * @param group a heading that it shares with its neighbours, or empty
   */
  public record Column(String key, String group, String label, boolean numeric) {
    public static Column text(String key, String label) {
      return new Column(key, "", label, false);
    }

    public static Column number(String key, String label) {
      return new Column(key, "", label, true);
    }

    /** The column under a shared heading, which then also starts its key. */
    public Column under(Object heading) {
      return new Column(heading + "_" + key, heading.toString(), label, numeric);
    }
  }

  /** A run of columns under one heading. */
  public record Group(String label, int span) {}

  /**
   * Builds a table in which every row is about a data set, and so starts with its name and origin.
   */
  public static final class OfSets {
    private final List<Column> columns =
        new ArrayList<>(
            List.of(Column.text("dataset", "Data set"), Column.text("origin", "Origin")));
    private final List<List<String>> rows = new ArrayList<>();

    /** With these columns after the name and the origin. */
    public OfSets(Column... more) {
      columns.addAll(List.of(more));
    }

    public void columns(Column... more) {
      columns.addAll(List.of(more));
    }

    /** Starts a row. */
    public void row(DatasetEntry set, Object... cells) {
      rows.add(new ArrayList<>(List.of(set.title(), set.standing())));
      cells(cells);
    }

    /** Continues the row. */
    public void cells(Object... cells) {
      Stream.of(cells).map(Object::toString).forEach(rows.get(rows.size() - 1)::add);
    }

    public ReportTable build(String name, String caption) {
      return new ReportTable(name, caption, columns, rows);
    }
  }

  /** The upper row of headings; empty if no column has one. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (Column column : columns) {
      int last = groups.size() - 1;
      if (last >= 0 && groups.get(last).label.equals(column.group)) {
        groups.set(last, new Group(column.group, groups.get(last).span + 1));
      } else {
        groups.add(new Group(column.group, 1));
      }
    }
    return groups.size() > 1 ? groups : List.of();
  }

  /**
   * A wide table as narrower ones. Each repeats the columns before the first group, and no group is
   * cut.
   */
  List<ReportTable> pieces(int most) {
    List<Group> groups = groups();
    int lead = groups.isEmpty() || !groups.get(0).label.isEmpty() ? 0 : groups.get(0).span;
    List<ReportTable> pieces = new ArrayList<>();
    int from = lead;
    int to = lead;
    for (Group group : groups.subList(lead == 0 ? 0 : 1, groups.size())) {
      if (to > from && lead + to - from + group.span > most) {
        pieces.add(piece(lead, from, to));
        from = to;
      }
      to += group.span;
    }
    pieces.add(piece(lead, from, columns.size()));
    return pieces;
  }

  private ReportTable piece(int lead, int from, int to) {
    return new ReportTable(
        name,
        caption,
        cut(columns, lead, from, to),
        rows.stream().map(row -> cut(row, lead, from, to)).toList());
  }

  private static <T> List<T> cut(List<T> all, int lead, int from, int to) {
    return Stream.concat(all.subList(0, lead).stream(), all.subList(from, to).stream()).toList();
  }

  public String csv() {
    return Csv.line(columns.stream().map(Column::key).toList())
        + rows.stream().map(Csv::line).collect(Collectors.joining());
  }

  public String markdown() {
    StringBuilder text = new StringBuilder(escape(caption)).append("\n\n");
    text.append(
        markdownRow(
            columns.stream().map(column -> escape((column.group + " " + column.label).strip()))));
    text.append(markdownRow(columns.stream().map(column -> column.numeric ? "--:" : ":--")));
    rows.forEach(row -> text.append(markdownRow(row.stream().map(ReportTable::escape))));
    return text.toString();
  }

  private static String markdownRow(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return text.replaceAll("\\s+", " ")
        .replaceAll("[\\\\`*_|\\[\\]$~]", "\\\\$0")
        .replace("&", "&amp;")
        .replaceAll("<(?! )", "&lt;");
  }
}
