/** From fixes to sets of segments: grouping, splitting, thinning and projection. Internal. */
@NullMarked
package lowdensity.track;

import org.jspecify.annotations.NullMarked;
