/** Generated data: stand-ins for absent sets, and workloads for timing. Internal. */
@NullMarked
package lowdensity.synthetic;

import org.jspecify.annotations.NullMarked;
