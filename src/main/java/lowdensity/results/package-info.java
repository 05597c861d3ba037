/** How a run is stored: its rows, its manifest and its folder. Internal. */
@NullMarked
package lowdensity.results;

import org.jspecify.annotations.NullMarked;
