package lowdensity.measure;

/**
 * One meter on one curve.
 *
 * @param seconds the processor time of the thread that ran it
 */
public record Measurement(Meter meter, Bounds bounds, double seconds) {}
