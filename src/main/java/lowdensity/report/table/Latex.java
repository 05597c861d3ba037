package lowdensity.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LaTeX that needs no package, and compiles whatever the names in it are. */
public final class Latex {
  /** More columns than this do not fit across a page. */
  private static final int MOST_COLUMNS = 14;

  private Latex() {}

  public static String escape(String text) {
    return LatexText.of(text);
  }

  /** Shrinks box 0 to the page, if it is larger and the document has graphicx. */
  private static final String FIT =
      """
      \\ifdefined\\resizebox\\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi
      \\ifdim\\dp0>.42\\textheight\\sbox0{\\resizebox*{!}{.84\\textheight}{\\usebox0}}\\fi\\fi\\usebox0
      """;

  /** Floats to input in a document: one for each piece, so that a page can end between them. */
  public static String table(ReportTable table) {
    StringBuilder text = new StringBuilder();
    String label = "{table:" + table.name() + "}";
    for (ReportTable piece : table.pieces(MOST_COLUMNS)) {
      String caption =
          text.isEmpty()
              ? "\\caption{" + escape(table.caption()) + "}\n\\label" + label
              : "\\caption{More columns of Table~\\ref" + label + ".}";
      text.append("\\begin{table}[!htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n")
          .append(caption + "\n\\smallskip\n\\sbox0{" + tabular(piece).strip() + "}%\n" + FIT)
          .append("\\end{table}\n");
    }
    return text.toString();
  }

  private static String tabular(ReportTable table) {
    StringBuilder text = new StringBuilder();
    text.append(
        IntStream.range(0, table.columns().size())
            .mapToObj(k -> alignment(table, k))
            .collect(Collectors.joining("", "\\begin{tabular}{", "}\n\\hline\n")));
    if (!table.groups().isEmpty()) {
      text.append(row(table.groups().stream().map(Latex::heading)));
    }
    text.append(row(table.columns().stream().map(column -> escape(column.label()))))
        .append("\\hline\n");
    for (List<String> cells : table.rows()) {
      text.append(
          row(
              IntStream.range(0, cells.size())
                  .mapToObj(k -> cell(table.columns().get(k), cells.get(k)))));
    }
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String heading(ReportTable.Group group) {
    return "\\multicolumn{" + group.span() + "}{c}{" + escape(group.label()) + "}";
  }

  /** A column of sentences wraps. */
  private static String alignment(ReportTable table, int column) {
    boolean wraps = table.rows().stream().anyMatch(row -> row.get(column).length() > 60);
    return wraps ? "p{0.5\\linewidth}" : table.columns().get(column).numeric() ? "r" : "l";
  }

  /** What qualifies an origin goes under it, since it would widen every table. */
  private static String cell(ReportTable.Column column, String text) {
    String[] parts = text.split("(?<=,) ", 2);
    return column.key().equals("origin") && parts.length == 2
        ? "\\begin{tabular}[t]{@{}l@{}}%s\\tabularnewline{}%s\\end{tabular}"
            .formatted(escape(parts[0]), escape(parts[1]))
        : escape(text);
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** A whole document that shows the tables. */
  public static String document(List<ReportTable> tables, String preamble, String opening) {
    return "\\documentclass[a4paper]{article}\n\\usepackage{graphicx}\n"
        + "\\setlength{\\textwidth}{17cm}\\setlength{\\oddsidemargin}{-0.54cm}\n"
        + "\\setlength{\\textheight}{25cm}\\setlength{\\topmargin}{-1.6cm}\n"
        + preamble
        + "\\begin{document}\n"
        + opening
        + tables.stream()
            .map(table -> "\\input{" + table.name() + ".tex}\n")
            .collect(Collectors.joining())
        + "\\end{document}\n";
  }
}
