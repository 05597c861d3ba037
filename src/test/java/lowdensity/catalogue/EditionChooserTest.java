package lowdensity.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditionChooserTest {
  private static final String FIRST = "id,x,y\na,0,0\na,1.5,0\na,1.5,2\n";
  private static final String SECOND = "id,x,y\nb,5,5\nb,6,7\n";
  private static final String STRAY = "id,x,y\nz,9,9\nz,8,8\n";
  private static final String CREDIT = "citation = 'Collectors'\nlicence = 'Theirs'\n";

  @TempDir Path folder;

  private Fingerprint fingerprint(String table) throws IOException {
    List<Track> tracks = new ArrayList<>();
    new Loader(ReadOptions.DEFAULT)
        .read(List.of(Folders.write(folder, "t.csv", table)), tracks::add);
    return tracks.stream().map(Fingerprint::of).reduce(Fingerprint.EMPTY, Fingerprint::plus);
  }

  private String known(String name, String origin, String table) throws IOException {
    return String.format(
        "[[file]]%nname = '%s'%norigin = '%s'%nsha256 = '%s'%nfingerprint = '%s'%n",
        name, origin, Checksums.sha256(table), fingerprint(table));
  }

  private String bothHalves() throws IOException {
    return known("1.csv", "original", FIRST) + known("2.csv", "original", SECOND);
  }

  private Dataset describe(String toml) throws IOException {
    return Dataset.read(Folders.write(folder, "a.toml", "format_version = 1\n" + CREDIT + toml));
  }

  /** Adds files, given as name and content in turn, and looks again. */
  private LocalData after(Dataset dataset, String... files) throws IOException {
    for (int k = 0; k < files.length; k += 2) {
      Folders.write(folder, "a/" + files[k], files[k + 1]);
    }
    return LocalData.find(dataset, folder.resolve("a")).orElseThrow();
  }

  private static void assertChoice(LocalData local, Origin origin, String... paths) {
    assertThat(local.origin()).isEqualTo(origin);
    assertThat(local.inputs()).extracting(LocalData.Input::path).containsExactly(paths);
  }

  /** Descriptors store it. The value is from a separate program with big integers. */
  @Test
  void theFingerprintNeverChanges() throws IOException {
    assertThat(fingerprint(FIRST)).hasToString("1041d7f110a237d8add4966438539170");
  }

  @Test
  void theFingerprintTellsCurvesApart() throws IOException {
    assertThat(
            List.of(
                fingerprint(FIRST),
                fingerprint(FIRST.replace(",2", ",2.0000001")),
                fingerprint(FIRST.replace("x,y", "y,x")),
                fingerprint(FIRST + "a,1.5,2\n"),
                fingerprint("id,x,y\na,0,0\na,1.5,0\nb,1.5,0\nb,1.5,2\n"),
                fingerprint(FIRST).plus(fingerprint(FIRST))))
        .doesNotHaveDuplicates();
  }

  @Test
  void aSetIsRecognisedWhateverItsPackagingSeparatorAndNames() throws IOException {
    Files.write(
        Files.createDirectory(folder.resolve("a")).resolve("all.txt.gz"),
        Archives.gzip("id;y;x\n7;5;5\n7;7;6\n8;-0;0\n8;0;1,50\n8;2;1,5\n"));
    LocalData local = after(describe(bothHalves()));
    assertChoice(local, Origin.ORIGINAL, "all.txt.gz");
    assertThat(local.recognisedBy()).isEqualTo(Recognition.CURVES);
    assertThat(local.provenance().credit()).isEqualTo("Collectors");
  }

  @Test
  void aSetInSeveralFilesIsReadWholeAndIsOnlyAPartUntilAllAreThere() throws IOException {
    Dataset dataset = describe(bothHalves());
    LocalData half = after(dataset, "x.csv", FIRST);
    assertChoice(half, Origin.PART, "x.csv");
    assertThat(half.notices()).singleElement().asString().contains("incomplete without 2.csv");
    assertChoice(after(dataset, "y.csv", SECOND), Origin.ORIGINAL, "x.csv", "y.csv");
    assertChoice(
        after(dataset, "y.csv", SECOND.replace(',', '\t')), Origin.ORIGINAL, "x.csv", "y.csv");
  }

  @Test
  void twoEditionsOfOneOriginAreNotMixed() throws IOException {
    Dataset dataset = describe(bothHalves() + "edition = 'revised'\n");
    assertChoice(after(dataset, "x.csv", FIRST, "y.csv", SECOND), Origin.ORIGINAL, "x.csv");
  }

  @Test
  void strayFilesBesideAnUnpackedOriginalAreNamedAndLeftOut() throws IOException {
    LocalData local =
        after(
            describe(bothHalves()),
            "set/p.csv",
            FIRST + "\n",
            "set/q.csv",
            SECOND + "\n",
            "stray.csv",
            STRAY,
            "todo.txt",
            "call back");
    assertChoice(local, Origin.ORIGINAL, "set/p.csv", "set/q.csv");
    assertThat(local.notices())
        .containsExactly("using the original data, and not stray.csv, todo.txt");
  }

  @Test
  void unknownFilesAreTheUsersAndSayWhatTheyDisplace() throws IOException {
    LocalData local =
        after(describe(known("1.csv", "substitute", FIRST)), "1.csv", FIRST, "stray.csv", STRAY);
    assertChoice(local, Origin.UNRECOGNISED, "stray.csv");
    assertThat(local.provenance()).isEqualTo(Provenance.USER_SUPPLIED);
    assertThat(local.notices())
        .singleElement()
        .asString()
        .contains("(stray.csv) are used in place of the known substitute (1.csv)");
  }

  @Test
  void aDescriptorOfTheUsersOwnDataKeepsItsCredit() throws IOException {
    assertThat(after(describe(""), "t.csv", STRAY).provenance().credit()).isEqualTo("Collectors");
  }

  @Test
  void anArchiveBesideWhatCameOutOfItCountsOnce() throws IOException {
    Files.write(
        Files.createDirectory(folder.resolve("a")).resolve("t.csv.gz"), Archives.gzip(STRAY));
    assertChoice(after(describe(bothHalves()), "t.csv", STRAY), Origin.UNRECOGNISED, "t.csv");
    assertChoice(after(describe(known("s.csv", "part", STRAY + "\n"))), Origin.PART, "t.csv");
  }

  @Test
  void nobodyCanVouchForWhatIsKnownToBeOtherData() throws IOException {
    Dataset dataset = describe(known("1.csv", "substitute", FIRST));
    LocalData local = after(dataset, "1.csv", FIRST);
    assertThatThrownBy(() -> local.vouchedFor(dataset)).hasMessageContaining("known: substitute");
  }
}
