package lowdensity.bench;

import static lowdensity.bench.Case.Effort.ONCE;

import java.io.IOException;
import lowdensity.testing.HardPacking;

/** The targets of c, on one thread at ε = 0.01. */
final class PackednessTargets {
  private PackednessTargets() {}

  static void addTo(Targets targets) throws IOException {

    targets.faster(
        targets.label("truck") + ": discs against squares",
        Case.of("truck", "squares"),
        Case.of("truck", "discs"),
        3);
    targets.faster(
        targets.label("geolife") + ", longest curve: discs against the first 1/16 of squares",
        Case.of("longest", "squares/16").with(ONCE),
        Case.of("longest", "discs"),
        100);
    targets.scales("discs");
    for (HardPacking input : HardPacking.values()) {
      targets.inSeconds(
          "Synthetic, hard input for discs: " + Workload.title(input),
          Case.of(input.name(), "discs"));
    }
    targets.inSeconds(
        targets.label("seabird") + ", densest curve: discs", Case.of("densest", "discs"));
    targets.trial(
        "Synthetic, heap for 1,000,000 segments: discs",
        () -> HeapTrials.command("512m", HeapTrials.millionSegments(), "packedness"));
  }
}
