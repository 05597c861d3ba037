/**
 * Our search for λ itself, which the paper lacks. Start at {@link
 * lowdensity.density.exact.BoxSearch}. Internal.
 */
@NullMarked
package lowdensity.density.exact;

import org.jspecify.annotations.NullMarked;
