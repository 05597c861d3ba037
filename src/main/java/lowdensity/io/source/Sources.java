package lowdensity.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;
import lowdensity.track.Drops;

/**
 * Expands files, folders and archives into a list of sources, in a fixed order. An input that
 * cannot be listed becomes a source that fails when opened, so the others are still read.
 */
public final class Sources implements AutoCloseable {
  private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};
  private static final Pattern SPREADSHEET = Pattern.compile(".*\\.(xls[xm]?|ods|numbers)");

  private final Limits limits;
  private final Drops drops;
  private final List<Source> list = new ArrayList<>();
  private final List<ZipFile> open = new ArrayList<>();

  public Sources(Limits limits, Drops drops) {
    this.limits = limits;
    this.drops = drops;
  }

  public List<Source> list() {
    return list;
  }

  public void add(Path path) {
    String name = path.toString().replace(File.separatorChar, '/');
    String place = path.toAbsolutePath().toString().replace(File.separatorChar, '/');
    try {
      if (Files.isDirectory(path)) {
        for (Path file : SideFiles.files(path)) {
          if (isData(SideFiles.relative(path, file))) {
            add(file);
          }
        }
      } else if (SPREADSHEET.matcher(Source.fileName(name)).matches()) {
        fail(new BadInputException(name + ": a spreadsheet cannot be read; save it as CSV"));
      } else if (!Files.isRegularFile(path)) {
        addStream(name, Files.newInputStream(path));
      } else if (isZip(path)) {
        addZip(name, place, path, ZipFile.OPEN_READ, 1);
      } else {
        addPlain(name, place, () -> Files.newInputStream(path));
      }
    } catch (IOException e) {
      fail(BadInputException.of(name, e));
    }
  }

  /** Adds a stream that can be read only once. */
  public void addStream(String name, InputStream stream) {
    try {
      PushbackInputStream in = new PushbackInputStream(stream, ZIP_MAGIC.length);
      byte[] magic = in.readNBytes(ZIP_MAGIC.length);
      in.unread(magic);
      if (Arrays.equals(magic, ZIP_MAGIC)) {
        addStreamedZip(name, name, () -> in, 1);
      } else {
        addPlain(name, name, () -> in);
      }
    } catch (IOException e) {
      fail(BadInputException.of(name, e));
    }
  }

  private static boolean isZip(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(ZIP_MAGIC.length), ZIP_MAGIC)
          || path.toString().endsWith(".zip");
    }
  }

  private boolean isData(String path) {
    boolean document = SideFiles.isDocument(path);
    drops.add(Drop.DOCUMENT, document ? 1 : 0);
    return !document;
  }

  private void addPlain(String name, String place, Source.Opener raw) {
    list.add(new Source(name, place, () -> Unpacked.ifGzip(raw.open(), name, limits)));
  }

  private void addZip(String name, String place, Path file, int mode, int depth)
      throws IOException {
    ZipFile zip = openZip(file, mode);
    open.add(zip);
    for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
      String path = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      if (!path.isEmpty() && !path.endsWith("/") && !SideFiles.isClutter(path) && isData(path)) {
        String inner = name + "!/" + path;
        Source.Opener opener = () -> Unpacked.entry(zip, entry, inner, limits);
        if (path.toLowerCase(Locale.ROOT).endsWith(".zip")) {
          addStreamedZip(inner, place + "/" + path, opener, depth + 1);
        } else {
          addPlain(inner, place + "/" + path, opener);
        }
      }
    }
  }

  /** A zip file's directory is at its end, so one that arrives as a stream goes through a copy. */
  private void addStreamedZip(String name, String place, Source.Opener opener, int depth) {
    if (depth > limits.nesting()) {
      fail(new BadInputException(name + ": " + limits.nestingExceeded()));
      return;
    }
    try (InputStream in = opener.open()) {
      Path copy = Files.createTempFile("lowdensity", ".zip");
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
        addZip(name, place, copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, depth);
      } finally {
        copy.toFile().deleteOnExit();
      }
    } catch (IOException e) {
      fail(BadInputException.of(name, e));
    } catch (BadInputException e) {
      fail(e);
    }
  }

  /** Names are UTF-8 in most archives, whether flagged or not, and code page 437 in the rest. */
  private static ZipFile openZip(Path file, int mode) throws IOException {
    Charset names = UTF_8;
    try {
      new ZipFile(file.toFile(), names).close();
    } catch (ZipException e) {
      names = Charset.forName("IBM437");
    }
    return new ZipFile(file.toFile(), mode, names);
  }

  private void fail(BadInputException fault) {
    list.add(
        new Source(
            "",
            "",
            () -> {
              throw fault;
            }));
  }

  @Override
  public void close() throws IOException {
    for (ZipFile zip : open) {
      zip.close();
    }
  }
}
