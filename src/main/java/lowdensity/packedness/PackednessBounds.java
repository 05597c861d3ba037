package lowdensity.packedness;

import lowdensity.geometry.Ball;

/**
 * What is known about the greatest length ÷ radius: it lies from {@code value} to {@code
 * upperBound}. With {@link PackednessMethod#DISCS} that is c. With {@link PackednessMethod#SQUARES}
 * it is that of the best axis-parallel square anywhere, which is not c.
 *
 * @param value the length inside the witness, divided by its radius
 * @param upperBound what no disc, or no square, exceeds, under the tie rule of {@link Packedness}
 * @param witness a disc, or the centre and half side of a square; of radius 0 for an empty set
 * @param converged whether the bounds are as close as the method promises: a factor of 1 + ε for
 *     discs, and 2 for squares. If not, they still hold, but the work limit or the resolution of
 *     the coordinates ended the search.
 */
public record PackednessBounds(double value, double upperBound, Ball witness, boolean converged) {
  static final PackednessBounds EMPTY = new PackednessBounds(0, 0, new Ball(0, 0, 0), true);
}
