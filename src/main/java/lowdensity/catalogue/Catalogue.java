package lowdensity.catalogue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;

/** The data sets that there are descriptors for, in the order of the tables. */
public record Catalogue(List<Dataset> all) {
  /**
   * Reads the descriptors in these folders, where they exist. A later one adds to an earlier one of
   * the same name.
   */
  public static Catalogue of(List<Path> folders) {
    Map<String, Dataset> datasets = new TreeMap<>();
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(folder, "[!.]*.toml")) {
          for (Path file : descriptors) {
            datasets.compute(
                String.valueOf(file.getFileName()),
                (name, earlier) -> earlier == null ? Dataset.read(file) : earlier.with(file));
          }
        } catch (IOException e) {
          throw BadInputException.of(folder, e);
        }
      }
    }
    return new Catalogue(
        datasets.values().stream().sorted(Comparator.comparingInt(Dataset::position)).toList());
  }

  /** The sets that are taken when none is named: the trajectories. */
  public List<Dataset> datasets() {
    return all.stream().filter(dataset -> dataset.group().equals(Dataset.TRAJECTORIES)).toList();
  }

  /**
   * The sets that have these names, or are in groups of these names.
   *
   * @throws BadInputException if a name is unknown
   */
  public List<Dataset> select(List<String> names) {
    List<String> known =
        Stream.concat(all.stream().map(Dataset::name), all.stream().map(Dataset::group))
            .distinct()
            .toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "there is no descriptor "
                + name
                + ".toml in datasets/ or the --data folder; the data sets and their groups are "
                + String.join(", ", known));
      }
    }
    return names.isEmpty()
        ? datasets()
        : all.stream()
            .filter(dataset -> names.contains(dataset.name()) || names.contains(dataset.group()))
            .toList();
  }
}
