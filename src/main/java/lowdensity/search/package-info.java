/** What the searches for λ and c share: threads, rounds, progress and sorting. Internal. */
@NullMarked
package lowdensity.search;

import org.jspecify.annotations.NullMarked;
