package lowdensity.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** LaTeX that needs no package, and compiles whatever the names in it are. */
public final class Latex {
  /** More columns than this do not fit across a page. */
  private static final int MOST_COLUMNS = 14;

  private Latex() {}

  public static String escape(String text) {
    return LatexText.of(text);
  }

  /** A float to input in a document. */
  public static String table(ReportTable table) {
    StringBuilder text =
        new StringBuilder(
            "\\begin{table}[!htb]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n");
    text.append("\\caption{")
        .append(escape(table.caption()))
        .append("}\n\\label{table:")
        .append(table.name())
        .append("}\n\\smallskip\n");
    return text.append(
            table.pieces(MOST_COLUMNS).stream()
                .map(Latex::tabular)
                .collect(Collectors.joining("\\par\\medskip\n")))
        .append("\\end{table}\n")
        .toString();
  }

  private static String tabular(ReportTable table) {
    StringBuilder text = new StringBuilder();
    text.append(
        table.columns().stream()
            .map(column -> column.numeric() ? "r" : "l")
            .collect(Collectors.joining("", "\\begin{tabular}{", "}\n\\hline\n")));
    if (!table.groups().isEmpty()) {
      text.append(
          row(
              table.groups().stream()
                  .map(
                      group ->
                          "\\multicolumn{"
                              + group.span()
                              + "}{c}{"
                              + escape(group.label())
                              + "}")));
    }
    text.append(row(table.columns().stream().map(column -> escape(column.label()))))
        .append("\\hline\n");
    table.rows().forEach(cells -> text.append(row(cells.stream().map(Latex::escape))));
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** A whole document that shows the tables. */
  public static String document(List<ReportTable> tables, String preamble, String opening) {
    return "\\documentclass[a4paper]{article}\n"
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
