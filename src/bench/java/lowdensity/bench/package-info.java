/** The benchmarks of {@code make bench}. They are in no jar. */
@NullMarked
package lowdensity.bench;

import org.jspecify.annotations.NullMarked;
