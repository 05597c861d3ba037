package lowdensity.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.catalogue.Origin;
import lowdensity.judging.ReferenceCheck;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Difference;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;

/** The sentences that open a report. Every figure in them is computed. */
public final class Findings {
  private static final int DOUBTS_SHOWN = 3;

  private Findings() {}

  /**
   * The sets that a conclusion may rest on: the real ones, or the synthetic ones if there is no
   * other.
   */
  public static List<DatasetEntry> evidence(List<DatasetEntry> sets) {
    List<DatasetEntry> real =
        sets.stream().filter(set -> set.origin() != Origin.SYNTHETIC).toList();
    return real.isEmpty() ? withoutHard(sets) : real;
  }

  /** Hard sets count only in a run that has no other. */
  private static List<DatasetEntry> withoutHard(List<DatasetEntry> sets) {
    List<DatasetEntry> usual = sets.stream().filter(set -> !set.isHard()).toList();
    return usual.isEmpty() ? sets : usual;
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

  public static String kind(Results results) {
    return kind(pooled(results.sets()));
  }

  public static String kind(List<DatasetEntry> evidence) {
    return evidence.get(0).origin() == Origin.SYNTHETIC ? "synthetic" : "real";
  }

  public static String titles(List<DatasetEntry> sets) {
    List<String> titles = sets.stream().map(Findings::title).toList();
    int last = titles.size() - 1;
    String between = titles.stream().anyMatch(title -> title.contains(",")) ? "; " : ", ";
    return last <= 0
        ? titles.stream().findFirst().orElse("none")
        : String.join(between, titles.subList(0, last)) + " and " + titles.get(last);
  }

  /** With what a reader must not miss. */
  private static String title(DatasetEntry set) {
    return set.origin() == Origin.SYNTHETIC ? set.label() : set.provenance().mark(set.title());
  }

  /** Such as "1 original, 3 part, 8 substitute". */
  public static String origins(List<DatasetEntry> sets) {
    Comparator<DatasetEntry> order =
        Comparator.comparing(DatasetEntry::origin)
            .thenComparing(set -> set.provenance().reservation());
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (DatasetEntry set : sets.stream().sorted(order).toList()) {
      counts.merge(set.provenance().mark(set.origin().toString()), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  /** What the origins that these sets have mean. */
  private static String originsExplained(List<DatasetEntry> sets) {
    return sets.stream()
        .sorted(Comparator.comparing(DatasetEntry::origin))
        .map(
            set ->
                "\"%s\" means %s"
                    .formatted(
                        set.origin(), set.isOwn() ? "a set of your own" : set.origin().meaning))
        .distinct()
        .collect(Collectors.joining("; ", "Here ", "."));
  }

  /**
   * Adds a section on the differences from the reference run, if there are any, and returns its
   * finding.
   */
  public static List<String> differences(Page page, StoredRun run) {
    List<Difference> all = run.differences();
    if (all.isEmpty()) {
      return List.of();
    }
    List<Column> columns =
        Stream.of("Data set", "Curve", "Variant", "Method", "Reference run", "This run")
            .map(label -> Column.text(label, label))
            .toList();
    List<List<String>> rows =
        all.stream().limit(ReferenceCheck.DIFFERENCES_SHOWN).map(Difference::cells).toList();
    page.section("Differences from the reference run", "")
        .showOnly(
            new ReportTable(
                "", "The same input files and settings gave other values.", columns, rows))
        .link(Difference.FILE, "all " + all.size() + " of them.");
    return List.of(
        "Warning: this run differs from the reference run in "
            + all.size()
            + (all.size() == 1 ? " row" : " rows")
            + ", though its input files and settings are the same.");
  }

  /** What every report starts with: whose data this is, and whether every search finished. */
  public static List<String> basis(StoredRun run) {
    Results results = run.results();
    List<String> sentences = new ArrayList<>();
    List<DatasetEntry> sets = withoutHard(eachOnce(results.sets()));
    boolean synthetic = sets.stream().anyMatch(set -> set.origin() == Origin.SYNTHETIC);
    sentences.add(
        (run.isOurs() ? StoredRun.OURS_NOTICE + " That run measured " : "This run measured ")
            + extent(results, sets)
            + " in "
            + sets.size()
            + (sets.size() == 1 ? " data set: " : " data sets: ")
            + origins(sets)
            + ". "
            + originsExplained(sets)
            + (synthetic
                ? " Synthetic data says nothing about real movement or about the paper."
                : "")
            + (sets.size() < eachOnce(results.sets()).size()
                ? " The hard synthetic sets are shown apart, and are in no overall figure."
                : ""));
    for (DatasetEntry set : sets) {
      long ways =
          results.sets().stream()
              .filter(other -> other.identity().descriptor().equals(set.identity().descriptor()))
              .count();
      if (ways > 1) {
        sentences.add(
            "%s is split into curves in %s ways. Counts and shares over all curves take only the first, \"%s\", so that no fix counts twice."
                .formatted(set.identity().title(), ways, set.title()));
      }
    }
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
    sentences.addAll(UpperFindings.of(results));
    results.sets().stream().flatMap(Findings::doubts).distinct().forEach(sentences::add);
    return sentences;
  }

  /** Such as "5980 curves and 10 networks". */
  private static String extent(Results results, List<DatasetEntry> sets) {
    long networks = sets.stream().filter(DatasetEntry::isNetwork).count();
    long curves =
        sets.stream()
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
