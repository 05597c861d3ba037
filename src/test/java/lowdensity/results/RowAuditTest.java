package lowdensity.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lowdensity.catalogue.Provenance;
import lowdensity.track.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored rows that were cut or edited are refused, in both formats. */
class RowAuditTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1/results");

  @TempDir Path folder;

  private void store(int format) throws IOException {
    for (String file : List.of("manifest.json", "curves.csv", "summary.csv")) {
      Files.copy(FORMAT_1.resolve(file), folder.resolve(file));
    }
    if (format == 2) {
      Files.writeString(folder.resolve("manifest.json"), Results.read(folder).manifest().toJson());
    }
  }

  private void edit(String file, UnaryOperator<String> change) throws IOException {
    String before = Files.readString(folder.resolve(file));
    assertThat(change.apply(before)).isNotEqualTo(before);
    Files.writeString(folder.resolve(file), change.apply(before));
  }

  private void assertRefused(String message) {
    assertThatThrownBy(() -> Results.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("curves.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | made-up,'=a#2.*\\n | | 1 curves, but the manifest counts 2",
        "1 | made-up,'=a#2.*\\n | | 1 curves with a segment, but summary.csv has 2",
        "1 | generated,5/.*\\n | | 2 curves, but its sample had 3",
        "1 | made-up.*\\n | | no curve with a segment",
        "1 | 17,13,exact,6,6 | 17,13,exact,7,6 | above its upper bound",
        "1 | 17,13,exact,6,6 | 17,13,exact,4,4 | contradict each other",
        "1 | 17,13,exact,6,6 | 18,13,exact,6,6 | contradict each other",
        "2 | 17,13,exact,6,6 | 17,13,exact,7,7 | by the manifest's checksum",
        "1 | (.*17,13,exact.*\\n) | $1$1 | missing or repeated",
        "1 | 17,13,exact | 17,13,approx3 | has no method approx3",
        "1 | synthetic | original | no data set made-up of this origin"
      })
  void anEditIsRefused(int format, String pattern, String replacement, String message)
      throws IOException {
    store(format);
    edit("curves.csv", text -> text.replaceAll(pattern, replacement == null ? "" : replacement));
    assertRefused(message);
  }

  @Test
  void formatOneWithoutItsSummaryIsStillCheckedByItsRepeatedPositions() throws IOException {
    store(1);
    Files.delete(folder.resolve("summary.csv"));
    edit("manifest.json", text -> text.replace("\"sampled\": true", "\"sampled\": false"));
    assertThat(Results.read(folder).rows()).hasSize(20);
    edit("curves.csv", text -> text.replaceAll("generated,5/.*\n", ""));
    assertRefused("3 repeated positions, but the manifest counts 8");
  }

  @Test
  void formatOneBecomesTheCurrentFormatWithTheSameRows() throws IOException {
    store(2);
    Results migrated = Results.read(folder);
    assertThat(migrated.manifest().formatVersion()).isEqualTo(Manifest.VERSION);
    assertThat(migrated).usingRecursiveComparison().isEqualTo(Results.read(FORMAT_1));
    assertThat(new String(migrated.rowFiles().get("curves.csv"), UTF_8))
        .isEqualTo(Files.readString(FORMAT_1.resolve("curves.csv")));
  }

  @Test
  void formatOneMayGiveTwoCurvesOneNameAndNoLongerCreditsUnknownFiles() throws IOException {
    store(1);
    edit(
        "curves.csv",
        text -> text.replace("#2", "#1").replaceAll("(made-up.*)synthetic", "$1unrecognised"));
    edit(
        "manifest.json",
        text -> text.replaceFirst("\"origin\": \"synthetic", "\"origin\": \"unrecognised"));
    Results results = Results.read(folder);
    assertThat(results.rows()).extracting(CurveRow::curve).contains("=a#1", "=a#1 (2)");
    assertThat(results.sets().get(0).provenance()).isEqualTo(Provenance.USER_SUPPLIED);
  }

  @Test
  void compactRowsComeBackTheSame() throws IOException {
    store(2);
    Results plain = Results.read(folder);
    edit("manifest.json", text -> text.replace("\"compact\": false", "\"compact\": true"));
    Map<String, byte[]> files =
        new Results(Manifest.read(folder), plain.rows(), List.of()).rowFiles();
    Files.delete(folder.resolve("curves.csv"));
    Files.write(folder.resolve(RowFiles.COMPACT), files.get(RowFiles.COMPACT));
    assertThat(Results.read(folder).rows()).isEqualTo(plain.rows());
  }
}
