/** A second opinion on λ ≤ k, which shares only the geometry with the searches. */
@NullMarked
package lowdensity.upper;

import org.jspecify.annotations.NullMarked;
