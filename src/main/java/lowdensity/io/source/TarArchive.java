package lowdensity.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import lowdensity.track.BadInputException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.io.input.BoundedInputStream;

/** An uncompressed tar file. Each entry is a range of it, and is opened on its own. */
record TarArchive(Path file, String name, Limits limits) implements Archive {
  private static final int MAGIC_AT = 257;
  private static final int BLOCK = 512;

  /** How many bytes tell a tar file. */
  static final int START = MAGIC_AT + 5;

  static boolean startsWithMagic(byte[] start) {
    return new String(start, ISO_8859_1).startsWith("ustar", MAGIC_AT);
  }

  @Override
  public List<Entry> entries() throws IOException {
    List<TarArchiveEntry> headers;
    try (TarFile tar = new TarFile(file, "UTF-8")) {
      headers = tar.getEntries();
    } catch (IOException | RuntimeException e) {
      throw Unpacked.damage(e);
    }
    Map<String, TarArchiveEntry> files = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    long end = 0;
    for (TarArchiveEntry header : headers) {
      if (!header.isCheckSumOK()) {
        throw new ZipException("wrong checksum");
      }
      end = header.getDataOffset() + header.getSize();
      TarArchiveEntry data =
          header.isLink() ? files.getOrDefault(header.getLinkName(), header) : header;
      files.put(header.getName(), data);
      if (!header.isDirectory()) {
        entries.add(new Entry(header.getName(), data.getSize(), () -> open(data)));
      }
    }
    checkEnd((end + BLOCK - 1) / BLOCK * BLOCK);
    return entries;
  }

  /** Without its closing block of zeros, the file was cut at or within a header. */
  private void checkEnd(long at) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(at);
      if (!Arrays.equals(in.readNBytes(BLOCK), new byte[BLOCK])) {
        throw new ZipException("its end is missing");
      }
    }
  }

  private InputStream open(TarArchiveEntry entry) throws IOException {
    if (entry.isSparse() || entry.isSymbolicLink() || entry.isLink()) {
      throw new BadInputException(
          name
              + "!/"
              + entry.getName()
              + ": a link or sparse file cannot be read in place; unpack it first: tar -xf "
              + Shell.quote(name));
    }
    InputStream in = Files.newInputStream(file);
    try {
      in.skipNBytes(entry.getDataOffset());
      return BoundedInputStream.builder().setInputStream(in).setMaxCount(entry.getSize()).get();
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public void close() {}
}
