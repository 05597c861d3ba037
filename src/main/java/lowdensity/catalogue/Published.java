package lowdensity.catalogue;

import lowdensity.storage.Toml;

/**
 * A set's figures in the paper: the first two from its Table 1, the rest from its Table 2.
 *
 * @param sample whether the Table 2 row is for an unknown sample of the set
 */
public record Published(
    int sourceCurves,
    double meanPoints,
    int curves,
    int maxCurveSize,
    int maxLambda,
    double medianLambda,
    double medianRatio,
    boolean sample) {
  static Published of(Toml toml) {
    return new Published(
        toml.whole("source_curves"),
        toml.number("mean_points", 0, 1e9),
        toml.whole("curves"),
        toml.whole("max_curve_size"),
        toml.whole("max_lambda"),
        toml.number("median_lambda", 0, 1e9),
        toml.number("median_ratio", 0, 1),
        toml.flag("sample", false));
  }
}
