package lowdensity.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.catalogue.Checksums;
import lowdensity.catalogue.Origin;

/** The run that a folder holds when another is about to be written there. */
record EarlierRun(Path folder, Manifest manifest) {
  /** In the name of a folder that a run was moved to, before its number. */
  static final String MARK = ".earlier-";

  private static final int NAMED = 5;
  private static final String PAGE = "index.html";

  /**
   * Keeps this run aside if the next would lose anything of it that cannot be made again.
   *
   * @return why, and where it is now
   */
  Optional<String> keepIfLostTo(Manifest next, Map<String, byte[]> nextFiles) throws IOException {
    String why;
    if (!isRepeatedBy(next) || hasPicturesBeyond(nextFiles.keySet())) {
      why = "another experiment, or results for other data";
    } else {
      List<String> lost = irreplaceable(nextFiles);
      if (lost.isEmpty()) {
        return Optional.empty();
      }
      why =
          lost.equals(List.of(Timings.FILE))
              ? "the times of an earlier run"
              : (manifest.checksums().isEmpty()
                      ? "files that may have been edited"
                      : "files that were edited, or cannot be made again")
                  + ": "
                  + String.join(", ", lost.subList(0, Math.min(NAMED, lost.size())))
                  + (lost.size() > NAMED ? " and more" : "");
    }
    return Optional.of(folder + " held " + why + ". That run is now in " + keepAside());
  }

  /**
   * Of the files that would change or go: the times, and any that are not known to be as we wrote
   * them.
   */
  private List<String> irreplaceable(Map<String, byte[]> nextFiles) throws IOException {
    List<String> lost = new ArrayList<>();
    for (String name : manifest.files()) {
      if (Files.isRegularFile(folder.resolve(name))) {
        byte[] now = Files.readAllBytes(folder.resolve(name));
        if (!Arrays.equals(now, nextFiles.get(name))
            && (name.equals(Timings.FILE)
                || !Checksums.sha256(now).equals(manifest.checksums().get(name)))) {
          lost.add(name);
        }
      }
    }
    return lost;
  }

  /** Whether the next run is this experiment again, with the same result on all its real data. */
  private boolean isRepeatedBy(Manifest next) {
    return manifest.settings().equals(next.settings())
        && realSets().allMatch(set -> isRepeatedBy(set, next));
  }

  private Stream<DatasetEntry> realSets() {
    return manifest.datasets().stream().filter(set -> set.origin() != Origin.SYNTHETIC);
  }

  /**
   * Whether a picture of a real curve would be lost, as without fonts. It takes the data to draw
   * one.
   */
  private boolean hasPicturesBeyond(Set<String> next) {
    return realSets().findAny().isPresent()
        && Stream.concat(
                realSets().map(set -> StoredRun.pictureFile(set.name())),
                manifest.settings().methods().stream().map(StoredRun::worstFile))
            .anyMatch(name -> manifest.files().contains(name) && !next.contains(name));
  }

  private boolean isRepeatedBy(DatasetEntry set, Manifest next) {
    Tally tally = manifest.tallies().get(set.name());
    return next.datasets().stream().anyMatch(set::hasInputOf)
        && (tally == null || tally.equals(next.tallies().get(set.name())));
  }

  /**
   * Copies the run to a folder of its own, unless one of those already holds it. It is copied so
   * that there is a whole run at every moment; the caller then replaces the files here.
   *
   * @return that folder
   */
  Path keepAside() throws IOException {
    List<String> files = files();
    for (int number = 1; ; number++) {
      Path aside = place(number);
      if (!Files.exists(aside)) {
        for (String name : files) {
          Files.copy(
              folder.resolve(name),
              ResultFolder.withParent(aside.resolve(name)),
              StandardCopyOption.COPY_ATTRIBUTES);
        }
        return aside;
      } else if (holdsTheSame(aside, files)) {
        return aside;
      }
    }
  }

  /** Its own files, and those of the runs in subfolders that its page links to. */
  private List<String> files() throws IOException {
    List<String> files = new ArrayList<>(manifest.files());
    files.add(Manifest.FILE);
    files.removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
    String page =
        files.contains(PAGE) ? new String(Files.readAllBytes(folder.resolve(PAGE)), UTF_8) : "";
    for (String name : StoredRun.within(folder)) {
      if (page.contains("\"" + StoredRun.linkTo(name) + "\"")) {
        Path inner = folder.resolve(name);
        new EarlierRun(inner, Manifest.read(inner))
            .files()
            .forEach(file -> files.add(name + "/" + file));
      }
    }
    return files;
  }

  /** Beside the folder; or in it, if it is the working folder or its parent cannot be written. */
  private Path place(int number) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (Path.of("").toAbsolutePath().startsWith(absolute)
        || !Files.isWritable(requireNonNull(absolute.getParent()))) {
      return folder.resolve("run" + MARK + number);
    }
    return folder.normalize().resolveSibling(absolute.getFileName() + MARK + number);
  }

  private boolean holdsTheSame(Path aside, List<String> files) throws IOException {
    for (String name : files) {
      if (!Files.isRegularFile(aside.resolve(name))
          || Files.mismatch(folder.resolve(name), aside.resolve(name)) >= 0) {
        return false;
      }
    }
    return true;
  }
}
