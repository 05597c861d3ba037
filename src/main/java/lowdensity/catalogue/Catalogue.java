package lowdensity.catalogue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lowdensity.track.BadInputException;

/** The data sets that there are descriptors for, in the order of the tables. */
public record Catalogue(List<Dataset> datasets) {
  /**
   * Reads the descriptors in these folders, where they exist. A later one of the same name wins.
   */
  public static Catalogue of(List<Path> folders) {
    Map<String, Path> files = new TreeMap<>();
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(folder, "[!.]*.toml")) {
          descriptors.forEach(file -> files.put(String.valueOf(file.getFileName()), file));
        } catch (IOException e) {
          throw BadInputException.of(folder, e);
        }
      }
    }
    return new Catalogue(
        files.values().stream()
            .map(Dataset::read)
            .sorted(Comparator.comparingInt(Dataset::position))
            .toList());
  }

  /**
   * The sets of these names, or all if no name is given.
   *
   * @throws BadInputException if a name is unknown
   */
  public List<Dataset> select(List<String> names) {
    List<String> known = datasets.stream().map(Dataset::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "there is no descriptor "
                + name
                + ".toml; the data sets are "
                + String.join(", ", known));
      }
    }
    return datasets.stream()
        .filter(dataset -> names.isEmpty() || names.contains(dataset.name()))
        .toList();
  }
}
