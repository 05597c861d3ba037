package lowdensity.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;

/**
 * The input that the reference run used for one set, whatever else is in the set's folder.
 *
 * @param folder the set's own
 */
public record ReferenceInput(Dataset dataset, Path folder) {
  /** Holds why the last download failed, for the run that follows it to tell. */
  public Path note() {
    return folder.resolve(".not-fetched");
  }

  /** What to download: the input itself, or else the whole set that it is picked out of. */
  public Optional<Edition> download() {
    Stream<Edition> wholeSets =
        dataset.editions().stream().filter(edition -> edition.origin() == Origin.ORIGINAL);
    return edition()
        .flatMap(
            own ->
                Stream.concat(Stream.of(own), wholeSets).filter(Edition::hasAddresses).findFirst());
  }

  private Optional<Edition> edition() {
    return dataset.editions().stream()
        .filter(edition -> edition.files().stream().anyMatch(KnownFile::reference))
        .findFirst();
  }

  /**
   * Finds the input. A list of files is packed into {@code scratch}, and known by its curves, since
   * copies differ in their line ends.
   *
   * @throws BadInputException with the reason and the way out, if it is not there
   */
  public LocalData find(Path scratch) throws IOException {
    Edition edition =
        edition().orElseThrow(() -> new BadInputException("the reference run does not have it"));
    KnownFile first = edition.files().get(0);
    try {
      if (!first.members().isEmpty()) {
        FileList.pick(first, folder, scratch.resolve(first.name()));
      }
      Path place = first.members().isEmpty() ? folder : scratch;
      List<Path> files = edition.files().stream().map(file -> place.resolve(file.name())).toList();
      return EditionChooser.choose(dataset, place, files)
          .filter(
              found ->
                  found.origin() == edition.origin()
                      && found.provenance().equals(edition.provenance()))
          .orElseThrow(
              () -> new BadInputException(folder + " has the right names, but other curves"));
    } catch (BadInputException absent) {
      String wayOut =
          download().isPresent()
              ? "To fetch it: make repeat, or lowdensity data --as-reference " + dataset.name()
              : dataset.obtain().replace('\n', ' ') + " Put the data in " + folder;
      throw new BadInputException(
          Files.exists(note()) ? Files.readString(note()) : absent.getMessage() + ". " + wayOut,
          absent);
    }
  }
}
