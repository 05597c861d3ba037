package lowdensity.catalogue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lowdensity.io.Loader;
import lowdensity.track.BadInputException;
import lowdensity.track.Track;

/** The fingerprint of the curves in each of some files, by their paths within a folder. */
final class FileFingerprints implements Loader.Listener {
  /** Some of the files, with the sum of their fingerprints. */
  private record Subset(Predicate<String> holds, Fingerprint sum) {}

  private final Dataset dataset;
  private final Path folder;
  private final List<String> files;
  private final Map<String, Fingerprint> byFile = new LinkedHashMap<>();
  private final Set<String> faulty = new HashSet<>();

  /** Reads the files. It reports no fault: the run does that, if it comes to use the file. */
  FileFingerprints(Dataset dataset, Path folder, List<String> files) {
    this.dataset = dataset;
    this.folder = folder;
    this.files = files;
    try {
      new Loader(dataset.read()).read(files.stream().map(folder::resolve).toList(), this);
    } catch (BadInputException unreadable) {
      byFile.clear();
    }
  }

  @Override
  public void track(Track track) {
    if (!dataset.readKeys().skips(LocalData.pathOf(track, folder, files.size()))) {
      String file = LocalData.within(folder, track.source()).replaceFirst("!/.*", "");
      byFile.merge(
          file.replace(java.io.File.separatorChar, '/'), Fingerprint.of(track), Fingerprint::plus);
    }
  }

  @Override
  public void fault(BadInputException fault) {
    String message = LocalData.within(folder, String.valueOf(fault.getMessage()));
    files.stream().filter(message::startsWith).forEach(faulty::add);
  }

  /**
   * The files whose curves have this fingerprint: all of them; or one file or top folder, or all
   * but one. Readable files without curves of their own come along, such as the vertices of a
   * graph.
   */
  Optional<List<String>> filesGiving(Fingerprint wanted) {
    Fingerprint total = total();
    return Stream.concat(
            Stream.of(new Subset(file -> true, total)),
            Stream.concat(subsets(FileFingerprints::top), subsets(file -> file))
                .flatMap(s -> Stream.of(s, new Subset(s.holds.negate(), total.minus(s.sum)))))
        .filter(subset -> subset.sum.equals(wanted) && !wanted.equals(Fingerprint.EMPTY))
        .findFirst()
        .map(subset -> files.stream().filter(file -> belongs(file, subset)).toList());
  }

  private boolean belongs(String file, Subset subset) {
    return byFile.containsKey(file) ? subset.holds.test(file) : !faulty.contains(file);
  }

  /** The files of a top folder or file that holds the same curves as all the others together. */
  List<String> secondCopy() {
    Fingerprint total = total();
    return subsets(FileFingerprints::top)
        .filter(s -> !s.sum.equals(Fingerprint.EMPTY) && s.sum.plus(s.sum).equals(total))
        .reduce((first, second) -> second)
        .map(subset -> files.stream().filter(subset.holds).toList())
        .orElse(List.of());
  }

  private Fingerprint total() {
    return byFile.values().stream().reduce(Fingerprint.EMPTY, Fingerprint::plus);
  }

  private Stream<Subset> subsets(UnaryOperator<String> keyOf) {
    Map<String, Fingerprint> sums = new LinkedHashMap<>();
    byFile.forEach((file, curves) -> sums.merge(keyOf.apply(file), curves, Fingerprint::plus));
    return sums.entrySet().stream()
        .map(sum -> new Subset(file -> keyOf.apply(file).equals(sum.getKey()), sum.getValue()));
  }

  private static String top(String file) {
    return file.replaceFirst("/.*", "");
  }
}
