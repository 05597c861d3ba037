/**
 * The paper's approximations: its families of balls are in {@link
 * lowdensity.density.approximate.PaperFamilies}, Algorithms 1 and 2 in {@link
 * lowdensity.density.approximate.Approximation}, and Algorithm 3 in {@link
 * lowdensity.density.approximate.DynamicApproximation}. Internal.
 */
@NullMarked
package lowdensity.density.approximate;

import org.jspecify.annotations.NullMarked;
