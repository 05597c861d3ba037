package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.storage.FormatVersion;
import lowdensity.synthetic.Scaling;

/**
 * The content of {@code timing/timings.json}. Times differ from run to run, so they are kept apart
 * from all else.
 *
 * @param machine the Java version, the system and the number of cores
 * @param seconds by data set and method, in the last round
 * @param earlier the rounds before it, by data set; empty in a run that was timed only once
 * @param withStart the commands whose times include their start and their reading
 */
public record Timings(
    int formatVersion,
    String machine,
    Map<String, Map<String, Double>> seconds,
    List<Scaling.Point> scaling,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, List<Map<String, Double>>> earlier,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> withStart) {
  public static final String FILE = "timing/timings.json";

  public static Timings of(
      List<Checkpoint> sets, List<Scaling.Point> scaling, List<String> withStart) {
    Map<String, Map<String, Double>> seconds = new LinkedHashMap<>();
    Map<String, List<Map<String, Double>>> earlier = new LinkedHashMap<>();
    sets.forEach(set -> seconds.put(set.entry().name(), set.seconds()));
    sets.forEach(set -> earlier.put(set.entry().name(), set.earlier()));
    return new Timings(FormatVersion.CURRENT, thisMachine(), seconds, scaling, earlier, withStart);
  }

  public static String thisMachine() {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    int cores = Runtime.getRuntime().availableProcessors();
    return "Java " + System.getProperty("java.version") + ", " + system + ", " + cores + " cores";
  }

  /** The seconds of each round; none if an outside method gave no times, or failed in the end. */
  public double[] seconds(DatasetEntry set, String method) {
    Map<String, Double> last = seconds.getOrDefault(set.name(), Map.of());
    return Stream.concat(earlier.getOrDefault(set.name(), List.of()).stream(), Stream.of(last))
        .filter(round -> last.containsKey(method) && round.containsKey(method))
        .mapToDouble(round -> round.getOrDefault(method, 0.0))
        .toArray();
  }
}
