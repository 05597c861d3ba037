package lowdensity.results;

import java.util.List;
import java.util.Map;
import lowdensity.density.Method;

/**
 * All that was computed for one data set. It is saved as soon as the set is done, so that an
 * interrupted run can resume.
 *
 * @param key a hash of everything that the result depends on
 * @param picture the densest curve as a PNG in Base64; empty if the licence or the machine allows
 *     none
 * @param seconds processor time by method, for the baseline
 */
public record Checkpoint(
    int formatVersion,
    String key,
    DatasetEntry entry,
    List<CurveRow> rows,
    List<PackednessRow> packedness,
    String picture,
    Map<Method, Double> seconds) {}
