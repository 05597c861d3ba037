/** How a run is judged: against the paper, the exact λ and a reference run. Internal. */
@NullMarked
package lowdensity.judging;

import org.jspecify.annotations.NullMarked;
