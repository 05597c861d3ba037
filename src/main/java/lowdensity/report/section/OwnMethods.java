package lowdensity.report.section;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.density.TrueFactor;
import lowdensity.judging.OutsideCheck;
import lowdensity.judging.OutsideCheck.Finding;
import lowdensity.judging.OutsideCheck.Kind;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Legend;
import lowdensity.report.chart.PointLabels;
import lowdensity.report.chart.PointLabels.Label;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Page;
import lowdensity.results.DatasetEntry;
import lowdensity.results.FamilyMethod;
import lowdensity.results.OutsideMethod;
import lowdensity.results.Results;
import lowdensity.results.Shortfall;
import lowdensity.results.StoredRun;
import lowdensity.storage.Decimals;
import org.knowm.xchart.XYChart;

/**
 * What is to be said of the methods that an experiment defines: proofs, sweeps, and faults in
 * outside values.
 */
public record OwnMethods(Results results, Accuracy accuracy) {
  private static final int NAMED = 5;

  /** Writes what is wrong with the outside methods, and returns it in sentences. */
  public List<String> addFaults(Page page) {
    List<Finding> faults = OutsideCheck.of(results);
    List<String> sentences = new ArrayList<>();
    for (OutsideMethod method : results.settings().outside()) {
      page.file(OutsideCheck.FILE, OutsideCheck.toCsv(faults));
      Map<Kind, List<Finding>> byKind =
          faults.stream()
              .filter(fault -> fault.method().equals(method.name()))
              .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.toList()));
      if (byKind.containsKey(Kind.UNKNOWN)
          && results.rows().stream().noneMatch(row -> row.method().equals(method.name()))) {
        sentences.add(
            "Warning: "
                + method.name()
                + " matches no curve of this run, which is on "
                + Findings.kind(results)
                + " data. Did segments and reproduce get the same --data, --sample and --seed? Are"
                + " the names of the curves kept as text, so that 007 does not become 7?");
      }
      byKind.values().forEach(alike -> sentences.add(sentence(method, alike)));
      if (byKind.isEmpty() && results.settings().outside().size() <= NAMED) {
        sentences.add(
            method.name()
                + " has a value for every curve, and none is above λ"
                + (method.factor() > 0
                    ? " or too low for its claimed factor of "
                        + Decimals.exact(method.factor())
                        + "."
                    : "."));
      }
    }
    return sentences;
  }

  /**
   * What is known of each factor. The lattices of a sweep are left to the table, unless they have
   * no proof.
   */
  public List<String> proofs() {
    List<FamilyMethod> families = results.settings().families();
    List<String> swept =
        families.stream().filter(FamilyMethod::isInSweep).map(FamilyMethod::name).toList();
    List<TrueFactor> factors = results.manifest().factors();
    return Stream.concat(
            factors.stream().filter(row -> !swept.contains(row.method())).map(TrueFactor::account),
            families.stream()
                .filter(family -> family.factor() == 0 || factors.isEmpty())
                .map(family -> family.account() + "."))
        .toList();
  }

  private static String sentence(OutsideMethod method, List<Finding> alike) {
    String curves = alike.size() + (alike.size() == 1 ? " curve" : " curves");
    String what =
        switch (alike.get(0).kind()) {
          case FAILED -> " failed on " + curves.replace("curve", "set");
          case ABOVE_LAMBDA -> " is above the exact λ, which no ball can be, on " + curves;
          case BELOW_FACTOR ->
              " is too low for its claimed factor of "
                  + Decimals.exact(method.factor())
                  + " on "
                  + curves;
          case REPEATED ->
              " lists " + curves + " more than once, and is not scored where the values differ";
          case UNKNOWN -> " lists " + curves + " that this run does not have";
          case MISSING -> " has no value for " + curves + ", which its figures leave out";
        };
    String places =
        alike.stream().limit(NAMED).map(OwnMethods::place).collect(Collectors.joining("; "));
    String more = alike.size() > NAMED ? "; and more, all in " + OutsideCheck.FILE : "";
    return "Warning: " + method.name() + what + ": " + places + more + ".";
  }

  private static String place(Finding fault) {
    if (fault.kind() == Kind.FAILED) {
      return fault.dataset() + " (" + fault.value() + ")";
    }
    String place = fault.dataset() + ", curve " + fault.curve();
    return fault.value().isEmpty()
        ? place
        : place + " (" + fault.value() + " for λ = " + fault.lambda() + ")";
  }

  /** Adds the chart of the lattices against their pitch, if any is swept. */
  public void addSweep(Page page) {
    Map<String, List<FamilyMethod>> sweeps =
        results.settings().families().stream()
            .filter(FamilyMethod::isInSweep)
            .sorted(Comparator.comparingDouble(FamilyMethod::pitch))
            .collect(Collectors.groupingBy(FamilyMethod::group, TreeMap::new, Collectors.toList()));
    if (!sweeps.isEmpty()) {
      page.section(
              "Lattices by their pitch",
              "The pitch is the distance between neighbouring centres, in lengths of the segment."
                  + " Beside each point stand the number of balls and a whole factor that is"
                  + " proved.")
          .figure("sweep", () -> sweep(sweeps));
    }
  }

  private Figure sweep(Map<String, List<FamilyMethod>> sweeps) {
    XYChart chart =
        Charts.scatter(
            "Accuracy against pitch, on " + Findings.kind(results) + " curves",
            "pitch",
            "mean share of λ");
    List<Label> labels = new ArrayList<>();
    List<Legend.Entry> legend = new ArrayList<>();
    sweeps.forEach(
        (name, lattices) -> {
          Color colour = Charts.colour(legend.size());
          List<Label> points = lattices.stream().map(this::point).toList();
          PointLabels.series(chart, points, colour).setLineWidth(1.2f);
          labels.addAll(points);
          legend.add(
              new Legend.Entry(name + " (" + lattices.get(0).lattice() + " lattice)", colour));
        });
    return Legend.under(PointLabels.on(chart, labels), legend);
  }

  private Label point(FamilyMethod lattice) {
    String factor =
        lattice.factor() == 0 ? FamilyMethod.NO_GUARANTEE : "factor " + lattice.factor();
    return new Label(
        lattice.balls() + ", " + factor, lattice.pitch(), accuracy.overall(lattice.name()).mean());
  }

  /** Adds the picture of each method's worst curve, among those that may be drawn. */
  public void addWorstCurves(Page page, Map<String, byte[]> files) {
    Page.Section section =
        page.section(
            "Where each method does worst",
            "Each picture shows the densest ball of a curve, which the method misses. Only data"
                + " whose licence allows it is drawn.");
    for (String method : accuracy.methods()) {
      byte[] picture = files.get(StoredRun.worstFile(method));
      Optional<Shortfall> drawn = results.worstToDraw(method);
      if (picture != null && drawn.isPresent()) {
        Shortfall worse = results.worst(results.sets(), method).orElseThrow();
        String undrawn =
            worse.share() < Math.min(1, drawn.get().share())
                ? "It does worse on a curve that is not drawn: " + account(worse) + ". "
                : "";
        if (drawn.get().share() >= 1) {
          section.link("", method, "is below λ on no curve that may be drawn. " + undrawn);
          continue;
        }
        String whose = set(drawn.get()).provenance().acknowledgement();
        section.image(
            "The worst curve of " + method,
            "image/png",
            picture,
            true,
            method + " finds " + account(drawn.get()) + ". " + undrawn + whose);
      }
    }
  }

  private DatasetEntry set(Shortfall of) {
    return results.sets().stream()
        .filter(set -> set.name().equals(of.dataset()))
        .findFirst()
        .orElseThrow();
  }

  private String account(Shortfall of) {
    return of.value() + " of " + of.lambda() + " on " + set(of).label() + ", curve " + of.curve();
  }
}
