package lowdensity.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import lowdensity.io.source.Limits;
import lowdensity.io.source.Source;
import lowdensity.io.source.Sources;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import lowdensity.testing.Programs;
import lowdensity.track.Drops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compression and archives of every kind give all of their content, or an error. */
class ArchivesTest {
  private static final String FIRST = "x,y\n0,1\n";
  private static final String SECOND = "2,3\n4,5\n";
  private static final String SHAPE = "0 1, 2 3, 4 5";

  @TempDir Path folder;

  private static Read read(byte[] bytes) {
    return Read.bytes(Read.with(), bytes);
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "lz4-framed"})
  void allMembersAreReadAndADamagedLaterOneIsAnError(String kind) throws IOException {
    byte[] first = Archives.compress(kind, FIRST.getBytes(UTF_8));
    byte[] both = join(first, Archives.compress(kind, SECOND.getBytes(UTF_8)));
    assertThat(read(both).shape()).isEqualTo(SHAPE);
    for (int size = first.length + 1; size < both.length; size++) {
      assertThat(read(Arrays.copyOf(both, size)).fault()).contains("truncated or damaged");
    }
    both[first.length] ^= 1;
    assertThat(read(both).fault()).contains("truncated or damaged");
    byte[] large = Archives.compress(kind, (FIRST + "\n".repeat(2_000)).getBytes(UTF_8));
    assertThat(Read.bytes(Read.with(new Limits(9999, 8, 9999, 1_000)), large).fault())
        .contains("--max-unpacked");
  }

  @Test
  void aPipeWhoseDataStartsTooLateMustBeGivenAsAFile() throws IOException {
    byte[] skippable =
        Arrays.copyOf(new byte[] {0x50, 0x2a, 0x4d, 0x18, 0, 0, 0x60, 0}, 8 + 0x600000);
    byte[] bytes = join(skippable, Archives.compress("zstd", FIRST.getBytes(UTF_8)));
    assertThat(read(bytes).fault()).contains("give it as a file");
    assertThat(Read.files(Files.write(folder.resolve("a.zst"), bytes)).shape()).isEqualTo("0 1");
  }

  @Test
  void zerosMayPadGzip() throws IOException {
    assertThat(read(join(Archives.gzip(FIRST + SECOND), new byte[999])).shape()).isEqualTo(SHAPE);
  }

  @Test
  void aTarFileIsReadInPlaceWhetherCompressedNestedOrPiped() throws IOException {
    byte[] tar = Archives.tar("./d/b.csv", FIRST + SECOND, "d/README", "junk", "d/a.csv", FIRST);
    byte[] packed = Archives.compress("xz", tar);
    for (Read read :
        List.of(
            read(tar),
            read(packed),
            read(Archives.zip("in.tar.xz", packed)),
            Read.files(Files.write(folder.resolve("a.txz"), packed)))) {
      assertThat(read.shape()).isEqualTo("0 1; " + SHAPE);
      assertThat(read.tracks().get(1).source()).endsWith("!/d/b.csv");
    }
    for (int size : List.of(300, 520, 1024, 1100, 3072)) {
      assertThat(read(Arrays.copyOf(tar, size)).fault()).contains("truncated or damaged");
    }
  }

  @Test
  void aLinkInATarFileIsReadOrMustBeUnpacked() throws IOException, InterruptedException {
    Files.createLink(folder.resolve("b.csv"), Folders.write(folder, "a.csv", FIRST));
    Files.createSymbolicLink(folder.resolve("c.csv"), Path.of("a.csv"));
    Programs.run(folder, "tar -cf all.tar a.csv b.csv c.csv");
    Read read = Read.files(folder.resolve("all.tar"));
    assertThat(read.tracks()).hasSize(2);
    Path unpacked = Files.createDirectory(folder.resolve("unpacked"));
    Programs.run(unpacked, Programs.advisedBy(read.faults().get(0)));
    assertThat(Read.files(unpacked).shape()).isEqualTo("0 1; 0 1; 0 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Deflate64", "BZip2", "XZ", "Copy"})
  void theMethodsOfAZipFileAreRead(String method) throws IOException, InterruptedException {
    Folders.write(folder, "Zoë.csv", FIRST + "\n".repeat(70_000) + SECOND);
    Programs.run(folder, "7z a -mm=" + method + " a.zip *.csv");
    assertThat(Read.files(folder.resolve("a.zip")).shape()).isEqualTo(SHAPE);
  }

  /** Without long matches, Deflate is also valid as Deflate64. */
  @Test
  void deflate64AndEncryptionAreKnownByTheirFlags() throws IOException {
    byte[] zip = Archives.zip("a.csv", FIRST + SECOND);
    int entry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    zip[entry + 10] = 9;
    assertThat(read(zip).shape()).isEqualTo(SHAPE);
    zip[entry + 8] |= 1;
    assertThat(read(zip).fault()).contains("a.csv", "encrypted", "password");
  }

  @Test
  void aDamagedDirectoryLosesNoFileInSilence() throws IOException {
    byte[] zip = Archives.zip("a.csv", FIRST, "b.csv", FIRST);
    zip[new String(zip, ISO_8859_1).lastIndexOf("PK\1\2")] = 0;
    assertThat(read(zip).fault()).contains("truncated or damaged");
  }

  @Test
  void theEntriesOfOneArchiveCanBeReadAtTheSameTime() throws IOException {
    List<Object> entries = new ArrayList<>();
    for (int i = 100; i < 400; i++) {
      entries.addAll(List.of(i + ".csv", (i + ",1\n").repeat(i)));
    }
    try (Sources sources = new Sources(Limits.DEFAULT, new Drops(), false)) {
      sources.add(Files.write(folder.resolve("a.zip"), Archives.zip(entries.toArray())));
      sources.add(Files.write(folder.resolve("a.tar"), Archives.tar(entries.toArray())));
      assertThat(sources.list().parallelStream().map(ArchivesTest::content).toList())
          .isEqualTo(
              sources.list().stream()
                  .map(source -> Integer.parseInt(source.fileName().substring(0, 3)))
                  .map(i -> (i + ",1\n").repeat(i))
                  .toList())
          .hasSize(600);
      assertThat(sources.list()).allMatch(s -> s.size() > 0 && s.bytesRead() == s.size());
    }
  }

  private static String content(Source source) {
    try (InputStream in = source.open()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aLiveStreamGivesItsFirstLineWithoutBeingAskedForMore() throws IOException {
    ByteArrayOutputStream flushed = new ByteArrayOutputStream();
    GZIPOutputStream gzip = new GZIPOutputStream(flushed, true);
    gzip.write(FIRST.getBytes(UTF_8));
    gzip.flush();
    InputStream notYet =
        new SequenceInputStream(InputStream.nullInputStream(), InputStream.nullInputStream()) {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            throw new AssertionError("this would wait for a later row");
          }
        };
    for (byte[] arrived : List.of(FIRST.getBytes(UTF_8), flushed.toByteArray())) {
      try (Sources sources = new Sources(Limits.DEFAULT, new Drops(), false)) {
        sources.addStream(
            "stdin", new SequenceInputStream(new ByteArrayInputStream(arrived), notYet));
        assertThat(sources.list().get(0).open(true).readNBytes(FIRST.length()))
            .asString(UTF_8)
            .isEqualTo(FIRST);
      }
    }
  }

  @Test
  void damageGivesTheWholeContentOrAClearError() throws IOException {
    byte[] table = (FIRST + SECOND).getBytes(UTF_8);
    List<byte[]> seeds =
        List.of(
            Archives.compress("gz", table),
            Archives.compress("bzip2", table),
            Archives.compress("xz", table),
            Archives.compress("gz", Archives.tar("a.csv", table)),
            Archives.zip("a.csv", table));
    SplittableRandom random = new SplittableRandom(6);
    for (int round = 0; round < FuzzTest.ROUNDS / 8; round++) {
      byte[] seed = seeds.get(round % seeds.size());
      byte[] damaged = FuzzTest.overwrite(seed, random);
      System.arraycopy(seed, 0, damaged, 0, 4);
      Read read = read(damaged);
      if (FuzzTest.survives(() -> read, damaged) && !read.tracks().isEmpty()) {
        assertThat(read.shape()).isEqualTo(SHAPE);
      }
    }
  }
}
