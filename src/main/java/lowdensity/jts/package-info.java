/** Takes segments from JTS geometries. Add {@code org.locationtech.jts:jts-core} to use it. */
@NullMarked
package lowdensity.jts;

import org.jspecify.annotations.NullMarked;
