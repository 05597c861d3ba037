package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.io.reading.ReadOptions.Spelling;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save and pack them give the same result as the clean file. */
class SavedFormsTest {
  private static final String CLEAN = "id,lon,lat\nZoë,4.25,50.5\nZoë,-4.125,51\n";
  private static final String SHAPE = "Zoë: 4.25 50.5, -4.125 51";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodings(String charset, boolean mark) {
    assertThat(
            Read.bytes(
                    ReadOptions.DEFAULT,
                    ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)))
                .shape())
        .isEqualTo(SHAPE);
  }

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.strip(),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", "  "),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
        "\n\n" + CLEAN.replace("\n", "\n,,\n\n"),
        "Tracks of 2024, \"draft\n\n" + CLEAN,
        "Exported 3 4 2024\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';'),
        "A plot of x y\n" + CLEAN,
        CLEAN.replace("lat\n", "lat\n,degrees_east,degrees_north\n"),
        CLEAN.replace("ë", "ë\0"),
        CLEAN.replace("lat\n", "lat,note\n").replace("50.5\n", "50.5,\"two\nlines\"\n"),
        "# note\n" + CLEAN + "# end\n",
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("50.5\n", "50.5\nid,lon,lat\n"),
        CLEAN.replace('-', '\u2212'));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void spellings(String table) {
    assertThat(Read.text(table).shape()).isEqualTo(SHAPE);
  }

  @Test
  void anXmlDeclarationNamesItsCodePageAndAGuessedOneIsSaid() {
    String gpx =
        "<?xml version='1.0' encoding='windows-1251'?><gpx><rte><name>Путь</name><rtept lat='1'"
            + " lon='2'/></rte></gpx>";
    assertThat(
            Read.bytes(ReadOptions.DEFAULT, gpx.getBytes(Charset.forName("windows-1251"))).shape())
        .isEqualTo("Путь: 2 1");
    Loader loader =
        new Loader(
            ReadOptions.DEFAULT,
            new ByteArrayInputStream(CLEAN.getBytes(Charset.forName("windows-1252"))));
    Read.of(loader, Path.of("-"));
    assertThat(loader.descriptions())
        .singleElement()
        .asString()
        .contains("Windows-1252", "--encoding");
  }

  @Test
  void digitGroupsAreReadWhereTheFileShowsItsDecimalMark() {
    assertThat(Read.text("x;y\n1.234;4.200.000,5\n").shape()).isEqualTo("1234 4200000.5");
    assertThat(Read.text("x,y\n\"1,234\",\"4,200,000.5\"\n").shape()).isEqualTo("1234 4200000.5");
    String unclear = "x,y\n\"1,234\",5\n";
    assertThat(Read.text(unclear).fault()).contains("--decimal");
    assertThat(Read.text(Read.with(new Spelling(null, DecimalMark.COMMA, null)), unclear).shape())
        .isEqualTo("1.234 5");
  }

  @Test
  void foldersAndArchivesAreReadInPlaceWithoutTheirClutter() throws IOException {
    Files.write(folder.resolve("a.csv.gz"), Archives.gzip(CLEAN));
    Files.write(
        folder.resolve("b.zip"),
        Archives.zip(
            "__MACOSX/d/._t.csv",
            "junk",
            "d/.DS_Store",
            "junk",
            "LICENSE.txt",
            "junk",
            "d/ReadMe",
            "junk",
            "User Guide.pdf",
            "junk",
            "d/labels.txt",
            "junk",
            "d/empty.txt",
            "",
            "d/t.csv",
            CLEAN,
            "inner.zip",
            Archives.zip("u.csv.gz", Archives.gzip(CLEAN))));
    Folders.write(folder, ".git/config", "junk");
    Read read = Read.files(folder);
    assertThat(read.shape()).isEqualTo(String.join("; ", SHAPE, SHAPE, SHAPE));
    assertThat(read.tracks())
        .extracting(Track::source)
        .containsExactly(
            folder + "/a.csv.gz",
            folder + "/b.zip!/d/t.csv",
            folder + "/b.zip!/inner.zip!/u.csv.gz");
    assertThat(read.drops().byKey()).isEqualTo(Map.of("empty_file", 1L, "document", 2L));
  }

  @Test
  void dataWhoseNameOnlyResemblesALicenceIsRead() throws IOException {
    Folders.write(folder, "license_plates.csv", CLEAN);
    Folders.write(folder, "LICENSE-2.0.txt", "junk");
    assertThat(Read.files(folder).shape()).isEqualTo(SHAPE);
  }

  @Test
  void standardInputMayBePacked() throws IOException {
    assertThat(Read.bytes(ReadOptions.DEFAULT, Archives.gzip(CLEAN)).shape()).isEqualTo(SHAPE);
    assertThat(Read.bytes(ReadOptions.DEFAULT, Archives.zip("t.csv", CLEAN)).shape())
        .isEqualTo(SHAPE);
  }

  @Test
  void aTruncatedArchiveIsAnErrorAndTheOtherInputsAreStillRead() throws IOException {
    byte[] zip = Archives.zip("t.csv", CLEAN);
    byte[] gzip = Archives.gzip(CLEAN);
    Read read =
        Read.files(
            Files.write(folder.resolve("cut.zip"), Arrays.copyOf(zip, zip.length - 30)),
                Files.write(folder.resolve("cut.gz"), Arrays.copyOf(gzip, gzip.length - 5)),
            folder.resolve("absent.csv"), Folders.write(folder, "good.csv", CLEAN));
    assertThat(read.tracks()).hasSize(1);
    assertThat(read.faults()).hasSize(3);
    assertThat(read.faults().get(0)).contains("cut.zip", "truncated");
    assertThat(read.faults().get(1)).contains("cut.gz", "truncated");
    assertThat(read.faults().get(2)).contains("absent.csv", "no such file");
  }

  @Test
  void aZipEntryWithAWrongChecksumIsAnError() throws IOException {
    byte[] zip = Archives.zip("t.csv", CLEAN);
    zip[new String(zip, java.nio.charset.StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertThat(Read.bytes(ReadOptions.DEFAULT, zip).fault()).contains("t.csv", "checksum");
  }

  @Test
  void spreadsheetsAndBinaryFilesAreToldWhatToBecome() throws IOException {
    assertThat(Read.files(Files.write(folder.resolve("a.xlsx"), Archives.zip("x", "y"))).fault())
        .contains("save it as CSV");
    assertThat(Read.bytes(ReadOptions.DEFAULT, new byte[] {1, 2, 3, 4, 0, 0, 7}).fault())
        .contains("no text file");
  }
}
