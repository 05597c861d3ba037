package lowdensity.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lowdensity.storage.FormatVersion;
import lowdensity.synthetic.Scaling;

/**
 * The content of {@code timing/timings.json}. Times differ from run to run, so they are kept apart
 * from all else.
 *
 * @param machine the Java version, the system and the number of cores
 * @param seconds processor time by data set and method
 */
public record Timings(
    int formatVersion,
    String machine,
    Map<String, Map<String, Double>> seconds,
    List<Scaling.Point> scaling) {
  public static final String FILE = "timing/timings.json";

  public static Timings of(List<Checkpoint> sets, List<Scaling.Point> scaling) {
    Map<String, Map<String, Double>> seconds = new LinkedHashMap<>();
    sets.forEach(set -> seconds.put(set.entry().name(), set.seconds()));
    return new Timings(FormatVersion.CURRENT, thisMachine(), seconds, scaling);
  }

  public static String thisMachine() {
    return "Java "
        + System.getProperty("java.version")
        + ", "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " cores";
  }

  /** An outside method need not give its times. */
  public boolean has(DatasetEntry set, String method) {
    return seconds.getOrDefault(set.name(), Map.of()).containsKey(method);
  }

  public double seconds(DatasetEntry set, String method) {
    return seconds.getOrDefault(set.name(), Map.of()).getOrDefault(method, 0.0);
  }
}
