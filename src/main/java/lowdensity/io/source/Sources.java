package lowdensity.io.source;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * Expands files, folders and archives into a list of sources, in a fixed order. An input that
 * cannot be listed becomes a source that fails when opened, so the others are still read.
 */
public final class Sources implements AutoCloseable {
  private static final Pattern TAR = Pattern.compile("(?s).*\\.(tar|tgz|tbz2?|txz|tzst)");

  /** Formats that are zip files inside, and whose parts make no sense one by one. */
  private static final Pattern ZIPPED_FORMAT =
      Pattern.compile("(?s).*\\.(xls[xm]|ods|numbers|kmz|npz|gdb\\.zip)");

  /** Holds the largest first block of a compressed stream, that of LZ4. */
  private static final int FIRST_BLOCK = 5 << 20;

  private final Limits limits;
  private final Drops drops;
  private final List<Source> list = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();
  private final TableLogs logs = new TableLogs();
  private final boolean oneFile;

  /** If the user named just {@code oneFile}, it is read whatever folder it is in. */
  public Sources(Limits limits, Drops drops, boolean oneFile) {
    this.limits = limits;
    this.drops = drops;
    this.oneFile = oneFile;
  }

  public List<Source> list() {
    return list;
  }

  public void add(Path path) {
    try {
      if (Files.isDirectory(path)) {
        for (Path file : SideFiles.files(path)) {
          if (isData(SideFiles.relative(path, file))) {
            add(file);
          }
        }
      } else if (Files.isRegularFile(path)) {
        try (InputStream in = Files.newInputStream(path)) {
          add(onDisk(path), in.readNBytes(TarArchive.START), 1);
        }
      } else {
        addStream(slashed(path), Files.newInputStream(path));
      }
    } catch (IOException e) {
      fail(BadInputException.of(slashed(path), e));
    }
  }

  /** Adds a stream that can be read only once. Nothing after its first line is waited for. */
  public void addStream(String name, InputStream stream) {
    Lookahead raw = new Lookahead(stream, FIRST_BLOCK);
    try (InputStream content =
        Compression.unpack(CloseShieldInputStream.wrap(raw), name, limits, true)) {
      byte[] start = new Lookahead(content, 0).start(TarArchive.START, true);
      if (!raw.canRewind()) {
        throw new IOException("its compressed data starts too late for a pipe; give it as a file");
      }
      raw.rewind();
      add(
          new Source(name, name, new Source.Stored(() -> raw, 0, null), List::of, limits),
          start,
          1);
    } catch (IOException e) {
      fail(BadInputException.of(name, e));
    } catch (BadInputException e) {
      fail(e);
    }
  }

  private Source onDisk(Path file) {
    return new Source(
        slashed(file),
        slashed(file.toAbsolutePath().normalize()),
        new Source.Stored(() -> Files.newInputStream(file), file.toFile().length(), file),
        () -> {
          try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
            return all.filter(Files::isRegularFile)
                .sorted()
                .map(other -> onDisk(file.resolveSibling(other.getFileName())))
                .toList();
          }
        },
        limits);
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private boolean isData(String path) {
    boolean document = SideFiles.isDocument(path);
    drops.add(Drop.DOCUMENT, document ? 1 : 0);
    return !document;
  }

  /** Adds the source, or its entries if its name or its {@code start} shows an archive. */
  private void add(Source source, byte[] start, int depth) {
    String fileName = source.fileName();
    if (ZIPPED_FORMAT.matcher(fileName).matches()) {
      list.add(source);
    } else if (ZipArchive.startsWithMagic(start) || fileName.endsWith(".zip")) {
      addArchive(source, ZipArchive::new, depth);
    } else if (TarArchive.startsWithMagic(start) || TAR.matcher(fileName).matches()) {
      addArchive(source, TarArchive::new, depth);
    } else if ((oneFile && depth == 1) || !logs.refuse(source, this::fail)) {
      list.add(source);
    }
  }

  private void addArchive(Source source, Archive.Kind kind, int depth) {
    try {
      if (depth > limits.nesting()) {
        throw new BadInputException(source.name() + ": " + limits.nestingExceeded());
      }
      Archive archive = kind.open(fileOf(source), source.name(), limits);
      open.push(archive);
      addEntries(source, archive.entries(), depth);
    } catch (IOException e) {
      fail(BadInputException.of(source.name(), e));
    } catch (BadInputException e) {
      fail(e);
    }
  }

  private Path fileOf(Source source) throws IOException {
    Optional<Path> file = source.plainFile();
    if (file.isPresent()) {
      return file.get();
    }
    try (InputStream in = source.open()) {
      TemporaryCopy copy = TemporaryCopy.of(in);
      open.push(copy);
      return copy.file();
    }
  }

  private void addEntries(Source archive, List<Archive.Entry> entries, int depth) {
    entries.forEach(entry -> logs.note(archive.place() + "/" + entry.path()));
    Map<String, List<Source>> folders = new HashMap<>();
    for (Archive.Entry entry :
        entries.stream().sorted(Comparator.comparing(Archive.Entry::path)).toList()) {
      String path = entry.path();
      if (!path.isEmpty() && !path.endsWith("/") && !SideFiles.isClutter(path) && isData(path)) {
        List<Source> folder =
            folders.computeIfAbsent(
                path.substring(0, path.lastIndexOf('/') + 1), key -> new ArrayList<>());
        Source source =
            new Source(
                archive.name() + "!/" + path,
                archive.place() + "/" + path,
                new Source.Stored(entry.opener(), entry.size(), null),
                () -> folder,
                limits);
        folder.add(source);
        add(source, new byte[0], depth + 1);
      }
    }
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
    IOUtils.close(open.toArray(Closeable[]::new));
  }
}
