/** Descriptors of data sets, recognising the files on disk, and downloading them. Internal. */
@NullMarked
package lowdensity.catalogue;

import org.jspecify.annotations.NullMarked;
