package lowdensity.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An open archive, whose entries can be read in any order and at the same time. */
interface Archive extends Closeable {
  /** A file in an archive, with its size once unpacked. */
  record Entry(String path, long size, Source.Opener opener) {
    public Entry {
      path = path.replace('\\', '/');
      while (path.startsWith("./")) {
        path = path.substring(2);
      }
    }
  }

  /** Opens one kind of archive, which messages call {@code name}. */
  interface Kind {
    Archive open(Path file, String name, Limits limits) throws IOException;
  }

  List<Entry> entries() throws IOException;
}
