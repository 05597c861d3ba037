package lowdensity.io.source;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that travel with data in folders and archives, and are no data themselves. */
public final class SideFiles {
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(?s)(.*/)?(\\.[^/]*|__macosx|thumbs\\.db|desktop\\.ini|_success|_temporary|_delta_log|_spark_metadata|_(committed|started)_[\\w-]+|_(common_)?metadata)(/.*)?");

  /** Only with the endings of text: license_plates.csv is data. */
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?s)(.*/)?([^/.]*[-_ ])?(licen[cs]es?|read_?me|copying|citation|notice)([-_"
              + " ][^/.]*)?(\\.\\d+)?(\\.(txt|md|rst|cff|html?|pdf|1st))?");

  /**
   * Documents, SQLite's journals, GeoLife's labels of transport modes and Movebank's table of
   * animals.
   */
  private static final Pattern DOCUMENT =
      Pattern.compile(
          ".*\\.(pdf|docx?|md|html?|rtf|png|jpe?g|svg|toml|bib|gpkg-(wal|shm|journal))|(.*/)?labels\\.txt|.*reference-data\\.csv",
          Pattern.DOTALL);

  private SideFiles() {}

  /** Hidden files, licences and readmes, by their path within the folder or archive. */
  static boolean isClutter(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    return HIDDEN.matcher(lower).matches() || NOTICE.matcher(lower).matches();
  }

  static boolean isDocument(String path) {
    return DOCUMENT.matcher(path.toLowerCase(Locale.ROOT)).matches();
  }

  /** The files under a folder that may be data, in the order of their paths. */
  public static List<Path> dataFiles(Path folder) throws IOException {
    return files(folder).stream().filter(file -> !isDocument(relative(folder, file))).toList();
  }

  /** The same with the documents. */
  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> walk =
        Files.find(
            folder,
            Integer.MAX_VALUE,
            (file, kind) -> !kind.isDirectory(),
            FileVisitOption.FOLLOW_LINKS)) {
      return walk.map(file -> Map.entry(relative(folder, file), file))
          .filter(named -> !isClutter(named.getKey()))
          .sorted(Map.Entry.comparingByKey())
          .map(Map.Entry::getValue)
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A path within a folder, with forward slashes on every system. */
  public static String relative(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
