package lowdensity.io.source;

import java.io.File;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lowdensity.track.BadInputException;

/** Folders in which only a log tells the current files from the removed or unfinished ones. */
final class TableLogs {
  private static final Map<String, String> BY_FOLDER =
      Map.of(
          "_delta_log",
          "a Delta table",
          ".hoodie",
          "a Hudi table",
          "_spark_metadata",
          "a Spark stream");

  private final Set<String> inArchives = new HashSet<>();
  private final Set<String> refused = new HashSet<>();

  /** Takes the place of an entry of an archive. */
  void note(String place) {
    inArchives.add(place.substring(0, place.lastIndexOf('/')));
  }

  /** Whether the file belongs to such a table. Each table gets one fault. */
  boolean refuse(Source file, Consumer<BadInputException> fail) {
    String place = file.fileName().endsWith(".parquet") || file.isPart() ? file.place() : "";
    for (int end = place.indexOf('/'); end >= 0; end = place.indexOf('/', end + 1)) {
      for (Map.Entry<String, String> kind : BY_FOLDER.entrySet()) {
        String log = place.substring(0, end + 1) + kind.getKey();
        if (inArchives.contains(log) || new File(log).isDirectory()) {
          if (refused.add(log)) {
            String why =
                ", whose log says which files count; export its current rows as Parquet or CSV";
            fail.accept(
                new BadInputException(
                    place.substring(0, end) + ": this is " + kind.getValue() + why));
          }
          return true;
        }
      }
    }
    return false;
  }
}
