/**
 * Segments, balls and the rule by which a ball counts a segment. {@link
 * lowdensity.geometry.Segments} and {@link lowdensity.geometry.Ball} are API; the rest is internal.
 */
@NullMarked
package lowdensity.geometry;

import org.jspecify.annotations.NullMarked;
