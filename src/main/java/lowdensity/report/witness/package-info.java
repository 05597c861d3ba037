/** Pictures and maps of a curve with its witness. Internal. */
@NullMarked
package lowdensity.report.witness;

import org.jspecify.annotations.NullMarked;
