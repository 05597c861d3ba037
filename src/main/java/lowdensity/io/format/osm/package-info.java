/** OpenStreetMap, as XML and as PBF. Internal. */
@NullMarked
package lowdensity.io.format.osm;

import org.jspecify.annotations.NullMarked;
