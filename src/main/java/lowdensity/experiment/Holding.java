package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lowdensity.io.SideFiles;
import lowdensity.track.BadInputException;

/**
 * What there is on disk for one data set, and which of it a run uses.
 *
 * @param inputs the files to read
 * @param unused the other files, which lost to these
 */
public record Holding(
    Path folder, Origin origin, Provenance provenance, List<Input> inputs, List<String> unused) {
  /** A file, by its path within the set's folder. */
  public record Input(String path, String sha256, long bytes) {}

  private record Found(Input input, Optional<KnownFile> known) {
    Origin origin() {
      return known.map(KnownFile::origin).orElse(Origin.UNRECOGNISED);
    }
  }

  /**
   * Looks in the set's folder. Two editions of a set are never mixed: the paper's own wins, then
   * files that the user brought, then a part, then a substitute.
   *
   * @return empty if the folder is absent or holds no data
   */
  public static Optional<Holding> find(Dataset dataset, Path folder) {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    } else if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder + ": is no folder; the data of a set goes inside a folder of this name");
    }
    List<Found> all = new ArrayList<>();
    try {
      for (Path file : SideFiles.dataFiles(folder)) {
        Checksums sums = Checksums.of(file);
        all.add(
            new Found(
                new Input(SideFiles.relative(folder, file), sums.sha256(), sums.bytes()),
                dataset.knownFiles().stream().filter(known -> known.matches(sums)).findFirst()));
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
    return all.stream()
        .min(Comparator.comparing(Found::origin))
        .map(
            best -> {
              List<Found> used =
                  best.known.isPresent()
                      ? List.of(best)
                      : all.stream().filter(found -> found.known.isEmpty()).toList();
              Set<Found> chosen = new HashSet<>(used);
              return new Holding(
                  folder,
                  best.origin(),
                  best.known.map(KnownFile::provenance).orElse(dataset.provenance()),
                  used.stream().map(Found::input).toList(),
                  all.stream()
                      .filter(found -> !chosen.contains(found))
                      .map(found -> found.input.path)
                      .toList());
            });
  }

  List<Path> files() {
    return inputs.stream().map(input -> folder.resolve(input.path)).toList();
  }
}
