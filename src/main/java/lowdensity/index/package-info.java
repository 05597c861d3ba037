/**
 * Finds, for a segment s, the segments that the balls around s may count: by the plain scan, or
 * through a static or a dynamic compressed quadtree. Internal.
 */
@NullMarked
package lowdensity.index;

import org.jspecify.annotations.NullMarked;
