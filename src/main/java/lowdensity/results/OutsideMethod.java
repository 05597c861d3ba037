package lowdensity.results;

/**
 * A method whose values another program computed.
 *
 * @param results the file of its values, as the experiment file names it
 * @param factor what its author claims; 0 if nothing
 */
public record OutsideMethod(String name, String results, double factor) {
  /** A curve that the file lists more than once, or else that the run does not have. */
  public record Unmatched(String method, String dataset, String curve, boolean repeated) {}
}
