package lowdensity.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lowdensity.io.source.SideFiles;
import lowdensity.storage.Toml;
import lowdensity.track.BadInputException;

/**
 * Recognises the files of a folder, by checksum or else by their curves, and chooses which to read.
 * Two editions are never mixed: the one whose {@link Origin} comes first wins.
 */
final class EditionChooser {
  private static final int NAMES_SHOWN = 5;

  private record Candidate(
      Origin origin,
      Provenance provenance,
      Recognition recognisedBy,
      Toml read,
      Set<String> files,
      List<KnownFile> missing) {
    boolean isReserved() {
      return provenance.hasReservation();
    }

    /**
     * Unknown files beside a copy with a reservation are likely the user's own, better download.
     */
    Origin rank() {
      return isReserved() && origin.beats(Origin.UNRECOGNISED) ? Origin.UNRECOGNISED : origin;
    }
  }

  private final Dataset dataset;
  private final Path folder;
  private final Map<String, Checksums> sums;
  private final Set<String> unknown;
  private final List<Candidate> candidates = new ArrayList<>();

  private EditionChooser(Dataset dataset, Path folder, List<Path> files) {
    this.dataset = dataset;
    this.folder = folder;
    sums = checksums(folder, files);
    unknown = new LinkedHashSet<>(sums.keySet());
  }

  /** Empty if there is no file. */
  static Optional<LocalData> choose(Dataset dataset, Path folder, List<Path> files) {
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(new EditionChooser(dataset, folder, files).choose());
  }

  static List<LocalData.Input> inputs(Path folder, List<Path> files) {
    return checksums(folder, files).entrySet().stream().map(EditionChooser::input).toList();
  }

  private static LocalData.Input input(Map.Entry<String, Checksums> file) {
    return new LocalData.Input(file.getKey(), file.getValue().sha256(), file.getValue().bytes());
  }

  private static Map<String, Checksums> checksums(Path folder, List<Path> files) {
    Map<String, Checksums> sums = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        sums.put(SideFiles.relative(folder, file), Checksums.of(file));
      } catch (IOException e) {
        throw BadInputException.of(file, e);
      }
    }
    return sums;
  }

  private LocalData choose() {
    List<Candidate> byChecksum = dataset.editions().stream().map(this::byChecksum).toList();
    byChecksum.stream().filter(found -> !found.files.isEmpty()).forEach(candidates::add);
    boolean settled =
        candidates.stream().anyMatch(found -> found.rank().beats(Origin.UNRECOGNISED));
    if (!settled && !unknown.isEmpty() && hasFingerprints()) {
      FileFingerprints curves = new FileFingerprints(dataset, folder, List.copyOf(unknown));
      for (int k = 0; k < byChecksum.size(); k++) {
        byCurves(dataset.editions().get(k), byChecksum.get(k), curves);
      }
      dropSecondCopy(curves);
    }
    if (!unknown.isEmpty()) {
      candidates.add(
          new Candidate(
              Origin.UNRECOGNISED,
              dataset.ofUnknownFiles(),
              Recognition.NONE,
              Toml.empty(),
              unknown,
              List.of()));
    }
    return describe(
        Collections.min(
            candidates,
            Comparator.comparing(Candidate::rank)
                .thenComparing(Candidate::isReserved)
                .thenComparing(found -> found.missing.size())));
  }

  private boolean hasFingerprints() {
    return dataset.editions().stream()
        .flatMap(edition -> edition.files().stream())
        .anyMatch(file -> file.curves().isPresent());
  }

  /** An original that lacks one of its files is only a part. */
  private Candidate byChecksum(Edition edition) {
    Set<String> files = new LinkedHashSet<>();
    List<KnownFile> missing = new ArrayList<>();
    for (KnownFile known : edition.files()) {
      List<String> copies =
          sums.entrySet().stream()
              .filter(file -> known.matches(file.getValue()))
              .map(Map.Entry::getKey)
              .toList();
      copies.forEach(unknown::remove);
      copies.stream().findFirst().ifPresentOrElse(files::add, () -> missing.add(known));
    }
    boolean demoted = !missing.isEmpty() && edition.origin().beats(Origin.PART);
    return new Candidate(
        demoted ? Origin.PART : edition.origin(),
        edition.provenance(),
        edition.isUnseen() ? Recognition.UNSEEN : Recognition.CHECKSUM,
        edition.read(),
        files,
        missing);
  }

  /** Looks for what the checksums left missing, or else for an unpacked copy of all of it. */
  private void byCurves(Edition edition, Candidate found, FileFingerprints curves) {
    List<KnownFile> sought = found.missing.isEmpty() ? edition.files() : found.missing;
    if (sought.stream().anyMatch(file -> file.curves().isEmpty())) {
      return;
    }
    curves
        .filesGiving(
            sought.stream()
                .flatMap(file -> file.curves().stream())
                .reduce(Fingerprint.EMPTY, Fingerprint::plus))
        .ifPresent(
            files -> {
              files.forEach(unknown::remove);
              Set<String> all = new LinkedHashSet<>(files);
              all.addAll(found.missing.isEmpty() ? Set.of() : found.files);
              candidates.add(
                  new Candidate(
                      edition.origin(),
                      edition.provenance(),
                      Recognition.CURVES,
                      Toml.empty(),
                      all,
                      List.of()));
            });
  }

  /** An archive is often left beside what came out of it, and would count each curve twice. */
  private void dropSecondCopy(FileFingerprints curves) {
    List<String> copy = curves.secondCopy();
    boolean recognised = candidates.stream().anyMatch(c -> c.recognisedBy == Recognition.CURVES);
    if (recognised && !copy.isEmpty()) {
      unknown.clear();
    }
    copy.forEach(unknown::remove);
  }

  private LocalData describe(Candidate chosen) {
    List<String> unused = sums.keySet().stream().filter(f -> !chosen.files.contains(f)).toList();
    List<String> notices = new ArrayList<>();
    if (chosen.origin == Origin.UNRECOGNISED && candidates.size() > 1) {
      notices.add(
          "unknown files ("
              + names(chosen.files)
              + ") are used in place of the known "
              + candidates.get(0).provenance.qualify(candidates.get(0).origin)
              + " ("
              + names(unused)
              + (candidates.get(0).isReserved() ? ")" : "); move them away to use that"));
    } else if (!unused.isEmpty()) {
      notices.add("using the " + chosen.origin + " data, and not " + names(unused));
    }
    if (!chosen.missing.isEmpty()) {
      notices.add(
          "the set is incomplete without "
              + names(chosen.missing.stream().map(KnownFile::name).toList())
              + "; if that is only another copy, give it an edition of its own in the descriptor");
    }
    return new LocalData(
        folder,
        chosen.origin,
        chosen.provenance,
        chosen.recognisedBy,
        chosen.read,
        sums.entrySet().stream()
            .filter(file -> chosen.files.contains(file.getKey()))
            .map(EditionChooser::input)
            .toList(),
        unused,
        notices);
  }

  private static String names(java.util.Collection<String> files) {
    return String.join(", ", files.stream().limit(NAMES_SHOWN).toList())
        + (files.size() > NAMES_SHOWN ? " and " + (files.size() - NAMES_SHOWN) + " more" : "");
  }
}
