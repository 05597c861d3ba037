/**
 * What all formats share: the user's options, the state of one reading, numbers and times.
 * Internal.
 */
@NullMarked
package lowdensity.io.reading;

import org.jspecify.annotations.NullMarked;
