/** Experiment files, and running them set by set. Internal. */
@NullMarked
package lowdensity.experiment;

import org.jspecify.annotations.NullMarked;
