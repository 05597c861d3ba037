package lowdensity.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipException;
import lowdensity.track.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file, with any method that Commons Compress knows: Deflate64, bzip2, xz, Zstandard. */
final class ZipArchive implements Archive {
  /** The end record has 22 bytes and a comment. */
  private static final int LONGEST_END = 22 + 0xffff;

  private final ZipFile zip;
  private final Path file;
  private final String name;
  private final Limits limits;

  ZipArchive(Path file, String name, Limits limits) throws IOException {
    try {
      zip = ZipFile.builder().setPath(file).setCharset(Charset.forName("IBM437")).get();
    } catch (IOException | RuntimeException e) {
      throw Unpacked.damage(e);
    }
    this.file = file;
    this.name = name;
    this.limits = limits;
  }

  static boolean startsWithMagic(byte[] start) {
    return new String(start, ISO_8859_1).startsWith("PK\3\4");
  }

  @Override
  public List<Entry> entries() throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    checkCount(entries.size());
    return entries.stream()
        .map(entry -> new Entry(path(entry), entry.getSize(), () -> open(entry)))
        .toList();
  }

  /** The library takes a damaged record for the end of the directory, which would lose files. */
  private void checkCount(int found) throws IOException {
    String end;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - LONGEST_END));
      end = new String(in.readAllBytes(), ISO_8859_1);
    }
    int record = end.lastIndexOf("PK\5\6", end.length() - 22);
    int declared = record < 0 ? -1 : end.charAt(record + 10) | (end.charAt(record + 11) << 8);
    if (declared == 0xffff ? found == 0 : declared != (found & 0xffff)) {
      throw new ZipException("its directory lacks entries");
    }
  }

  /** Names are UTF-8 in most archives, whether flagged or not, and code page 437 in the rest. */
  private static String path(ZipArchiveEntry entry) {
    String utf8 = new String(entry.getRawName(), UTF_8);
    return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
            && Arrays.equals(utf8.getBytes(UTF_8), entry.getRawName())
        ? utf8
        : entry.getName();
  }

  private InputStream open(ZipArchiveEntry entry) throws IOException {
    String inner = name + "!/" + path(entry);
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new BadInputException(
          inner + ": it is encrypted with a password; unpack it first: 7z x " + Shell.quote(name));
    } else if (!zip.canReadEntryData(entry)) {
      throw new BadInputException(
          inner
              + ": its compression (method "
              + entry.getMethod()
              + ") cannot be read; unpack it first: 7z x "
              + Shell.quote(name));
    } else if (entry.getSize() > limits.unpacked()) {
      throw new BadInputException(inner + ": " + limits.unpackedExceeded());
    }
    return Unpacked.entry(() -> zip.getInputStream(entry), inner, limits, entry.getCrc());
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
