/** Delimited text: CSV and its kin, GTFS, and the layouts of the paper's own files. Internal. */
@NullMarked
package lowdensity.io.format.delimited;

import org.jspecify.annotations.NullMarked;
