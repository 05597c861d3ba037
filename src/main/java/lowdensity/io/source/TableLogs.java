package lowdensity.io.source;

import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lowdensity.track.BadInputException;

/** Folders in which only a log tells the current files from the removed or unfinished ones. */
final class TableLogs {
  private record Kind(String log, String name) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("_delta_log", "a Delta table"),
          new Kind(".hoodie", "a Hudi table"),
          new Kind("_spark_metadata", "a Spark stream"));

  private static final String WHY =
      ", whose log says which files count; export its current rows as Parquet or CSV";

  private final Set<File> inArchives = new HashSet<>();
  private final Set<File> refused = new HashSet<>();

  /** Takes the place of an entry of an archive. */
  void note(String place) {
    if (KINDS.stream().anyMatch(kind -> place.contains(kind.log))) {
      inArchives.add(folderOf(place));
    }
  }

  /** Whether the file belongs to such a table. Each table gets one fault. */
  boolean refuse(Source file, Consumer<BadInputException> fail) {
    boolean part = file.fileName().endsWith(".parquet") || file.isPart();
    for (File up = part ? folderOf(file.place()) : null; up != null; up = up.getParentFile()) {
      for (Kind kind : KINDS) {
        File log = new File(up, kind.log);
        if (inArchives.contains(log) || log.isDirectory()) {
          if (refused.add(log)) {
            fail.accept(new BadInputException(up + ": this is " + kind.name + WHY));
          }
          return true;
        }
      }
    }
    return false;
  }

  /** With its links followed. */
  private static File folderOf(String place) {
    File folder = new File(place.substring(0, place.lastIndexOf('/') + 1));
    try {
      return folder.getCanonicalFile();
    } catch (IOException withinAnArchive) {
      return folder;
    }
  }
}
