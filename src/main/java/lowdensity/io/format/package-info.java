/** One reader for each format. Internal. */
@NullMarked
package lowdensity.io.format;

import org.jspecify.annotations.NullMarked;
