/** Parquet and GeoParquet. Internal. */
@NullMarked
package lowdensity.io.format.parquet;

import org.jspecify.annotations.NullMarked;
