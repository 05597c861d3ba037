package lowdensity.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lowdensity.storage.Json;
import lowdensity.track.BadInputException;
import org.apache.commons.io.file.PathUtils;

/**
 * The finished sets of unfinished runs. Each is filed under its key, so that a run neither replaces
 * nor removes those of another.
 */
public record Checkpoints(Path folder) {
  private static final int KEY_DIGITS = 16;

  private Path file(String dataset, String key) {
    return folder.resolve(dataset + "-" + key.substring(0, KEY_DIGITS) + ".json");
  }

  /** What was saved for a set, if nothing that it depends on has changed since. */
  public Optional<Checkpoint> find(String dataset, String key) {
    try {
      return Optional.of(Json.read(file(dataset, key), Checkpoint.class))
          .filter(saved -> saved.key().equals(key));
    } catch (BadInputException absentOrCutShort) {
      return Optional.empty();
    }
  }

  public void save(Checkpoint set) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(file(set.entry().name(), set.key()), Json.write(set));
  }

  /** Removes those of a run whose results are in place. */
  public void discard(List<Checkpoint> sets) throws IOException {
    for (Checkpoint set : sets) {
      Files.deleteIfExists(file(set.entry().name(), set.key()));
    }
  }

  public boolean isEmpty() throws IOException {
    return !Files.isDirectory(folder) || PathUtils.isEmptyDirectory(folder);
  }
}
