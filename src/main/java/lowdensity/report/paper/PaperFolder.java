package lowdensity.report.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Provenance;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Histogram;
import lowdensity.report.page.Histograms;
import lowdensity.report.page.Page;
import lowdensity.report.table.Latex;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.storage.Decimals;
import lowdensity.track.Projection;

/**
 * The folder {@code paper/}: the paper's two tables and two figures for one method, with the
 * paper's columns, rules and labels, so that they can replace its own.
 */
public final class PaperFolder {
  public static final String FOLDER = "paper/";
  public static final String PREVIEW = FOLDER + "preview.tex";

  private static final String USUAL_METHOD = "approx4";
  private static final int PER_FIGURE = 6;

  /** The keys of the paper's bibliography, by set. */
  private static final Map<String, String> CITED =
      Map.ofEntries(
          entry("vessel-m", "data_vessel"),
          entry("vessel-y", "data_vessel"),
          entry("truck", "data_bus_truck"),
          entry("bus", "data_bus_truck"),
          entry("taxi", "data_taxi1, data_taxi2"),
          entry("geolife", "data_geolife1, data_geolife2, data_geolife3"),
          entry("pigeon", "data_pigeon"),
          entry("seabird", "data_seabird"),
          entry("cat", "data_cat"),
          entry("buffalo", "data_buffalo"),
          entry("gull", "data_gulls"),
          entry("bat", "data_bats"));

  /** The paper rules these off from the vehicles and people above them. */
  private static final Set<String> ANIMALS =
      Set.of("pigeon", "seabird", "cat", "buffalo", "gull", "bat");

  private final Results results;
  private final String method;
  private final List<DatasetEntry> sets;

  /** Without a choice it shows the paper's factor of 4, if the run has it. */
  public PaperFolder(Results results, Optional<String> chosen) {
    this.results = results;
    method =
        chosen.orElse(
            results.settings().methods().contains(USUAL_METHOD)
                ? USUAL_METHOD
                : results.settings().bestMethod());
    sets = results.sets().stream().filter(set -> !set.isNetwork()).toList();
  }

  /** Whether a run has one λ for each curve of some trajectories. */
  public static boolean suits(Results results) {
    return results.settings().variants().size() == 1
        && results.settings().packedness() == null
        && !results.sets().stream().allMatch(DatasetEntry::isNetwork);
  }

  /** Why this method cannot be shown, if it cannot. */
  public static Optional<String> objection(Results results, String method) {
    Experiment settings = results.settings();
    if (!suits(results)) {
      return Optional.of(
          "a run with variants, with c, or of networks alone has no folder " + FOLDER);
    } else if (!settings.methods().contains(method)) {
      return Optional.of("this run has only " + String.join(", ", settings.methods()));
    }
    return results.sets().stream()
        .filter(set -> results.summary(set, method).isEmpty())
        .findFirst()
        .map(
            set ->
                "it lacks some curves of "
                    + set.title()
                    + ", so its figures would not be those of the set");
  }

  /** Whether the pictures among these files of a folder, if any, are of this one's method. */
  public boolean agreesWith(Map<String, byte[]> files) {
    byte[] figure = files.get(FOLDER + "distribution1.tex");
    return figure == null || new String(figure, UTF_8).startsWith(methodLine());
  }

  private String methodLine() {
    return "% Method: " + method + "\n";
  }

  public String method() {
    return method;
  }

  public void addTo(Page page) {
    page.file(FOLDER + "table1.tex", table1("table:data_summary"));
    page.file(FOLDER + "table2.tex", table2("table:result_lambda"));
    page.file(FOLDER + Macros.FILE, Macros.of(results, method));
    // The paper repeats both tables in its appendix, under other labels.
    page.file(FOLDER + "table1-appendix.tex", table1("table:data_summary2"));
    page.file(FOLDER + "table2-appendix.tex", table2("app:table:result_lambda"));
    StringBuilder inputs = new StringBuilder("\\input{table1}\n\\input{table2}\n");
    for (int from = 0; from < sets.size(); from += PER_FIGURE) {
      String name = "distribution" + (from / PER_FIGURE + 1);
      page.file(
          FOLDER + name + ".tex",
          figure(name, sets.subList(from, Math.min(from + PER_FIGURE, sets.size()))));
      inputs.append("\\input{").append(name).append("}\n");
    }
    for (DatasetEntry set : sets) {
      page.drawing(FOLDER + pdf(set), () -> histogram(set).forPrint().pdf());
    }
    page.file(
        PREVIEW,
        """
        % Shows this folder at the paper's text width: pdflatex preview.tex
        \\documentclass[a4paper]{article}
        \\usepackage{graphicx}
        \\setlength{\\textwidth}{14cm}\\setlength{\\textheight}{22cm}\\setlength{\\oddsidemargin}{1cm}
        \\renewcommand{\\cite}[1]{[0]}
        \\begin{document}
        """
            + inputs
            + "\\end{document}\n");
  }

  private Histogram histogram(DatasetEntry set) {
    return new Histogram(
        set.label(), "λ", List.of(Histograms.series(method, results.measured(set, method))));
  }

  private static String pdf(DatasetEntry set) {
    return "histogram-" + set.name().replace('.', '_') + ".pdf";
  }

  private String table1(String label) {
    return table(
        "The data sets: how many curves $n$ each has, and how many vertices a curve has on average."
            + " Curves that never move are left out.",
        label,
        "l l l p{0.52\\linewidth}",
        "Data set & $n$ & \\#Vertices & Trajectory Description",
        (set, summary) ->
            List.of(
                name(set) + cite(set),
                String.format(Locale.ROOT, "%,d", summary.curves()),
                String.format(Locale.ROOT, "%,.1f", summary.meanPoints()),
                "\\raggedright " + Latex.escape(set.provenance().description() + credit(set))));
  }

  private String table2(String label) {
    return table(
        values()
            + " of each data set: the greatest and the median over its curves, and the median of"
            + " $\\lambda / n$. A curve's size $n$ is its number of vertices minus one.",
        label,
        "l l l l l c",
        "Data set & \\#Curves & MaxCurveSize & Max & Median & Median $\\lambda / n$",
        (set, summary) ->
            List.of(
                name(set),
                String.valueOf(summary.curves()),
                String.valueOf(summary.maxCurveSize()),
                String.valueOf(summary.maxLambda()),
                Decimals.fixed(summary.medianLambda(), 1),
                Decimals.fixed(summary.medianRatio(), 3)));
  }

  private String table(
      String caption,
      String label,
      String columns,
      String header,
      BiFunction<DatasetEntry, Summary, List<String>> cells) {
    StringBuilder rows = new StringBuilder();
    for (int k = 0; k < sets.size(); k++) {
      if (k > 0 && isAnimal(sets.get(k)) != isAnimal(sets.get(k - 1))) {
        rows.append("\\hline\n");
      }
      List<String> row = cells.apply(sets.get(k), results.figures(sets.get(k), method));
      // In a ragged cell the usual end of a row would only end a line.
      rows.append(String.join(" & ", row))
          .append(columns.contains("p{") ? " \\tabularnewline\n" : " \\\\\n");
    }
    return String.join(
        "\n",
        "\\begin{table}[!htb]",
        "\\centering",
        "\\caption{" + caption + notes(sets) + "}",
        "\\label{" + label + "}",
        "\\renewcommand{\\arraystretch}{1.2}",
        "\\begin{tabular}{ " + columns + " }",
        "\\hline",
        header + " \\\\ [0.5ex]",
        "\\hline",
        rows + "\\hline",
        "\\end{tabular}",
        "\\end{table}",
        "");
  }

  private static boolean isAnimal(DatasetEntry set) {
    return ANIMALS.contains(set.identity().descriptor());
  }

  private String figure(String name, List<DatasetEntry> some) {
    StringBuilder pictures = new StringBuilder();
    for (int k = 0; k < some.size(); k++) {
      pictures
          .append("\\begin{minipage}{0.5\\textwidth}\n\\centering\n")
          .append("\\includegraphics[width=\\textwidth]{\\ldFolder " + pdf(some.get(k)) + "}\n")
          .append("\\end{minipage}")
          .append(k % 2 == 0 && k + 1 < some.size() ? "\\hfill\n" : "\n\n");
    }
    String names = some.stream().map(PaperFolder::name).collect(Collectors.joining(", "));
    return methodLine()
        + """
        \\begin{figure}[!htb]
        \\centering
        %% The pictures may be in paper/ or beside the document.
        \\IfFileExists{%s}{\\def\\ldFolder{%s}}{\\def\\ldFolder{}}%%
        %s\\caption{%s over the curves of %s. A bar marked $>$ holds all greater values.%s}
        \\label{fig:%s}
        \\end{figure}
        """
            .formatted(
                FOLDER + pdf(some.get(0)), FOLDER, pictures, values(), names, notes(some), name);
  }

  /** What the numbers are, as the start of a sentence. */
  private String values() {
    Experiment.Variant curves = results.settings().baseline();
    OptionalInt factor = results.settings().factor(method);
    String kind =
        method.equals(Experiment.EXACT)
            ? "Exact density values"
            : factor.isPresent()
                ? "$" + factor.getAsInt() + "$-approximate density values"
                : "Density values, estimated with no guarantee,";
    return kind
        + (curves.projection() == Projection.LOCAL ? " after projection" : "")
        + (curves.minStep() > 0
            ? " without steps under " + Decimals.exact(curves.minStep()) + "~m"
            : "");
  }

  private static String name(DatasetEntry set) {
    return Latex.escape(set.title()) + mark(set);
  }

  private static String mark(DatasetEntry set) {
    return Charts.mark(set).isEmpty()
        ? ""
        : "\\textsuperscript{" + Latex.escape(Charts.mark(set)) + "}";
  }

  /** Other data is not credited to the paper's sources. */
  private static String cite(DatasetEntry set) {
    String keys = CITED.get(set.identity().descriptor());
    return keys != null && List.of(Origin.ORIGINAL, Origin.PART).contains(set.origin())
        ? " \\cite{" + keys + "}"
        : "";
  }

  /** The source of real data that the paper's bibliography lacks. */
  private static String credit(DatasetEntry set) {
    String credit = set.provenance().credit();
    boolean none =
        set.origin() == Origin.SYNTHETIC || credit.equals(Provenance.USER_SUPPLIED.credit());
    return none || !cite(set).isEmpty() ? "" : ". Source: " + credit;
  }

  /** What each mark means. */
  private static String notes(List<DatasetEntry> some) {
    return some.stream()
        .filter(set -> !mark(set).isEmpty())
        .sorted(Comparator.comparing(DatasetEntry::origin))
        .map(set -> " " + mark(set) + meaning(set))
        .distinct()
        .collect(Collectors.joining());
  }

  private static String meaning(DatasetEntry set) {
    String origin =
        set.origin() == Origin.SYNTHETIC
            ? "\\textbf{" + set.origin().meaning + "}"
            : set.origin().meaning;
    String reservation = set.provenance().reservation();
    return origin + (reservation.isEmpty() ? "" : ", but " + Latex.escape(reservation)) + ".";
  }
}
