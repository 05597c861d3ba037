package lowdensity.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Provenance;
import lowdensity.catalogue.Published;
import lowdensity.catalogue.Recognition;
import lowdensity.experiment.ExperimentFile;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Manifest;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummariesTest {
  private static CurveRow row(int points, int lambda) {
    return new CurveRow(
        "a", "c", points, lambda == 0 ? 0 : points - 1, Experiment.EXACT, lambda, lambda, "plain");
  }

  @Test
  void summariesLeaveOutCurvesWithoutASegment() {
    assertThat(Summary.of(List.of(row(11, 5), row(101, 25), row(500, 0), row(5, 4), row(9, 6))))
        .isEqualTo(new Summary(4, 31.5, 100, 25, 5.5, 0.625));
  }

  private static CurveRow row(String dataset, String curve, int lambda) {
    return new CurveRow(dataset, curve, 9, 8, Experiment.EXACT, lambda, lambda, "plain");
  }

  @Test
  void ratiosAreTakenCurveByCurveInAnyOrder() {
    assertThat(
            Ratios.of(
                List.of(row("a", "1", 2), row("a", "2", 3), row("b", "1", 8), row("b", "2", 0)),
                List.of(row("b", "2", 0), row("b", "1", 8), row("a", "1", 4), row("a", "2", 4))))
        .isEqualTo(new Ratios(3, 0.5, 0.75, (0.5 + 0.75 + 1) / 3, 1, 1.0 / 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ORIGINAL | false | 10 | consistent",
        "ORIGINAL | false | 40 | consistent",
        "ORIGINAL | false | 9 | inconsistent: max, median, ratio",
        "ORIGINAL | false | 41 | inconsistent: max, median, ratio",
        "ORIGINAL | true | 10 | none: the paper used a sample",
        "PART | false | 10 | none: part of the set",
        "SUBSTITUTE | false | 10 | not compared",
        "SYNTHETIC | false | 10 | not compared",
        "UNRECOGNISED | false | 10 | consistent (unverified)",
        "UNRECOGNISED | false | 41 | inconsistent: max, median, ratio (unverified)"
      })
  void thePapersWholeSetAndUnknownFilesGetAVerdict(
      Origin origin, boolean paperSampled, int lambda, String verdict) {
    assertThat(verdictOf("a", origin, paperSampled, lambda)).isEqualTo(verdict);
  }

  @Test
  void curvesThatAnExperimentCutAnewAreNotThePapers() {
    assertThat(verdictOf("a-short", Origin.ORIGINAL, false, 10)).isEqualTo("none: other settings");
  }

  private static String verdictOf(String name, Origin origin, boolean paperSampled, int lambda) {
    DatasetEntry set =
        new DatasetEntry(
            name,
            "A",
            origin,
            new Provenance("", "", "", false, ""),
            new Published(1, 101, 1, 100, 10, 10, 0.1, paperSampled),
            false,
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            Map.of(),
            new DatasetEntry.Identity("a", "A", "trajectories", Recognition.CHECKSUM, ""),
            List.of(),
            null);
    Results results =
        new Results(
            new Manifest(
                1,
                "",
                "",
                ExperimentFile.find("paper").experiment(),
                List.of(set),
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                Map.of()),
            List.of(row(101, lambda)),
            List.of());
    return Verdict.of(set, results).text();
  }
}
