/**
 * From bytes to tracks: folders, archives and encodings, and a reader for each format. {@link
 * lowdensity.io.Loader} is the way in. Internal.
 */
@NullMarked
package lowdensity.io;

import org.jspecify.annotations.NullMarked;
