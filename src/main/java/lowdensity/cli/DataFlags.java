package lowdensity.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lowdensity.catalogue.Catalogue;
import lowdensity.storage.Bundled;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the data sets and their descriptors are. */
final class DataFlags {
  private static final Path USUAL = Path.of("datasets", "raw");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder with a folder for each data set. Default: datasets/raw.")
  private @Nullable Path data;

  @Option(
      names = "--descriptors",
      paramLabel = "DIR",
      description =
          "Use only the descriptors in this folder. Default: the shipped ones, with those in"
              + " datasets/ and in the data folder.")
  private @Nullable Path descriptors;

  Path folder() {
    return data == null ? USUAL : data;
  }

  /** A folder that was named must exist: a typing mistake must not turn a run synthetic. */
  Path existingFolder() {
    return data == null ? USUAL : existing(data);
  }

  Catalogue catalogue() {
    return Catalogue.of(
        descriptors == null
            ? List.of(Bundled.path("datasets"), Path.of("datasets"), folder())
            : List.of(existing(descriptors)));
  }

  private static Path existing(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": no such folder");
    }
    return folder;
  }
}
