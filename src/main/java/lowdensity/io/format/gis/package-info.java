/** Shapefile and GeoPackage. Internal. */
@NullMarked
package lowdensity.io.format.gis;

import org.jspecify.annotations.NullMarked;
