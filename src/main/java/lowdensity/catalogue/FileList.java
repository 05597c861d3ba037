package lowdensity.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lowdensity.io.source.Limits;
import lowdensity.io.source.Source;
import lowdensity.io.source.Sources;
import lowdensity.track.BadInputException;
import lowdensity.track.Drops;

/**
 * Packs the members of a known list into a zip archive. That is whole or absent, gives the curves
 * the same names everywhere, and can hold names that Windows forbids.
 */
final class FileList {
  private FileList() {}

  /**
   * Takes them by name from a folder and its archives.
   *
   * @throws BadInputException if one is not there
   */
  static void pick(KnownFile list, Path folder, Path archive) throws IOException {
    try (Sources sources = new Sources(Limits.DEFAULT, new Drops(), false)) {
      sources.add(folder);
      pack(list, member -> () -> closest(member.name(), sources.list(), folder).open(), archive);
    }
  }

  /**
   * Folders may have been renamed or left out, so the longest common ending of the paths wins. What
   * could not be listed has no name. It is the last resort, and says why when it is opened.
   */
  private static Source closest(String path, List<Source> sources, Path folder) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return sources.stream()
        .filter(source -> source.place().endsWith("/" + name) || source.name().isEmpty())
        .max(Comparator.comparingInt(source -> commonEnding("/" + path, source.place())))
        .orElseThrow(() -> new BadInputException(folder + " does not have " + path));
  }

  private static int commonEnding(String path, String other) {
    return other.endsWith(path) ? path.length() : commonEnding(path.substring(1), other);
  }

  static void pack(KnownFile list, Function<KnownFile, Source.Opener> content, Path archive)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (KnownFile member : list.members()) {
        ZipEntry entry = new ZipEntry(member.name());
        // So that two runs give the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        try (InputStream in = content.apply(member).open()) {
          in.transferTo(zip);
        }
      }
    }
  }
}
