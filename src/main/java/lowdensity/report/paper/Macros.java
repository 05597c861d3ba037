package lowdensity.report.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lowdensity.judging.Claim;
import lowdensity.report.page.Findings;
import lowdensity.report.table.Latex;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.storage.Decimals;

/** LaTeX macros for the figures that the paper's prose quotes. */
public final class Macros {
  public static final String FILE = "macros.tex";

  /** Uses the macros, in the document that shows the tables. */
  public static final String EXAMPLE =
      """
      \\noindent Of \\ldSets{} data sets (\\ldOrigins), \\ldSmallMedian{} have a median $\\lambda$ below 51.
      The median $\\lambda/n$ is below 0.04 in \\ldSmallRatio{}: \\ldSmallRatioSets. Method: \\ldMethod.
      """;

  private static final String OPENING =
      """
      % Written by lowdensity. \\ldValue{SET}{METHOD}{FIGURE} gives curves, size, max, median or ratio.
      % The claims of another method are \\ldValue{all}{METHOD}{SmallMedian}, and likewise.
      \\newcommand{\\ldValue}[3]{\\ifcsname ld@#1@#2@#3\\endcsname\\csname ld@#1@#2@#3\\endcsname\
      \\else\\errmessage{lowdensity has no figure #1 #2 #3}\\fi}
      """;

  private Macros() {}

  /** The macros without arguments are for the method that is shown. */
  public static String of(Results results, String shown) {
    List<DatasetEntry> ofThePaper = PaperFindings.testingTheClaims(results);
    List<DatasetEntry> counted =
        ofThePaper.isEmpty() ? Findings.evidence(results.sets()) : ofThePaper;
    StringBuilder text = new StringBuilder(OPENING);
    text.append(command("Sets", String.valueOf(counted.size())));
    text.append(command("Origins", Latex.escape(Findings.origins(counted))));
    text.append(command("Method", Latex.escape(shown)));
    for (String method : results.settings().methods()) {
      boolean complete = counted.stream().allMatch(set -> results.summary(set, method).isPresent());
      for (Claim claim : complete ? List.of(Claim.values()) : List.<Claim>of()) {
        String name = claim == Claim.SMALL_MEDIAN ? "SmallMedian" : "SmallRatio";
        Predicate<DatasetEntry> holds = set -> claim.holds(results.figures(set, method));
        List<DatasetEntry> holding = counted.stream().filter(holds).toList();
        List<DatasetEntry> exceptions = counted.stream().filter(holds.negate()).toList();
        Map<String, String> values = new LinkedHashMap<>();
        values.put(name, String.valueOf(holding.size()));
        values.put(name + "Sets", Latex.escape(Findings.titles(holding)));
        values.put(name + "Exceptions", Latex.escape(Findings.titles(exceptions)));
        values.forEach(
            (key, value) ->
                text.append(value("all", method, key, value))
                    .append(method.equals(shown) ? command(key, value) : ""));
      }
      for (DatasetEntry set : results.sets()) {
        Summary summary = results.summary(set, method).orElse(null);
        if (summary == null) {
          text.append("% " + method + " lacks some curves of " + set.name() + "\n");
          continue;
        }
        text.append("% ").append(Latex.escape(set.label())).append('\n');
        text.append(value(set.name(), method, "curves", String.valueOf(summary.curves())));
        text.append(value(set.name(), method, "size", String.valueOf(summary.maxCurveSize())));
        text.append(value(set.name(), method, "max", String.valueOf(summary.maxLambda())));
        text.append(value(set.name(), method, "median", Decimals.exact(summary.medianLambda())));
        text.append(value(set.name(), method, "ratio", Decimals.fixed(summary.medianRatio(), 3)));
      }
    }
    return text.toString();
  }

  private static String command(String name, String value) {
    return "\\newcommand{\\ld" + name + "}{" + value + "}\n";
  }

  private static String value(String set, String method, String figure, String value) {
    return "\\expandafter\\def\\csname ld@%s@%s@%s\\endcsname{%s}\n"
        .formatted(set, method, figure, value);
  }
}
