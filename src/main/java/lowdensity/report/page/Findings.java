package lowdensity.report.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.catalogue.Origin;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;

/** The sentences that open a report. Every figure in them is computed. */
public final class Findings {
  private static final int DOUBTS_SHOWN = 3;

  private Findings() {}

  /**
   * The sets that a conclusion may rest on: the real ones, or the stand-ins if there is no other.
   */
  public static List<DatasetEntry> evidence(List<DatasetEntry> sets) {
    List<DatasetEntry> real =
        sets.stream().filter(set -> set.origin() != Origin.SYNTHETIC).toList();
    return real.isEmpty() ? sets : real;
  }

  /**
   * The same with each fix once: of a set that was split into curves in several ways, the first
   * way.
   */
  public static List<DatasetEntry> pooled(List<DatasetEntry> sets) {
    return evidence(eachOnce(sets));
  }

  private static List<DatasetEntry> eachOnce(List<DatasetEntry> sets) {
    Set<String> seen = new HashSet<>();
    return sets.stream().filter(set -> seen.add(set.identity().descriptor())).toList();
  }

  public static String kind(List<DatasetEntry> evidence) {
    return evidence.get(0).origin() == Origin.SYNTHETIC ? "synthetic" : "real";
  }

  public static String titles(List<DatasetEntry> sets) {
    List<String> titles =
        sets.stream()
            .map(set -> set.origin() == Origin.SYNTHETIC ? set.label() : set.title())
            .toList();
    int last = titles.size() - 1;
    String between = titles.stream().anyMatch(title -> title.contains(",")) ? "; " : ", ";
    return last <= 0
        ? titles.stream().findFirst().orElse("none")
        : String.join(between, titles.subList(0, last)) + " and " + titles.get(last);
  }

  /** Such as "1 original, 3 part, 8 substitute". */
  public static String origins(List<DatasetEntry> sets) {
    return sets.stream()
        .collect(Collectors.groupingBy(DatasetEntry::origin, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  /** What every report starts with: whose data this is, and whether every search finished. */
  public static List<String> basis(Results results) {
    List<String> sentences = new ArrayList<>();
    boolean standIns = results.sets().stream().anyMatch(set -> set.origin() == Origin.SYNTHETIC);
    sentences.add(
        "This run measured "
            + extent(results)
            + " in "
            + results.sets().size()
            + (results.sets().size() == 1 ? " data set: " : " data sets: ")
            + origins(results.sets())
            + "."
            + (standIns
                ? " Synthetic rows are generated stand-ins, and say nothing about real movement or"
                    + " about the paper."
                : ""));
    long open =
        results.rows().stream()
            .filter(row -> row.method().equals(Experiment.EXACT) && row.lambda() < row.upperBound())
            .count();
    if (open > 0) {
      sentences.add(
          "On "
              + open
              + " curves the exact search reached its work limit; their λ is a lower bound.");
    }
    results.sets().stream().flatMap(Findings::doubts).distinct().forEach(sentences::add);
    return sentences;
  }

  /** Such as "5980 curves and 10 networks". */
  private static String extent(Results results) {
    long networks = results.sets().stream().filter(DatasetEntry::isNetwork).count();
    long curves =
        results.sets().stream()
            .filter(set -> !set.isNetwork())
            .mapToLong(set -> results.measured(set, results.settings().bestMethod()).size())
            .sum();
    return Stream.of(curves + " curves", networks + (networks == 1 ? " network" : " networks"))
        .filter(count -> !count.startsWith("0 "))
        .collect(Collectors.joining(" and "));
  }

  /** What reading was unsure of. The manifest has all of it. */
  private static Stream<String> doubts(DatasetEntry set) {
    int more = set.doubts().size() - DOUBTS_SHOWN;
    return Stream.concat(
            set.doubts().stream().limit(DOUBTS_SHOWN),
            more > 0 ? Stream.of(more + " more are in the manifest") : Stream.empty())
        .map(doubt -> "Warning about " + set.identity().title() + ": " + doubt + ".");
  }
}
