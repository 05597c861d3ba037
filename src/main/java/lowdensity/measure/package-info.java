/**
 * The one parallel loop from tracks to measurements, for every command and experiment. Internal.
 */
@NullMarked
package lowdensity.measure;

import org.jspecify.annotations.NullMarked;
