package lowdensity.results;

import java.util.List;
import java.util.Map;

/**
 * All that was computed for one data set. It is saved as soon as the set is done, so that an
 * interrupted run can resume.
 *
 * @param key a hash of everything that the result depends on
 * @param pictures PNGs in Base64, by the name of their file; none if the licence or the machine
 *     allows none
 * @param seconds by method, for the baseline; {@code earlier} has the rounds before
 */
public record Checkpoint(
    int formatVersion,
    String key,
    DatasetEntry entry,
    List<CurveRow> rows,
    List<PackednessRow> packedness,
    Map<String, String> pictures,
    Map<String, Double> seconds,
    List<Map<String, Double>> earlier) {}
