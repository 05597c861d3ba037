package lowdensity.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Recognition;
import lowdensity.density.TrueFactor;
import lowdensity.geometry.Fraction;
import lowdensity.packedness.PackednessMethod;
import lowdensity.results.Checkpoint;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.PackednessRow;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;
import lowdensity.results.Timings;

/**
 * The files that a run is going to write, known before it computes anything. They come from a
 * rehearsal of the report on one made-up curve for each set, so no second list has to be kept.
 */
public final class ReportFiles {
  private ReportFiles() {}

  public static Set<String> of(Experiment experiment, List<Dataset> datasets) {
    List<Checkpoint> sets = datasets.stream().map(set -> placeholder(experiment, set)).toList();
    TrueFactor factor = new TrueFactor("", 1, new Fraction(1, 1), new Fraction(1, 1));
    StoredRun rehearsal =
        StoredRun.of(
            Results.of(experiment, sets, List.of(), List.of(factor)),
            sets,
            Timings.of(sets, List.of(), List.of()));
    Report report = Report.of(rehearsal, false);
    Set<String> names = new TreeSet<>(report.files().keySet());
    names.addAll(report.undrawn());
    return names;
  }

  private static Checkpoint placeholder(Experiment experiment, Dataset dataset) {
    String name = dataset.name();
    List<CurveRow> rows = new ArrayList<>();
    for (Experiment.Variant variant : experiment.variants()) {
      for (String method : experiment.methods()) {
        rows.add(new CurveRow(name, "", 2, 1, method, 1, 1, variant.name()));
      }
    }
    DatasetEntry entry =
        new DatasetEntry(
            name,
            name,
            Origin.SYNTHETIC,
            dataset.provenance(),
            dataset.published().orElse(null),
            false,
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            Map.of(),
            new DatasetEntry.Identity(name, name, dataset.group(), Recognition.NONE, ""),
            List.of(),
            null);
    Map<String, String> pictures = new HashMap<>();
    experiment.methods().forEach(method -> pictures.put(StoredRun.worstFile(method), ""));
    if (experiment.draws(entry)) {
      pictures.put(StoredRun.pictureFile(name), "");
    }
    return new Checkpoint(
        1,
        "",
        entry,
        rows,
        List.of(new PackednessRow(name, "", 2, 1, PackednessMethod.DISCS, 2, 2)),
        pictures,
        Map.of(),
        List.of());
  }
}
