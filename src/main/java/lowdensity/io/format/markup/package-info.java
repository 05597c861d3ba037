/** GPX, GeoJSON and well-known text. Internal. */
@NullMarked
package lowdensity.io.format.markup;

import org.jspecify.annotations.NullMarked;
