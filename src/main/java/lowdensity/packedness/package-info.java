/**
 * Computes c-packedness between proved bounds. Start at {@link lowdensity.packedness.Packedness}.
 */
@NullMarked
package lowdensity.packedness;

import org.jspecify.annotations.NullMarked;
