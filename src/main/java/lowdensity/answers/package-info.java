/**
 * The results of measuring a user's own curves: their rows, their files, and checking them.
 * Internal.
 */
@NullMarked
package lowdensity.answers;

import org.jspecify.annotations.NullMarked;
