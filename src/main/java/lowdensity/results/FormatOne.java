package lowdensity.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Provenance;
import lowdensity.catalogue.Recognition;
import lowdensity.storage.Csv;
import lowdensity.storage.Json;
import lowdensity.track.Drop;

/** Result folders of format 1, whose manifests have no tallies. */
final class FormatOne {
  private FormatOne() {}

  /**
   * Gives a manifest of format 1 the keys of format 2. Its version stays, to tell what it lacks.
   */
  static void migrate(ObjectNode manifest) {
    if (manifest.path("format_version").asInt() > 1) {
      return;
    }
    manifest.putObject("tallies");
    if (manifest.path("settings") instanceof ObjectNode settings) {
      settings.put("compact", false).putNull("packedness").putArray("cuts");
    }
    for (JsonNode entry : manifest.path("datasets")) {
      if (entry instanceof ObjectNode set) {
        migrateSet(set);
      }
    }
  }

  private static void migrateSet(ObjectNode set) {
    String origin = set.path("origin").asText();
    boolean unknown = origin.equals(Origin.UNRECOGNISED.toString());
    boolean known = !unknown && !origin.equals(Origin.SYNTHETIC.toString());
    set.set(
        "identity",
        Json.tree(
            new DatasetEntry.Identity(
                set.path("name").asText(),
                set.path("title").asText(),
                Dataset.TRAJECTORIES,
                known ? Recognition.CHECKSUM : Recognition.NONE,
                "")));
    set.putArray("doubts");
    // Format 1 credited unknown files to the collectors of the paper's set.
    if (unknown && set.hasNonNull("published")) {
      set.set("provenance", Json.tree(Provenance.USER_SUPPLIED));
    }
  }

  /** What shows, for want of a tally, that whole curves of a set are gone or were added. */
  static Optional<String> fault(Path folder, Results results, DatasetEntry set) {
    Experiment settings = results.settings();
    List<CurveRow> rows = results.rows(set, settings.baseline().name(), settings.bestMethod());
    if (set.sampled() && rows.size() != settings.sample()) {
      return Optional.of(rows.size() + " curves, but its sample had " + settings.sample());
    }
    long measured = results.measured(set, settings.bestMethod()).size();
    return summarised(folder, results, set)
        .filter(curves -> curves != measured)
        .map(
            curves ->
                measured + " curves with a segment, but " + Results.SUMMARY + " has " + curves)
        .or(() -> missingRepeats(set, rows));
  }

  private static Optional<Long> summarised(Path folder, Results results, DatasetEntry set) {
    Path summary = folder.resolve(Results.SUMMARY);
    if (!results.manifest().files().contains(Results.SUMMARY) || !Files.exists(summary)) {
      return Optional.empty();
    }
    return Csv.read(
            summary,
            column ->
                column.apply("dataset").equals(set.name())
                        && column.apply("variant").equals(results.settings().baseline().name())
                    ? Optional.of(Long.parseLong(column.apply("curves")))
                    : Optional.<Long>empty())
        .stream()
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * Each repeated position that the manifest counts is a point without a segment in some row. That
   * fails for graphs, and where splitting at stops dropped the repeats beforehand.
   */
  private static Optional<String> missingRepeats(DatasetEntry set, List<CurveRow> rows) {
    long counted = set.dropped().getOrDefault(Drop.REPEATED_POSITION.key(), 0L);
    long inRows = rows.stream().mapToLong(row -> row.size() - row.segments()).sum();
    boolean applies =
        !set.read().containsKey("split_stops")
            && set.formats().stream().noneMatch(format -> format.contains("graph"));
    return applies && counted > 0 && inRows < counted
        ? Optional.of(inRows + " repeated positions, but the manifest counts " + counted)
        : Optional.empty();
  }
}
