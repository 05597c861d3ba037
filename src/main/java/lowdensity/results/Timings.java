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
 * @param seconds by data set and method: the median of the rounds
 * @param rounds the same for each round; empty in a run that was timed only once
 * @param withStart the commands whose times include their start and their reading
 */
public record Timings(
    int formatVersion,
    String machine,
    Map<String, Map<String, Double>> seconds,
    List<Scaling.Point> scaling,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, Map<String, List<Double>>> rounds,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> withStart) {
  public static final String FILE = "timing/timings.json";

  public static Timings of(
      List<Checkpoint> sets, List<Scaling.Point> scaling, List<String> withStart) {
    Map<String, Map<String, Double>> seconds = new LinkedHashMap<>();
    Map<String, Map<String, List<Double>>> rounds = new LinkedHashMap<>();
    for (Checkpoint set : sets) {
      Map<String, Double> medians = new LinkedHashMap<>();
      set.seconds()
          .forEach(
              (method, all) ->
                  medians.put(method, Spread.of(all.stream().mapToDouble(time -> time)).median()));
      seconds.put(set.entry().name(), medians);
      rounds.put(set.entry().name(), set.seconds());
    }
    return new Timings(FormatVersion.CURRENT, thisMachine(), seconds, scaling, rounds, withStart);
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

  /** The seconds of each round; none if an outside method gave no times. */
  public List<Double> seconds(DatasetEntry set, String method) {
    Double once = seconds.getOrDefault(set.name(), Map.of()).get(method);
    return rounds
        .getOrDefault(set.name(), Map.of())
        .getOrDefault(method, Stream.ofNullable(once).toList());
  }
}
