package lowdensity.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lowdensity.storage.Json;

/**
 * All of a run that cannot be rebuilt without its data.
 *
 * @param files the rows as they are stored, the pictures, and any differences from a reference run
 * @param isFresh whether this program has just made those files, and did not read them
 */
public record StoredRun(
    Results results,
    Optional<Timings> timings,
    Map<String, byte[]> files,
    List<Difference> differences,
    boolean isFresh) {
  /** The file that marks a folder as a copy of our reference run. */
  public static final String OURS = "stored.txt";

  public static final String OURS_NOTICE =
      "These are the stored results of our reference run; nothing was measured now.";

  /** Where the picture of a set's densest curve is kept. */
  public static String pictureFile(String dataset) {
    return "densest/" + dataset + ".png";
  }

  /** Where that of the curve on which a method does worst is kept. */
  public static String worstFile(String method) {
    return "worst/" + method + ".png";
  }

  /** Of a run that has just ended. */
  public static StoredRun of(Results results, List<Checkpoint> sets, Timings timings) {
    Experiment experiment = results.settings();
    Map<String, String> drawnFrom = new HashMap<>();
    sets.forEach(set -> drawnFrom.put(pictureFile(set.entry().name()), set.entry().name()));
    for (String method : experiment.comparesMethods() ? experiment.methods() : List.<String>of()) {
      results
          .worstToDraw(method)
          .ifPresent(worst -> drawnFrom.put(worstFile(method), worst.dataset()));
    }
    Map<String, byte[]> files = new HashMap<>(results.rowFiles());
    for (Checkpoint set : sets) {
      set.pictures()
          .forEach(
              (name, picture) -> {
                if (set.entry().name().equals(drawnFrom.get(name))) {
                  files.put(name, Base64.getDecoder().decode(picture));
                }
              });
    }
    return new StoredRun(
        results,
        experiment.timing() ? Optional.of(timings) : Optional.empty(),
        files,
        List.of(),
        true);
  }

  /** Reads a result folder, after completing a replacement that was cut short. */
  public static StoredRun read(Path folder) throws IOException {
    if (ResultFolder.isHalfReplaced(folder)) {
      new ResultFolder(folder).close();
    }
    Results results = Results.read(folder);
    List<String> names = new ArrayList<>(RowFiles.names(results.settings()));
    results.sets().forEach(set -> names.add(pictureFile(set.name())));
    results.settings().methods().forEach(method -> names.add(worstFile(method)));
    Stream.of(Difference.FILE, OURS)
        .filter(results.manifest().files()::contains)
        .forEach(names::add);
    return new StoredRun(
        results,
        Optional.of(folder.resolve(Timings.FILE))
            .filter(file -> results.settings().timing() && Files.exists(file))
            .map(file -> Json.read(file, Timings.class)),
        present(folder, names),
        names.contains(Difference.FILE) ? Difference.in(folder) : List.of(),
        false);
  }

  /** The same with every other file of its folder, for a rebuild in place that may not draw all. */
  public StoredRun withAllOf(Path folder) throws IOException {
    Map<String, byte[]> all = present(folder, results.manifest().files());
    all.putAll(files);
    return new StoredRun(results, timings, all, differences, isFresh);
  }

  /** The same with its differences from a reference run, if there are any. */
  public StoredRun with(List<Difference> found) {
    Map<String, byte[]> more = new HashMap<>(files);
    if (!found.isEmpty()) {
      more.put(Difference.FILE, Difference.toCsv(found).getBytes(UTF_8));
    }
    return new StoredRun(results, timings, more, found, isFresh);
  }

  /** The same, marked as our reference run. */
  public StoredRun asOurs() {
    Map<String, byte[]> more = new HashMap<>(files);
    more.put(OURS, (OURS_NOTICE + "\n").getBytes(UTF_8));
    return new StoredRun(results, timings, more, differences, isFresh);
  }

  public boolean isOurs() {
    return files.containsKey(OURS);
  }

  private static Map<String, byte[]> present(Path folder, List<String> names) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (String name : names) {
      if (Files.isRegularFile(folder.resolve(name))) {
        files.put(name, Files.readAllBytes(folder.resolve(name)));
      }
    }
    return files;
  }

  /**
   * The names of the subfolders that hold runs of their own, but for those that were moved aside.
   */
  public static List<String> within(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isRegularFile(entry.resolve(Manifest.FILE)))
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name -> !name.contains(EarlierRun.MARK))
          .sorted()
          .toList();
    }
  }

  /** How a front page links to the run in one of its subfolders. */
  public static String linkTo(String subfolder) {
    return URLEncoder.encode(subfolder, UTF_8).replace("+", "%20") + "/index.html";
  }
}
