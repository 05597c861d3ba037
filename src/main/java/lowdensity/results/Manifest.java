package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.density.TrueFactor;
import lowdensity.storage.Json;
import lowdensity.track.BadInputException;

/**
 * The content of {@code manifest.json}. It holds no clock time and no path of the machine, so that
 * two runs give the same bytes.
 *
 * @param build tells apart two builds of one version; empty before format 3
 * @param tallies what the stored rows of each set must add up to; format 1 has none
 * @param factors of the families, in a run that compares methods and is not too old to have them
 * @param files every file of the folder that the program wrote, and so may replace or remove
 * @param checksums the SHA-256 of each, as the program wrote it; none before format 3
 */
public record Manifest(
    int formatVersion,
    String programVersion,
    String build,
    Experiment settings,
    List<DatasetEntry> datasets,
    Map<String, Tally> tallies,
    List<OutsideMethod.Unmatched> unmatched,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<TrueFactor> factors,
    List<String> files,
    Map<String, String> checksums) {
  public static final String FILE = "manifest.json";

  /** Raised only together with a migration from every earlier version. */
  static final int VERSION = 3;

  /** Reads the manifest of a result folder, of any format. */
  public static Manifest read(Path folder) {
    Manifest manifest =
        Json.read(
            folder.resolve(FILE),
            Manifest.class,
            VERSION,
            content -> {
              FormatOne.migrate(content);
              FormatTwo.migrate(content);
            });
    boolean plainPaths =
        Stream.of(
                manifest.files,
                manifest.settings.methods(),
                manifest.datasets.stream().map(DatasetEntry::name).toList())
            .flatMap(List::stream)
            .allMatch(path -> path.matches("\\w[\\w.-]*+(/\\w[\\w.-]*+)*+"));
    if (!plainPaths
        || manifest.datasets.isEmpty()
        || manifest.settings.methods().isEmpty()
        || manifest.settings.variants().isEmpty()) {
      throw new BadInputException(
          folder.resolve(FILE)
              + ": not as this program writes it: a list is empty, or a path leaves the folder");
    }
    return manifest;
  }

  public Manifest withFiles(List<String> written, Map<String, String> sums) {
    return with(formatVersion, tallies, written, sums);
  }

  /** In the current format. */
  Manifest withTallies(Map<String, Tally> counted) {
    return with(VERSION, counted, files, checksums);
  }

  private Manifest with(
      int version, Map<String, Tally> rows, List<String> names, Map<String, String> sums) {
    return new Manifest(
        version, programVersion, build, settings, datasets, rows, unmatched, factors, names, sums);
  }

  public String toJson() {
    return Json.write(this);
  }
}
