/** The commands. Their names, options and output columns are API; these classes are not. */
@NullMarked
package lowdensity.cli;

import org.jspecify.annotations.NullMarked;
