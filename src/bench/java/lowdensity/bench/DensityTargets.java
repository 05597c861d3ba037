package lowdensity.bench;

import static lowdensity.bench.Case.Effort.ONCE;
import static lowdensity.bench.Case.Effort.ONE_PASS;
import static lowdensity.bench.Case.Effort.REPEATED;

import java.io.IOException;
import java.util.List;
import lowdensity.testing.HardInput;

/** The targets of λ. */
final class DensityTargets {
  private DensityTargets() {}

  static void addTo(Targets targets) throws IOException {
    for (String set : List.of("truck", "taxi", "geolife", "seabird")) {
      againstTheBaseline(targets, set);
    }
    for (String set : List.of("truck", "taxi", "geolife")) {
      targets.time(
          targets.label(set) + ": verify --upper ÷ exact",
          Case.of(set, "upper"),
          Case.of(set, "exact"),
          5);
    }
    targets.within("A lattice of 55 balls: its proof", Case.of("1", "prove"), 1, "under 1 s");
    String geolife = targets.label("geolife");
    for (String method : List.of("approx4", "approx3")) {
      targets.faster(
          geolife + ", longest curve: quadtree against scan, " + method,
          Case.of("longest", method + "/scan").with(ONCE),
          Case.of("longest", method).with(ONCE),
          25);
    }

    targets.faster(
        geolife + ": two threads on many curves",
        Case.of("geolife", "pipeline/1"),
        Case.of("geolife", "pipeline/2"),
        1.6);
    targets.faster(
        "Synthetic, 1,000,000 segments: two threads on one curve",
        Case.of("1000000", "exact"),
        Case.of("1000000", "exact/2"),
        1.6);
    List.of("exact", "approx4", "approx3").forEach(targets::scales);
    for (HardInput input : HardInput.values()) {
      targets.inSeconds(
          "Synthetic, hard input for exact: " + Workload.title(input),
          Case.of(input.name(), "exact"));
    }
    targets.trial(
        "Synthetic, heap for 1,000,000 segments: exact",
        () -> HeapTrials.command("256m", HeapTrials.millionSegments(), "density"));
    targets.trial(
        "Synthetic, heap for 1,000,000 segments: approx3",
        () ->
            HeapTrials.command(
                "2g", HeapTrials.millionSegments(), "density", "--method", "approx3"));
    targets.trial(
        "Synthetic, heap for an archive of 25,000,000 points: exact",
        () -> HeapTrials.command("512m", HeapTrials.largeArchive(), "density"));
  }

  private static void againstTheBaseline(Targets targets, String set) throws IOException {
    String label = targets.label(set);
    boolean slow = set.equals("seabird");
    // One pass over Truck is too short to warm anything up.
    Case.Effort pass = set.equals("truck") ? REPEATED : ONE_PASS;
    Case baseline = Case.of(set, "baseline").with(slow ? ONCE : pass);
    Case approx3 = Case.of(set, "approx3").with(slow ? ONCE : REPEATED);
    targets.faster(label + ": exact against the baseline", baseline, Case.of(set, "exact"), 30);
    targets.faster(
        label + ": approx4 against the baseline",
        baseline,
        Case.of(set, "approx4").with(approx3.effort()),
        slow ? 40 : 5);
    targets.time(
        label + ": a lattice of 55 balls ÷ approx4",
        Case.of(set, "lattice").with(approx3.effort()),
        Case.of(set, "approx4").with(approx3.effort()),
        1.5);
    targets.faster(label + ": approx3 against the baseline", baseline, approx3, slow ? 20 : 2);
    targets.time(
        label + ": n inserts ÷ static approx3",
        Case.of(set, "approx3/dynamic").with(baseline.effort()),
        approx3,
        10);
  }
}
