/** Oracles, generated inputs and other helpers that several test packages share. */
@NullMarked
package lowdensity.testing;

import org.jspecify.annotations.NullMarked;
