/**
 * Computes λ, exactly or by the paper's approximations. Start at {@link
 * lowdensity.density.LowDensity}; for a set that changes, at {@link
 * lowdensity.density.DynamicDensity}.
 */
@NullMarked
package lowdensity.density;

import org.jspecify.annotations.NullMarked;
