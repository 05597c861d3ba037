package lowdensity.results;

import java.util.List;

/**
 * What the check of the upper bounds on λ found in one data set. A curve is proved only if it is in
 * every variant, and curves without a segment are left out.
 */
public record UpperCheck(int proved, List<String> refuted, List<String> undecided) {}
